"""Factors on actions: DB SE chapter 4."""

from typing import NamedTuple

from calcs.codes.documents import DB_SE, DB_SE_AE, DB_SE_C, NCSE_02, SECONDARY, TEXT, UNCHECKED
from calcs.trace.rules import Remark, series
from calcs.trace.text import Text
from calcs.trace.units import Ratio, Same


class Psi(NamedTuple):
    combination: float
    frequent: float
    quasi_permanent: float


PERMANENT_UNFAVOURABLE, PERMANENT_FAVOURABLE, VARIABLE_UNFAVOURABLE = 1.35, 0.80, 1.50
OTHER_SEISMIC_DIRECTION = 0.3

PARTIAL_FACTORS = Remark(
    "partial_factors",
    DB_SE.clause("4.2", SECONDARY, table="4.1"),
    Text(
        "Cada acción permanente entra con 1,35 o con 0,80, y cada variable con 1,50 o no entra.",
        "Each permanent action takes 1.35 or 0.80, and each variable one 1.50 or is absent.",
    ),
)
SIMULTANEITY = Remark(
    "simultaneity_factors",
    DB_SE.clause("4.2", SECONDARY, table="4.2"),
    Text(
        "Cada acción variable presente es la principal por turno; las demás llevan su coeficiente ψ.",
        "Each variable action present leads in turn; the others take their ψ factor.",
    ),
)
ROOF_ALONE = Remark(
    "roof_load_alone",
    DB_SE_AE.clause("", SECONDARY, table="3.1"),
    Text(
        "La sobrecarga de conservación de cubiertas (categoría G) no actúa con otra acción variable.",
        "The roof maintenance load (category G) acts with no other variable action.",
    ),
)
SEISMIC_DIRECTIONS = Remark(
    "seismic_directions",
    NCSE_02.clause("3.4", UNCHECKED),
    Text(
        "El sismo actúa con ambos signos y con ±0,3 del sismo en la otra dirección.",
        "An earthquake acts with both signs, and with ±0.3 of the one in the other direction.",
    ),
)

SEISMIC_ALONE = Remark(
    "seismic_alone",
    DB_SE.clause("4.2.2", SECONDARY, eq="4.5"),
    Text(
        "La acción sísmica sin otra declarada en dirección perpendicular (direction) actúa sola, con ambos "
        "signos: no se le añade el 30 % de otra.",
        "A seismic action with no other declared at right angles (direction) acts alone, with both signs: "
        "30 % of another is not added.",
    ),
)

_HIGHEST = Psi(0.7, 0.7, 0.6)
_IMPOSED = {"A": Psi(0.7, 0.5, 0.3), "B": Psi(0.7, 0.5, 0.3), "G": Psi(0.0, 0.0, 0.0)}


def psi(kind: str, category: str | None, altitude: float | None) -> Psi:
    """Tabla 4.2. Without a category or an altitude, and for category F, the highest row applies."""
    if kind == "imposed":
        return _IMPOSED.get(category or "", _HIGHEST)
    if kind == "snow":
        return Psi(0.5, 0.2, 0.0) if altitude is not None and altitude <= 1000 else Psi(0.7, 0.5, 0.2)
    return Psi(0.6, 0.5, 0.0)


@series(DB_SE.clause("4.2.2", SECONDARY), "E_d", Text("Efecto combinado", "Combined effect"))
def ultimate_effect(k: Ratio, E: Same) -> Same:
    return k * E


service_effect = ultimate_effect.cited(DB_SE.clause("4.3.2", SECONDARY), name="service_effect")
ground_effect = ultimate_effect.cited(DB_SE_C.clause("2.3.2.2", TEXT), name="ground_effect")
