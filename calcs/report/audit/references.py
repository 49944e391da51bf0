"""What the program's own source refers to: for an audit with no project to show where a rule is used."""

import ast
import importlib
import inspect
import pkgutil
from collections.abc import Iterator
from functools import cache
from types import ModuleType
from typing import NamedTuple

from calcs.codes.catalogue import all_rules
from calcs.trace.rules import Rule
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
            match node, _resolved(node, module):
                case _, Rule() as rule if module.__name__ not in modules.get(rule, ()):
                    modules.setdefault(rule, []).append(module.__name__)
                case _, Source() as source:
                    sources.append(source)
                case ast.Call(ast.Attribute(owner, "clause"), [ast.Constant(str() as number), *_]), _:
                    if isinstance(document := _resolved(owner, module), Document):
                        clauses.add((document, number))
    return References(modules, clauses | {(s.document, s.number) for s in sources if s.document})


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
