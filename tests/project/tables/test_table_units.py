from io import BytesIO

import pytest
from openpyxl import Workbook

from tests.support.tables import as_workbook, imported, refused

PLAIN = "id;action;N;My\nP1;G;40;2\n"
ROWS = [["id", "action", "N"], ["P1", "G", 40]]


def formatted(number_format):
    book, data = Workbook(), BytesIO()
    for row in ROWS:
        book.active.append(row)
    book.active["C2"].number_format = number_format
    book.save(data)
    return data.getvalue()


TITLES = ["Reacciones en toneladas (t, t·m)", "REACCIONES EN T", "Cargas [Tn]", "Unidades: kp, m", "In kips"]
TITLES += ["Momentos en mT", "Momentos en kN·cm", "Forces in N", "# units: daN", "Esfuerzos (T, T·m)"]


@pytest.mark.parametrize(
    ("table", "line"),
    [
        *((f"{title}\n{PLAIN}", 1) for title in TITLES),
        (";;t;t·m\n" + PLAIN, 1),
        ("id;action;N;Vx;Vy;Mx;My;Unidad\nP1;G;40;0;0;0;0;T\n", 2),
        ("id;action;N;Vx;Vy;Mx;My;Notas (valores en t)\nP1;G;40;0;0;0;0;\n", 1),
        (PLAIN + "Nota: valores en t\n", 3),
        (PLAIN + "P2;G;40t;0\n", 3),
        *((formatted(shown), 2) for shown in ('0.0 "t"', '0.0"T"', r"0.0\ \t", 'General" Tn"')),
        (as_workbook(Toneladas=ROWS), 1),
        (as_workbook(Notas=[["Obra"], ["Todo en toneladas"]], Cargas=ROWS), 2),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else None,
)
def test_another_unit_anywhere_stops_the_default(table, line):
    (problem,) = refused("anejo", table)
    assert problem.line == line and "`units: t, m`" in problem.message
    load = imported("anejo", table, {"units": "t, m"}).footings[0].loads["G"]
    assert pytest.approx(40 * 9.80665) == load.N


@pytest.mark.parametrize(
    "table",
    [
        "Reacciones en kN y kN·m (kilonewtons), N positivo en compresión\n" + PLAIN,
        "Bloque T, nave en Tarragona; terreno de 2 kg/cm2; don't edit\n" + PLAIN,
        "id;action;N;T\nt;G;40;1\nT;G;40;1\n",
        "Antes en toneladas\nid;action;N (kN)\nP1;G;40\n",
        "id;action;N;My\nP1;G;40 kN;0\nP2;G;4 t;0\n",
        formatted('#,##0.00 "kN";[Red]-#,##0.00'),
    ],
    ids=range(6),
)
def test_what_leaves_no_doubt(table):
    assert imported("anejo", table).footings[0].loads["G"].N == 40


@pytest.mark.parametrize(
    ("header", "units", "said"),
    [
        ("N (kN);My", "t, m", "N is in kN, which contradicts"),
        ("N;My (t·m)", "kN, m", "My is in t·m, which contradicts"),
        ("N;My\n;;t;t·m", "kN, m", "contradicts"),
        ("N (kN);My (kN·m)", "m, kN", "a force and a length"),
    ],
)
def test_stated_units_must_agree_with_the_headings(header, units, said):
    (problem,) = refused("anejo", f"id;action;{header}\nP1;G;40;2\n", {"units": units})
    assert said in problem.message


def test_stated_units_may_repeat_the_headings():
    project = imported("anejo", "id;action;N (Tn);My\nP1;G;10;2\n", {"units": "t, m"})
    assert project.footings[0].loads["G"].My == 19.6133


@pytest.mark.parametrize("row", [["P1", "G", "=2*20"], ["=A9", "G", 40]])
def test_a_formula_with_no_saved_value(row):
    (problem,) = refused("anejo", as_workbook(a=[ROWS[0], row]))
    assert problem.line == 2 and "recalculate it and save" in problem.message
