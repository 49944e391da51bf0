"""What the documents say of footings as a whole: the choices made, and what is left out."""

from calcs.codes.practice import methods
from calcs.elements.results import Kind
from calcs.trace.text import Text

FOOTING = Kind(
    "footing",
    Text("Zapata", "Footing"),
    Text("Zapatas", "Footings"),
    methods.FOOTINGS,
    (
        Text(
            "La estabilidad global del terreno (taludes), la expansividad, el colapso, la licuefacción y "
            "las filtraciones.",
            "Global stability of the ground (slopes), swelling, collapse, liquefaction and seepage.",
        ),
        Text(
            "La placa de anclaje, la unión del pilar y la presión local bajo ellos. Las esperas y los "
            "pernos solo se comprueban si se declaran: su canto y, si el pilar tira, su arrancamiento.",
            "The base plate, the column's joint and local bearing under them. Starters and bolts are "
            "checked only where given: their room and, if the column pulls, their pull-out.",
        ),
        Text("El momento torsor del pilar, y la fatiga.", "The column's torsion, and fatigue."),
        Text(
            "La dosificación del hormigón y el ataque químico, más allá de su resistencia mínima.",
            "The concrete's mix and chemical attack, beyond its least strength.",
        ),
    ),
    mark="T",
)
