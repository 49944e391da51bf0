"""Stress in an elastic half-space under a loaded rectangle."""

from math import atan2, copysign, pi, sqrt

from calcs.trace.rules import Solution, formula, series
from calcs.trace.source import MECHANICS
from calcs.trace.text import Text
from calcs.trace.units import RATIO, Length, Pressure, Ratio, Same

_SLICES = 24

stress_share = Solution(
    "stress_share",
    MECHANICS,
    "eta",
    Text(
        "Tensión que induce la zapata próxima respecto a la propia, a igual presión: Boussinesq, hasta 2 B",
        "Stress from the nearby footing over its own, at equal pressures: Boussinesq, down to 2 B",
    ),
    RATIO,
)


@series(
    MECHANICS,
    "Deltap",
    Text("Presión equivalente de las zapatas próximas", "Equivalent pressure of nearby footings"),
)
def induced_pressure(eta: Ratio, p: Pressure) -> Pressure:
    return eta * p


@series(MECHANICS, "S", Text("Suma ponderada por el espesor", "Sum weighted by thickness"))
def thickness_weighted(x: Same, h: Length, H: Length) -> Same:
    return x * h / H


@formula(
    MECHANICS,
    "z",
    Text(
        "Centro del tramo de espesor h que empieza a Δz bajo la base",
        "Middle of the part, h thick, that starts Δz below the base",
    ),
)
def mid_depth(z: Length, h: Length) -> Length:
    return z + h / 2


def vertical_stress(sides: tuple[float, float], x: float, y: float, z: float) -> float:
    """Under unit pressure on the rectangle, at a point measured from its centre."""
    return sum(_under_corner(sides[0] / 2 + i * x, sides[1] / 2 + j * y, z) for i in (-1, 1) for j in (-1, 1))


def mean_vertical_stress(sides: tuple[float, float], x: float, y: float, depth: float) -> float:
    return sum(vertical_stress(sides, x, y, depth * (k + 0.5) / _SLICES) for k in range(_SLICES)) / _SLICES


def _under_corner(a: float, b: float, z: float) -> float:
    """Newmark's integral for a rectangle a by b; a negative side takes the rectangle away."""
    area, radius = abs(a * b), sqrt(a * a + b * b + z * z)
    term = area * z / radius * (1 / (a * a + z * z) + 1 / (b * b + z * z))
    return copysign((atan2(area, z * radius) + term) / (2 * pi), a * b)
