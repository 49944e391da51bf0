"""How a number is printed."""

from math import floor, log10

from calcs.trace.units import Unit

DIGITS = 4
NOISE = 1e-11  # anything smaller, in the unit shown, is what is left of a subtraction of equals


def digits_of(number: float, digits: int = DIGITS, decimals: int = 0) -> str:
    """`digits` significant digits, less trailing zeros beyond `decimals`, as Python writes a number."""
    if abs(number) < NOISE:
        return f"{0:.{decimals}f}"
    places = max(digits - 1 - floor(log10(abs(number))), 0)
    whole, _, fraction = f"{number:.{places}f}".partition(".")
    fraction = fraction.rstrip("0").ljust(min(decimals, places), "0")
    return f"{whole}.{fraction}" if fraction else whole


def localised(number: str, language: str) -> str:
    return (number.replace(".", ",") if language == "es" else number).replace("-", "−")


def format_number(number: float, language: str, digits: int = DIGITS, decimals: int = 0) -> str:
    return localised(digits_of(number, digits, decimals), language)


def format_quantity(value: float, unit: Unit, language: str, digits: int = DIGITS) -> str:
    """`value`, which is in kN, m and radians, shown in `unit`."""
    number = format_number(value / unit.factor, language, digits, unit.decimals)
    return f"{number}{unit.label}" if unit.label in ("", "°") else f"{number}\u00a0{unit.label}"


def digits_to_tell_apart(first: float, second: float, unit: Unit) -> int:
    """The digits at which two different values stop printing alike: no "1,00 > 1,00"."""
    a, b = first / unit.factor, second / unit.factor
    return next((n for n in range(DIGITS, 13) if digits_of(a, n) != digits_of(b, n)), DIGITS)
