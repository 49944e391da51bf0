"""Reinforcing bars: sets of them, their area and their mass."""

from dataclasses import dataclass
from math import pi

from calcs.trace.rules import formula
from calcs.trace.source import MECHANICS
from calcs.trace.text import Text
from calcs.trace.units import Count, Millimetres, SteelArea

DIAMETERS = tuple(mm / 1000 for mm in (6, 8, 10, 12, 14, 16, 20, 25, 32, 40))
STEEL_DENSITY = 7850.0  # kg/m³


@dataclass(frozen=True, slots=True)
class Bars:
    """`8Ø16`, `Ø12c/20`, `Ø16` or `auto`: what is None is left for the program to choose."""

    diameter: float | None = None
    count: int | None = None
    spacing: float | None = None

    @property
    def settled(self) -> bool:
        return self.diameter is not None and (self.count is not None or self.spacing is not None)

    def __str__(self) -> str:
        if self.diameter is None:
            return "auto"
        spacing = f"c/{round(self.spacing * 100, 3):g}" if self.spacing else ""
        return f"{self.count or ''}Ø{round(self.diameter * 1000):g}{spacing}"


@formula(MECHANICS, "A_s", Text("Área de la armadura dispuesta", "Area of the steel placed"))
def bar_area(n: Count, phi: Millimetres) -> SteelArea:
    return n * pi * phi**2 / 4


def bar_mass(diameter: float, length: float) -> float:
    """In kg."""
    return bar_area.evaluate(1, diameter) * length * STEEL_DENSITY
