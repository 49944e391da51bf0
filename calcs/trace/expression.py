"""A formula's arithmetic as a syntax tree, read from its own source when first needed."""

import ast
import copy
import linecache
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property


@dataclass(frozen=True, eq=False)
class Expression:
    tree: ast.expr

    @cached_property
    def python(self) -> str:
        return ast.unparse(self.tree)


def expression_of(body: Callable[..., float]) -> Expression:
    statement = _definition(body).body[-1]
    if not isinstance(statement, ast.Return) or statement.value is None:
        raise TypeError(f"The formula {body.__name__} must be a single return")
    return Expression(statement.value)


@cache
def range_of(body: Callable[..., float]) -> Expression:
    """The body of the `valid` lambda in the formula's decorator."""
    for node in ast.walk(_definition(body).decorator_list[0]):
        if isinstance(node, ast.Lambda):
            return Expression(node.body)
    raise TypeError(f"The range of {body.__name__} must be a lambda written in its decorator")


@cache
def summed(term: Expression, parameters: tuple[str, ...], count: int) -> Expression:
    """`count` copies of `term` added up, their parameters numbered from 1."""
    total: ast.expr = ast.Constant(0)
    for number in range(1, count + 1):
        numbered = copy.deepcopy(term.tree)
        for node in ast.walk(numbered):
            if isinstance(node, ast.Name) and node.id in parameters:
                node.id = f"{node.id}_{number}"
        total = ast.BinOp(total, ast.Add(), numbered) if number > 1 else numbered
    return Expression(total)


def _definition(body: Callable[..., float]) -> ast.FunctionDef:
    return _definitions(body.__code__.co_filename)[body.__code__.co_firstlineno]


@cache
def _definitions(filename: str) -> dict[int, ast.FunctionDef]:
    module = ast.parse("".join(linecache.getlines(filename)))
    return {
        node.decorator_list[0].lineno: node
        for node in module.body
        if isinstance(node, ast.FunctionDef) and node.decorator_list
    }
