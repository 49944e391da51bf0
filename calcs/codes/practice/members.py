"""Practice in steel and concrete members, and the choices that their checks rely on."""

from math import sqrt

from calcs.codes.cte.steel import allowed_deflection
from calcs.trace.rules import Branch, Remark, Table, formula
from calcs.trace.source import MECHANICS, PRACTICE
from calcs.trace.text import Text
from calcs.trace.units import MM, Ratio

COLUMN_COMPRESSION = 0.1  # of A_c·f_cd, from which a member works as a column

stated_deflection = allowed_deflection.cited(
    PRACTICE,
    title=Text("Flecha admisible que fija el proyecto", "Deflection that the project allows"),
    name="stated_deflection",
)
member_bar_pitch = Table(
    "member_bar_pitch",
    PRACTICE,
    "s_max",
    Text("Separación máxima entre barras longitudinales", "Greatest spacing of longitudinal bars"),
    MM,
)
acts_as_column = Branch(
    "acts_as_column",
    PRACTICE,
    ">=",
    Text("la pieza trabaja como soporte", "the member works as a column"),
    Text(
        "la pieza trabaja como viga: se suman ambos planos", "the member works as a beam: both planes add up"
    ),
)


@formula(PRACTICE, "eta", Text("Suma de los dos cortantes", "Sum of the two shears"))
def biaxial_shear(v_z: Ratio, v_y: Ratio) -> Ratio:
    return sqrt(v_z**2 + v_y**2)


MEMBER_SPANS = Remark(
    "member_spans",
    MECHANICS,
    Text(
        "Las vigas definidas por sus vanos se calculan en régimen elástico, sin redistribución, con cada "
        "acción variable alternada por vanos y con los esfuerzos a ejes de apoyo. Los apoyos impiden el "
        "desplazamiento lateral y la torsión.",
        "Beams given by their spans are analysed elastically, with no redistribution, each variable action "
        "patterned span by span and the forces taken at the axes of the supports. The supports prevent "
        "sideways movement and twist.",
    ),
)
MEMBER_FORCES = Remark(
    "member_forces",
    PRACTICE,
    Text(
        "Los esfuerzos dados se toman como los máximos de la pieza, concomitantes, e incluyen los efectos "
        "del desplome de la estructura que no recojan las longitudes de pandeo.",
        "The forces given are taken as the member's greatest, acting together, and as holding any effect of "
        "the structure's sway that the buckling lengths do not.",
    ),
)
STEEL_CLASSES = Remark(
    "steel_classes",
    PRACTICE,
    Text(
        "La sección se clasifica con los esfuerzos de cada combinación. Las de clase 4 quedan sin comprobar.",
        "A section is classed under the forces of each combination. Class 4 is left unverified.",
    ),
)
STEEL_BUCKLING = Remark(
    "steel_buckling",
    PRACTICE,
    Text(
        "El pandeo lateral sigue el caso general, con la carga en el centro de esfuerzos cortantes salvo que "
        "se dé C₂. La interacción sigue el método 2 de EN 1993-1-1 (anejo B). Los coeficientes de forma del "
        "diagrama de momentos valen 1 salvo que se indiquen.",
        "Lateral-torsional buckling follows the general case, with the load at the shear centre unless C₂ is "
        "given. Interaction follows method 2 of EN 1993-1-1 (annex B). The factors for the shape of the "
        "moment diagram are 1 unless given.",
    ),
)
CONCRETE_SECTIONS = Remark(
    "concrete_sections",
    PRACTICE,
    Text(
        "Las secciones se calculan con el diagrama parábola-rectángulo sobre la sección bruta. En flexión "
        "lateral, si las armaduras superior e inferior difieren, se cuenta dos veces la menor.",
        "Sections use the parabola-rectangle on the gross section. In sideways bending, where the top and "
        "bottom bars differ, the weaker face counts twice.",
    ),
)
CONCRETE_BARS = Remark(
    "concrete_member_bars",
    PRACTICE,
    Text(
        "Barras y cercos son constantes en toda la pieza. Las barras se anclan en prolongación recta y se "
        "solapan para toda su capacidad. Toda pieza con axil de compresión cumple las reglas de los "
        "soportes; si no es vertical y el axil no llega al 10 % del que resiste el hormigón, también las de "
        "las vigas.",
        "Bars and stirrups are the same along the whole member. Bars are anchored straight, and lapped, for "
        "their full strength. Any member under axial compression meets the rules for columns; and those for "
        "beams too, if it is not upright and the force is under 10 % of what the concrete resists.",
    ),
)
concrete_takes_shear = Branch(
    "column_concrete_takes_shear",
    PRACTICE,
    "<=",
    Text("el hormigón del soporte resiste solo el cortante", "the column's concrete resists the shear alone"),
    Text("el soporte necesita los cercos a cortante", "the column needs its stirrups for shear"),
)
