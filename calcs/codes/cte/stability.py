"""Sliding, overturning and uplift: DB SE-C 2.4.2 and 4.2."""

from math import tan

from calcs.codes.documents import DB_SE_C, TEXT
from calcs.trace.rules import Remark, Table, formula, series
from calcs.trace.text import Text
from calcs.trace.units import RATIO, Angle, Area, Force, Pressure, Ratio, Same, deg

SLIDING = DB_SE_C.clause("4.2.2.1.2", TEXT)
OVERTURNING = DB_SE_C.clause("4.2.2.1.3", TEXT)
EQUILIBRIUM = DB_SE_C.clause("2.4.2.2", TEXT, eq="2.1")
_CONTACT = DB_SE_C.clause("4.2.3.1", TEXT)
_FACTORS = DB_SE_C.clause("", TEXT, table="2.1")

sliding_factor = Table(
    "sliding_factor",
    _FACTORS,
    "gamma_R",
    Text("Coeficiente parcial de deslizamiento", "Partial factor for sliding"),
    RATIO,
)
stabilising_factor = Table(
    "stabilising_factor",
    _FACTORS,
    "gamma_E,stb",
    Text("Coeficiente de las acciones estabilizadoras", "Factor on stabilising actions"),
    RATIO,
)
destabilising_factor = Table(
    "destabilising_factor",
    _FACTORS,
    "gamma_E,dst",
    Text("Coeficiente de las acciones desestabilizadoras", "Factor on destabilising actions"),
    RATIO,
)
structural_factor = Table(
    "structural_factor",
    _FACTORS,
    "gamma_E",
    Text("Coeficiente para la capacidad estructural", "Factor for structural capacity"),
    RATIO,
)
held_by_strap = Remark(
    "held_by_strap",
    DB_SE_C.clause("4.1.1", TEXT),
    Text(
        "Una viga centradora equilibra la zapata en esta dirección.",
        "A strap beam balances the footing in this direction.",
    ),
)
slides_as_group = Remark(
    "slides_as_group",
    SLIDING,
    Text(
        "Las {count} zapatas atadas entre sí deslizan en conjunto.",
        "The {count} footings that are linked together slide as a group.",
    ),
)


@formula(
    _CONTACT, "delta'", Text("Rozamiento entre terreno y cimiento", "Friction between ground and footing")
)
def base_friction(phi: Angle) -> Angle:
    return 0.75 * phi


@formula(
    _CONTACT,
    "R",
    Text("Resistencia por rozamiento", "Resistance by friction"),
    valid=lambda delta: 0 <= delta <= 50 * deg,
)
def friction_force(V: Force, delta: Angle) -> Force:
    return V * tan(delta)


@formula(
    _CONTACT, "R_u", Text("Resistencia por adherencia, sin drenaje", "Resistance by adhesion, undrained")
)
def adhesion_force(c_u: Pressure, A: Area) -> Force:
    return c_u * A


@series(SLIDING, "SigmaR", Text("Resistencia del conjunto", "Resistance of the group"))
def group_resistance(R: Force) -> Force:
    return R


@formula(
    DB_SE_C.clause("2.4.2.6", TEXT, eq="2.4"), "R_d", Text("Resistencia de cálculo", "Design resistance")
)
def design_resistance(R: Force, gamma_R: Ratio) -> Force:
    return R / gamma_R


@formula(DB_SE_C.clause("2.4.2.5", TEXT, eq="2.3"), "E_d", Text("Efecto de cálculo", "Design effect"))
def design_effect(gamma_E: Ratio, E: Same) -> Same:
    return gamma_E * E
