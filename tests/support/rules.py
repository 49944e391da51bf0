"""Rules that only tests use. They are taken out of the registry, which is the program's own."""

from math import sqrt, tan

from calcs.trace.rules import REGISTRY, Branch, Solution, formula
from calcs.trace.source import Origin, Source
from calcs.trace.text import Text
from calcs.trace.units import KN, Angle, Force, Millimetres, Ratio, deg

SOURCE = Source("test", Origin.MECHANICS)
_TITLE = Text("Ejemplo", "Example")


@formula(SOURCE, "x", _TITLE)
def nested_difference(a: Ratio, b: Ratio, c: Ratio) -> Ratio:
    return a - (b - c)


@formula(SOURCE, "x", _TITLE)
def squared_sum(a: Ratio, b: Ratio, c: Ratio) -> Ratio:
    return (a + b * c) ** 2


@formula(SOURCE, "x", _TITLE)
def square(a: Ratio) -> Ratio:
    return a**2


@formula(SOURCE, "x", _TITLE)
def less_product(a: Ratio, b: Ratio, c: Ratio) -> Ratio:
    return a - b * c


@formula(SOURCE, "xi", Text("Factor de tamaño", "Size factor"), empirical=True)
def size_factor(d: Millimetres) -> Ratio:
    return 1 + sqrt(200 / d)


@formula(SOURCE, "R", Text("Rozamiento", "Friction"), valid=lambda phi, N: 0 < phi <= 50 * deg and N >= 0)
def friction(phi: Angle, N: Force) -> Force:
    return N * tan(phi)


heavy = Branch("heavy", SOURCE, ">", Text("es pesado", "it is heavy"), Text("es ligero", "it is light"))
found_force = Solution("found_force", SOURCE, "F", Text("Fuerza, por iteración", "Force, by iteration"), KN)

for name in [name for name in REGISTRY if name.startswith("test.")]:
    del REGISTRY[name]
