"""Every rule that the program has."""

import importlib
import pkgutil

import calcs.codes
import calcs.mechanics
from calcs.trace.rules import REGISTRY, Rule

_PACKAGES = (calcs.mechanics, calcs.codes)


def all_rules() -> list[Rule]:
    """The rules in order of id. All of them are declared in `calcs.mechanics` or `calcs.codes`."""
    for package in _PACKAGES:
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            importlib.import_module(module.name)
    return [REGISTRY[name] for name in sorted(REGISTRY)]
