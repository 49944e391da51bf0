"""Symbols and numbers: the leaves of an equation."""

import re
from functools import lru_cache
from typing import NamedTuple

from calcs.trace.numbers import DIGITS, format_number
from calcs.trace.units import Unit

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_LOWER = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK = _LOWER | {name.capitalize(): letter.upper() for name, letter in _LOWER.items()}
_GREEK |= {"eps": "ε", "lam": "λ"}  # as parameters spell them
_PARTS = re.compile(r"(Delta|Sigma|)(.*?)(['*¯]*)(?:_(.*?)(['*]*))?", re.DOTALL)


class Symbol(NamedTuple):
    prefix: str  # Δ or Σ
    base: str
    primes: int
    starred: bool
    barred: bool
    subscript: str

    @property
    def italic(self) -> bool:
        """A single Latin or lower-case Greek letter; an abbreviation stands upright."""
        return len(self.base) == 1 and (self.base.isascii() or self.base.islower()) and self.base.isalpha()

    @property
    def mark(self) -> str:
        return "′" * self.primes + "*" * self.starred

    @property
    def head(self) -> str:
        """Everything but the subscript, as text."""
        return self.prefix + self.base + "\u0304" * self.barred + self.mark

    @property
    def plain(self) -> str:
        return f"{self.head}_{self.subscript}" if self.subscript else self.head


class Quantity(NamedTuple):
    number: str  # as printed
    label: str = ""
    bold: bool = False

    @property
    def plain(self) -> str:
        return self.number + self.label if self.label in ("", "°") else f"{self.number}\u00a0{self.label}"


Leaf = Symbol | Quantity


@lru_cache(maxsize=4096)
def symbol(written: str) -> Symbol:
    """Read a symbol in the syntax of `calcs.trace.rules`, or the name of a parameter."""
    match = _PARTS.fullmatch(written)
    assert match is not None, "the pattern takes any text"
    prefix, base, marks, subscript, late_marks = match.groups("")
    if not base:
        prefix, base = "", prefix
    marks += late_marks
    parts = [_GREEK.get(part, part) for part in re.split("[,_]", subscript) if part]
    high = (marks.count("'"), "*" in marks, "¯" in marks)
    below = ",".join(parts).replace("-", "−")
    return Symbol(_GREEK.get(prefix, ""), _GREEK.get(base, base), *high, below)


def quantity(value: float, unit: Unit, language: str, digits: int = DIGITS, bold: bool = False) -> Quantity:
    return Quantity(format_number(value / unit.factor, language, digits, unit.decimals), unit.label, bold)
