"""What the program's own source refers to: for an audit with no project to show where a rule is used."""

import ast
import importlib
import inspect
import pkgutil
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from functools import cache
from types import ModuleType
from typing import NamedTuple

from calcs.codes.catalogue import all_rules
from calcs.trace.rules import REGISTRY, Rule
from calcs.trace.source import Document, Source

_PACKAGES = ("calcs.mechanics", "calcs.codes", "calcs.elements")


class References(NamedTuple):
    modules: dict[Rule, list[str]]  # those that name each rule
    clauses: set[tuple[Document, str]]  # cited by a rule, or by a check


@cache
def references() -> References:
    sources = [rule.source for rule in all_rules()]
    modules: dict[Rule, list[str]] = {}
    clauses: set[tuple[Document, str]] = set()
    for module in _modules():
        for node in ast.walk(ast.parse(inspect.getsource(module))):
            named = _resolved(node, module)
            for rule in _rules_in(named) if named is not REGISTRY else ():
                if module.__name__ not in modules.setdefault(rule, []):
                    modules[rule].append(module.__name__)
            match node, named:
                case _, Source() as source:
                    sources.append(source)
                case ast.Call(ast.Attribute(owner, "clause"), [ast.Constant(str() as number), *_]), _:
                    if isinstance(document := _resolved(owner, module), Document):
                        clauses.add((document, number))
    return References(modules, clauses | {(s.document, s.number or s.table) for s in sources if s.document})


def _rules_in(named: object) -> Iterator[Rule]:
    """A rule, or those that a tuple, a dict or a dataclass holds."""
    if isinstance(named, Rule):
        yield named
    elif is_dataclass(named) and not isinstance(named, type):
        yield from _rules_in(tuple(getattr(named, field.name) for field in fields(named)))
    elif isinstance(named, tuple | dict):
        for part in named.values() if isinstance(named, dict) else named:
            yield from _rules_in(part)


def _modules() -> Iterator[ModuleType]:
    for name in _PACKAGES:
        for found in pkgutil.walk_packages(importlib.import_module(name).__path__, f"{name}."):
            if not found.ispkg:
                yield importlib.import_module(found.name)
    yield importlib.import_module("calcs.project.combinations")


def _resolved(node: ast.AST, module: ModuleType) -> object:
    """What a name, or a name within an imported module, stands for where it is read."""
    match node:
        case ast.Name(name, ast.Load()):
            return vars(module).get(name)
        case ast.Attribute(owner, name, ast.Load()) if isinstance(
            inner := _resolved(owner, module), ModuleType
        ):
            return vars(inner).get(name)
    return None
