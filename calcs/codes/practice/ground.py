"""Practice in the checks of the ground."""

from calcs.trace.rules import Branch, Remark, Solution, formula, series
from calcs.trace.source import PRACTICE
from calcs.trace.text import Text
from calcs.trace.units import KN, Area, Force, Length, Millimetres, Pressure, Ratio, Stress

group_sum = Solution(
    "group_sum",
    PRACTICE,
    "SigmaF",
    Text("Suma sobre todas las zapatas del conjunto", "Sum over the whole group"),
    KN,
)
may_be_seismic = Branch(
    "may_be_seismic",
    PRACTICE,
    ">=",
    Text("la aceleración básica puede llegar a 0,04 g", "the basic acceleration may reach 0.04 g"),
    Text(
        "la aceleración básica no llega a 0,04 g en ningún terreno",
        "on no ground can the basic acceleration reach 0.04 g",
    ),
)
same_pressure = Remark(
    "same_pressure",
    PRACTICE,
    Text(
        "A la zapata ajena, cuya carga no se conoce, se le supone la misma presión.",
        "The outside footing, whose load is not known, is taken to have the same pressure.",
    ),
)


@formula(PRACTICE, "c_u", Text("Resistencia al corte sin drenaje", "Undrained shear strength"))
def undrained_strength(q_u: Pressure) -> Pressure:
    return q_u / 2


@formula(
    PRACTICE,
    "q_adm,e",
    Text(
        "Presión admisible en situación extraordinaria: razón de los coeficientes 3 y 2",
        "Admissible pressure in an extraordinary situation: the ratio of the factors 3 and 2",
    ),
)
def extraordinary_pressure(q_adm: Pressure) -> Pressure:
    return 1.5 * q_adm


@formula(PRACTICE, "q_adm,b", Text("Presión admisible en el borde", "Admissible pressure at the edge"))
def edge_allowance(q_adm: Pressure) -> Pressure:
    return 1.25 * q_adm


@formula(
    PRACTICE, "B_z", Text("Lado de la huella, con reparto 2 a 1", "Side of the loaded area, spread 2 to 1")
)
def spread_side(B: Length, z: Length) -> Length:
    return B + z


@formula(
    PRACTICE,
    "V'_z",
    Text(
        "Carga sobre el estrato: la neta más el peso del terreno",
        "Load on the layer: the net load plus the ground's weight",
    ),
)
def spread_load(V: Force, q_0: Pressure, A: Area, q_z: Pressure, B_z: Length, L_z: Length) -> Force:
    return max(V, q_0 * A) - q_0 * A + q_z * B_z * L_z


@formula(
    PRACTICE,
    "q_d",
    Text(
        "Presión admisible en roca profunda, con un factor de diaclasado menor que cualquiera del CTE",
        "Admissible pressure on deep rock, with a jointing factor below any that the CTE gives",
    ),
)
def deep_rock_pressure(q_u: Stress) -> Pressure:
    return 0.1 * q_u


@series(
    PRACTICE,
    "s_e",
    Text("Asiento elástico de los estratos no granulares", "Elastic settlement of the other layers"),
)
def layer_settlement(p: Pressure, I: Ratio, h: Length, E: Stress) -> Millimetres:
    return p * I * h / E


@formula(
    PRACTICE,
    "N_t",
    Text(
        "Axil de atado en zona sísmica, en toda combinación",
        "Tie force in a seismic zone, in every combination",
    ),
)
def tie_force(a_c: Ratio, N_d: Force) -> Force:
    return a_c * N_d


@formula(
    PRACTICE,
    "R_s",
    Text(
        "Tracción que resiste la solera en el ancho de la zapata",
        "Tension that the slab resists over the footing's width",
    ),
)
def slab_tension(f_ctd: Stress, t: Length, B: Length) -> Force:
    return f_ctd * t * B


@formula(
    PRACTICE, "H_t", Text("Fuerza horizontal según una dirección", "Horizontal force along one direction")
)
def along(H_x: Force, k_x: Ratio, H_y: Force, k_y: Ratio) -> Force:
    return abs(H_x * k_x + H_y * k_y)
