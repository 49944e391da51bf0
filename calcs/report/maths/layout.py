"""An expression as it is laid out, with the brackets that its meaning needs and slots for its inputs."""

import ast
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

from calcs.trace.numbers import digits_of

Role = Literal["alone", "operand", "base"]


@dataclass(frozen=True, slots=True, eq=False)
class Slot:
    """An input. Its role decides whether a negative number, or one with a unit, is bracketed."""

    index: int
    role: Role = "operand"


@dataclass(frozen=True, slots=True, eq=False)
class Token:
    kind: Literal["number", "letter", "word", "operator", "sign", "separator", "bracket"]
    text: str


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    items: tuple["Node", ...]


@dataclass(frozen=True, slots=True, eq=False)
class Fenced:
    inner: "Node"
    bars: bool = False  # an absolute value


@dataclass(frozen=True, slots=True, eq=False)
class Fraction:
    top: "Node"
    bottom: "Node"


@dataclass(frozen=True, slots=True, eq=False)
class Root:
    inner: "Node"


@dataclass(frozen=True, slots=True, eq=False)
class Power:
    base: "Node"
    exponent: "Node"


Node = Slot | Token | Row | Fenced | Fraction | Root | Power

ZERO, ONE = Token("number", "0"), Token("number", "1")
MINUS = Token("sign", "−")
_TIMES, _OVER = Token("operator", "·"), Token("operator", "/")
_RELATIONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}


class Binding(IntEnum):
    """How tightly a piece holds together, loosest first."""

    LOGIC = 0
    SUM = 1
    SIGNED = 2  # a product that starts with a minus sign
    PRODUCT = 3
    STACKED = 4  # a fraction, root, power or function: it needs brackets only under an exponent
    ATOM = 5


Piece = tuple[Node, Binding]


def lay_out(tree: ast.expr, leaves: Mapping[str, Node]) -> Node:
    """`leaves` gives each name its slot, or `ZERO`, `ONE` or the `negated` form of one."""
    return _alone(_piece(tree, leaves)[0])


def negated(node: Node) -> Row:
    return Row((MINUS, node))


def in_line(fraction: Fraction) -> Row:
    """The fraction written with a slash."""
    return Row((operand(fraction.top), _OVER, operand(fraction.bottom)))


def operand(node: Node) -> Node:
    """`node` made safe to stand beside any operator."""
    if isinstance(node, Slot):
        return Slot(node.index)
    is_call = isinstance(node, Row) and isinstance(node.items[0], Token) and node.items[0].kind == "word"
    return Fenced(node) if isinstance(node, Row | Fraction) and not is_call else node


def _piece(tree: ast.expr, leaves: Mapping[str, Node]) -> Piece:
    match tree:
        case ast.Name(id=name) if name in leaves:
            return leaves[name], Binding.SIGNED if isinstance(leaves[name], Row) else Binding.ATOM
        case ast.Name(id="pi"):
            return Token("letter", "π"), Binding.ATOM
        case ast.Constant(value=int() | float() as number):
            return Token("number", digits_of(number, 10)), Binding.ATOM
        case ast.BinOp(ast.Constant(value=int() | float() as number), ast.Mult(), ast.Name(id="deg")):
            return Token("number", digits_of(number, 10) + "°"), Binding.ATOM
        case ast.UnaryOp(ast.USub(), inner):
            return _opposite(_piece(inner, leaves))
        case ast.BinOp(left, operator, right):
            return _operation(operator, _piece(left, leaves), _piece(right, leaves))
        case ast.Call(ast.Name(id=name), arguments):
            return _call(name, [lay_out(argument, leaves) for argument in arguments])
        case ast.Compare(first, relations, others):
            items = [_piece(first, leaves)[0]]
            for relation, other in zip(relations, others, strict=True):
                items += [Token("operator", _RELATIONS[type(relation)]), _piece(other, leaves)[0]]
            return Row(tuple(items)), Binding.SUM
        case ast.BoolOp(logic, conditions):
            joint = Token("separator", "and" if isinstance(logic, ast.And) else "or")
            return _joined(joint, [_held(_piece(c, leaves), Binding.SUM) for c in conditions]), Binding.LOGIC
    raise TypeError(f"A formula cannot print {ast.unparse(tree)}")


def _operation(operator: ast.operator, left: Piece, right: Piece) -> Piece:
    match operator:
        case ast.Add() | ast.Sub():
            return _sum(left, right, subtract=isinstance(operator, ast.Sub))
        case ast.Mult():
            return _product(left, right)
        case ast.Div():
            if right[0] is ONE:
                return left
            if isinstance(left[0], Fraction):
                below = Row((operand(left[0].bottom), _TIMES, _held(right, Binding.PRODUCT)))
                return Fraction(left[0].top, below), Binding.STACKED
            return Fraction(_alone(left[0]), _alone(right[0])), Binding.STACKED
        case ast.Pow():
            base = Slot(left[0].index, "base") if isinstance(left[0], Slot) else _held(left, Binding.ATOM)
            exponent = in_line(right[0]) if isinstance(right[0], Fraction) else right[0]
            return Power(base, exponent), Binding.STACKED
    raise TypeError(f"A formula cannot print the operator {type(operator).__name__}")


def _sum(left: Piece, right: Piece, subtract: bool) -> Piece:
    if right[0] is ZERO:
        return left
    if left[0] is ZERO:
        return _opposite(right) if subtract else right
    if right[1] is Binding.SIGNED and not subtract:
        subtract, right = True, (Row(_items(right[0])[1:]), Binding.PRODUCT)
    first = _items(left[0]) if left[1] is Binding.SUM else (left[0],)
    sign = Token("operator", "−" if subtract else "+")
    return Row((*first, sign, _held(right, Binding.PRODUCT))), Binding.SUM


def _product(left: Piece, right: Piece) -> Piece:
    if left[0] is ONE or right[0] is ONE:
        return right if left[0] is ONE else left
    if _items(left[0]) == (MINUS, ONE):
        return _opposite(right)
    is_open = left[1] in (Binding.SIGNED, Binding.PRODUCT)
    first = _items(left[0]) if is_open else (_held(left, Binding.PRODUCT),)
    binding = Binding.SIGNED if left[1] is Binding.SIGNED else Binding.PRODUCT
    return Row((*first, _TIMES, _held(right, Binding.PRODUCT))), binding


def _opposite(piece: Piece) -> Piece:
    return negated(_held(piece, Binding.PRODUCT)), Binding.SIGNED


def _call(name: str, arguments: list[Node]) -> Piece:
    if name == "sqrt":
        return Root(arguments[0]), Binding.STACKED
    if name == "abs":
        return Fenced(arguments[0], bars=True), Binding.ATOM
    inner = _joined(Token("separator", "comma"), arguments)
    return Row((Token("word", name), Fenced(inner))), Binding.STACKED


def _joined(joint: Token, nodes: list[Node]) -> Row:
    return Row(tuple(item for node in nodes for item in (joint, node))[1:])


def _held(piece: Piece, needed: Binding) -> Node:
    node, binding = piece
    return node if binding >= needed else Fenced(node)


def _alone(node: Node) -> Node:
    return Slot(node.index, "alone") if isinstance(node, Slot) else node


def _items(node: Node) -> tuple[Node, ...]:
    return node.items if isinstance(node, Row) else (node,)
