"""Shear: Anejo 19, 6.2 and 9.2.2. Stirrups are vertical."""

from math import sqrt

from calcs.codes.documents import CE_A19, SECONDARY, TEXT
from calcs.codes.ehe08 import shear as ehe
from calcs.trace.rules import formula
from calcs.trace.text import Text
from calcs.trace.units import Force, Length, Millimetres, Ratio, SteelPerLength, Stress

NO_STIRRUPS = CE_A19.clause("6.2.2", TEXT)
STIRRUPS = CE_A19.clause("6.2.3", TEXT)
LAYOUT = CE_A19.clause("9.2.2", TEXT)

size_factor = ehe.size_factor.cited(NO_STIRRUPS, "k")
steel_ratio = ehe.steel_ratio.cited(NO_STIRRUPS)
concrete_shear_stress = ehe.concrete_shear_stress.cited(CE_A19.clause("6.2.2", TEXT, eq="6.2.a"), "v_c")
shear_stress = ehe.shear_stress.cited(CE_A19.clause("6.2.2", TEXT, eq="6.2.b"), "v_Rd,c")
shear_stress_with_axial = ehe.shear_stress_with_axial.cited(NO_STIRRUPS, "v_Rd,c,N")
shear_force = ehe.shear_force.cited(NO_STIRRUPS, "V_Rd,c")


@formula(CE_A19.clause("6.2.2", SECONDARY, eq="6.3"), "v_min", ehe.least_shear_stress.title, empirical=True)
def least_shear_stress(k: Ratio, f_ck: Stress) -> Stress:
    return 0.035 * k**1.5 * sqrt(f_ck)


@formula(NO_STIRRUPS, "sigma_cp", ehe.axial_stress.title)
def axial_stress(N: Force, b: Millimetres, h: Millimetres, f_cd: Stress) -> Stress:
    return min(N / (b * h), 0.2 * f_cd)


@formula(
    CE_A19.clause("6.2.3", TEXT, eq="6.10.a"),
    "f_ywd",
    Text("Tensión de los cercos, limitada para tomar ν₁ = 0,6", "Stirrup stress, limited so that ν₁ = 0.6"),
)
def stirrup_strength(f_yd: Stress, f_yk: Stress) -> Stress:
    return min(f_yd, 0.8 * f_yk)


@formula(
    CE_A19.clause("6.2.3", TEXT, eq="6.7"),
    "c_theta",
    Text(
        "Cotangente de las bielas que iguala ambas resistencias, entre 1 y 2",
        "Cotangent of the struts that makes both resistances equal, from 1 to 2",
    ),
    valid=lambda a_sw: a_sw > 0,
)
def strut_cotangent(b: Millimetres, f_cd: Stress, a_sw: SteelPerLength, f_ywd: Stress) -> Ratio:
    return min(sqrt(max(0.6 * b * f_cd / (a_sw * f_ywd) - 1, 1)), 2)


@formula(
    CE_A19.clause("6.2.3", TEXT, eq="6.8"),
    "V_Rd,s",
    Text("Cortante que resisten los cercos", "Shear that the stirrups resist"),
    valid=lambda cot: 0.5 <= cot <= 2,
)
def stirrup_shear(a_sw: SteelPerLength, d: Length, f_ywd: Stress, cot: Ratio) -> Force:
    return a_sw * 0.9 * d * f_ywd * cot


@formula(
    CE_A19.clause("6.2.3", TEXT, eq="6.9"),
    "V_Rd,max",
    ehe.strut_crushing.title,
    valid=lambda cot: 0.5 <= cot <= 2,
)
def strut_crushing(b: Millimetres, d: Millimetres, f_cd: Stress, cot: Ratio) -> Force:
    return b * 0.9 * d * 0.6 * f_cd / (cot + 1 / cot)


@formula(CE_A19.clause("9.2.2", TEXT, eq="9.5"), "a_sw,min", ehe.least_stirrups.title, empirical=True)
def least_stirrups(f_ck: Stress, f_yk: Stress, b: Millimetres) -> SteelPerLength:
    return 0.08 * sqrt(f_ck) / f_yk * b * 1000


@formula(CE_A19.clause("9.2.2", TEXT, eq="9.6"), "s_max", ehe.greatest_stirrup_spacing.title)
def greatest_stirrup_spacing(d: Millimetres) -> Millimetres:
    return 0.75 * d


@formula(CE_A19.clause("9.2.2", TEXT, eq="9.8"), "s_t,max", ehe.greatest_leg_spacing.title, empirical=True)
def greatest_leg_spacing(d: Millimetres) -> Millimetres:
    return min(0.75 * d, 600)
