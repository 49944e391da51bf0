"""Elastic settlement on layered ground: GCOC 4.8."""

from math import atan, cos, pi, sin, sqrt

from calcs.codes.documents import GCOC, SECONDARY
from calcs.trace.rules import formula, series
from calcs.trace.text import Text
from calcs.trace.units import Area, Length, Millimetres, Pressure, Ratio, Stress

_EQUIVALENT = GCOC.clause("4.8.1", SECONDARY)
_SETTLEMENT = GCOC.clause("4.8", SECONDARY)
_SPREAD = Text("Tensión a esa profundidad por unidad de presión", "Stress at that depth per unit of pressure")


@formula(_EQUIVALENT, "I", _SPREAD, valid=lambda z: z > 0)
def stress_under_circle(A: Area, z: Length) -> Ratio:
    return 1 - cos(atan(sqrt(A / pi) / z)) ** 3


@formula(_EQUIVALENT, "I", _SPREAD, valid=lambda z: z > 0)
def stress_under_strip(B: Length, z: Length) -> Ratio:
    return (2 * atan(B / (2 * z)) + sin(2 * atan(B / (2 * z)))) / pi


@series(_EQUIVALENT, "H_e", Text("Espesor ponderado por la tensión", "Thickness weighted by stress"))
def weighted_thickness(I: Ratio, h: Length) -> Length:
    return I * h


@series(
    _EQUIVALENT,
    "C",
    Text("Deformabilidad respecto al estrato de apoyo", "Compliance relative to the bearing layer"),
)
def relative_compliance(I: Ratio, h: Length, E_0: Stress, E: Stress) -> Length:
    return I * h * E_0 / E


@formula(_EQUIVALENT, "E_eq", Text("Módulo equivalente", "Equivalent modulus"))
def equivalent_modulus(E_0: Stress, H_e: Length, C: Length) -> Stress:
    return E_0 * H_e / C


@series(_EQUIVALENT, "nu_eq", Text("Coeficiente de Poisson equivalente", "Equivalent Poisson's ratio"))
def equivalent_poisson(nu: Ratio, I: Ratio, h: Length, H_e: Length) -> Ratio:
    return nu * I * h / H_e


@formula(
    _SETTLEMENT,
    "s_lp",
    Text("Asiento elástico a largo plazo", "Long-term elastic settlement"),
    valid=lambda nu: 0 <= nu <= 0.5,
)
def rigid_settlement(p: Pressure, A: Area, nu: Ratio, E: Stress) -> Millimetres:
    return p * sqrt(A) * (1 - nu**2) / (1.25 * E)


@formula(_SETTLEMENT, "E_cp", Text("Módulo a corto plazo, con ν = 0,5", "Short-term modulus, with ν = 0.5"))
def short_term_modulus(E: Stress, nu: Ratio) -> Stress:
    return 1.5 * E / (1 + nu)


@formula(
    _SETTLEMENT, "s_t", Text("Asiento con un 20 % más por fluencia", "Settlement with 20 % more for creep")
)
def with_creep(s: Millimetres) -> Millimetres:
    return 1.2 * s
