"""A rectangular section in simple bending, uncracked and cracked."""

from math import sqrt

from calcs.trace.rules import formula
from calcs.trace.source import MECHANICS
from calcs.trace.text import Text
from calcs.trace.units import Count, Force, Length, Millimetres, Moment, Ratio, SteelArea, Stress

_DEPTH = Text("Canto útil", "Effective depth")


@formula(MECHANICS, "d", _DEPTH, valid=lambda h, c, phi: h > c + phi)
def outer_depth(h: Millimetres, c: Millimetres, phi: Millimetres) -> Millimetres:
    return h - c - phi / 2


@formula(MECHANICS, "d", _DEPTH, valid=lambda h, c, phi_0, phi: h > c + phi_0 + phi)
def inner_depth(h: Millimetres, c: Millimetres, phi_0: Millimetres, phi: Millimetres) -> Millimetres:
    return h - c - phi_0 - phi / 2


@formula(MECHANICS, "s", Text("Separación entre ejes de barras", "Spacing of the bars"))
def bar_spacing(b: Millimetres, c: Millimetres, phi: Millimetres, n: Count) -> Millimetres:
    return (b - 2 * c - phi) / max(n - 1, 1)


@formula(MECHANICS, "mu", Text("Momento reducido", "Relative moment"))
def relative_moment(M: Moment, b: Length, d: Length, f_cd: Stress) -> Ratio:
    return abs(M) / (b * d**2 * f_cd)


@formula(MECHANICS, "A_s,nec", Text("Armadura necesaria", "Steel needed"))
def steel_for_moment(M: Moment, z: Length, f_yd: Stress) -> SteelArea:
    return abs(M) / (z * f_yd)


@formula(MECHANICS, "A_s,nec", steel_for_moment.title)
def steel_for_force(T: Force, f_yd: Stress) -> SteelArea:
    return T / f_yd


@formula(
    MECHANICS, "sigma_ct", Text("Tracción en la sección sin fisurar", "Tension in the uncracked section")
)
def uncracked_stress(M: Moment, b: Length, h: Length) -> Stress:
    return 6 * abs(M) / (b * h**2)


@formula(MECHANICS, "M_fis", Text("Momento de fisuración", "Cracking moment"))
def cracking_moment(f_ct: Stress, b: Length, h: Length) -> Moment:
    return f_ct * b * h**2 / 6


@formula(MECHANICS, "x", Text("Fibra neutra de la sección fisurada", "Neutral axis of the cracked section"))
def cracked_axis(alpha_e: Ratio, A_s: SteelArea, b: Millimetres, d: Millimetres) -> Millimetres:
    return alpha_e * A_s / b * (sqrt(1 + 2 * b * d / (alpha_e * A_s)) - 1)


@formula(MECHANICS, "sigma_s", Text("Tensión de la armadura", "Stress in the bars"))
def cracked_steel_stress(M: Moment, A_s: SteelArea, d: Length, x: Length) -> Stress:
    return abs(M) / (A_s * (d - x / 3))


@formula(MECHANICS, "tau", Text("Tensión tangencial media", "Mean shear stress"))
def mean_shear_stress(V: Force, b: Length, d: Length) -> Stress:
    return abs(V) / (b * d)
