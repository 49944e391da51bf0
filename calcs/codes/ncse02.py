"""Design acceleration and foundation ties: NCSE-02."""

from math import sqrt

from calcs.codes.documents import NCSE_02, SECONDARY, UNCHECKED
from calcs.trace.rules import Branch, Remark, Table, formula
from calcs.trace.text import Text
from calcs.trace.units import COUNT, RATIO, Force, Length, Ratio

_ACCELERATION = NCSE_02.clause("2.2", SECONDARY)
TIES = NCSE_02.clause("4.3.2", SECONDARY)

importance_factor = Table(
    "importance_factor", _ACCELERATION, "rho", Text("Coeficiente de riesgo", "Importance factor"), RATIO
)
applies = Branch(
    "applies",
    NCSE_02.clause("1.2.3", SECONDARY),
    ">=",
    Text("la norma sísmica es de aplicación", "the seismic code applies"),
    Text("la norma sísmica no es obligatoria", "the seismic code is not mandatory"),
)
moderate_importance = Remark(
    "moderate_importance",
    NCSE_02.clause("1.2.3", UNCHECKED),
    Text("La construcción es de importancia moderada.", "The building is of moderate importance."),
)
slab_may_tie = Branch(
    "slab_may_tie",
    TIES,
    "<",
    Text("una solera puede servir de atado", "a ground slab may serve as the tie"),
    Text("el atado ha de hacerse con vigas", "the ties must be beams"),
)
slab_is_thick_enough = Branch(
    "slab_is_thick_enough",
    TIES,
    ">=",
    Text(
        "la solera ata en las dos direcciones, si abraza el pilar a la altura de la zapata",
        "the slab ties in both directions, if it holds the column at the level of the footing",
    ),
    Text("la solera no basta como atado", "the slab is not enough as a tie"),
)
tied_by = Remark(
    "tied_by", TIES, Text("Vigas que llegan a la zapata: {beams}.", "Beams that reach the footing: {beams}.")
)
directions_needed = Table(
    "directions_needed", TIES, "n_min", Text("Direcciones de atado exigidas", "Directions to be tied"), COUNT
)


@formula(_ACCELERATION, "S", Text("Coeficiente de amplificación del terreno", "Soil amplification"))
def soil_amplification(C: Ratio, rho: Ratio, a_b: Ratio) -> Ratio:
    return C / 1.25 + min(3.33 * max(rho * a_b - 0.1, 0), 1) * (1 - C / 1.25)


@formula(_ACCELERATION, "a_c", Text("Aceleración sísmica de cálculo, en g", "Design acceleration, in g"))
def design_acceleration(S: Ratio, rho: Ratio, a_b: Ratio) -> Ratio:
    return S * rho * a_b


@formula(TIES, "t_min", Text("Espesor mínimo de la solera", "Least thickness of the slab"), empirical=True)
def least_slab(L: Length) -> Length:
    return max(0.15, L / 50)


@formula(
    NCSE_02.clause("4.3.2", UNCHECKED),
    "H_s",
    Text("Carga sísmica horizontal en el apoyo", "Horizontal seismic load at the support"),
)
def support_shear(V_x: Force, V_y: Force) -> Force:
    return sqrt(V_x**2 + V_y**2)
