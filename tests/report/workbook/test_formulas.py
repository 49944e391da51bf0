import ast
from math import pi

import pytest

from calcs.codes.catalogue import all_rules
from calcs.report.workbook.formulas import number, result, scaled, spelled
from calcs.trace.expression import Expression
from calcs.trace.rules import Formula

CELLS = {"a": "C1", "b": "C2", "c": "C3"}


def expression(python):
    return Expression(ast.parse(python, mode="eval").body)


@pytest.mark.parametrize(
    ("python", "spreadsheet"),
    [
        ("a - (b - c)", "C1-(C2-C3)"),
        ("a / (b * c)", "C1/(C2*C3)"),
        ("-a**2", "-(C1^2)"),
        ("(-a) ** 2", "(-C1)^2"),
        ("a**b**c", "C1^(C2^C3)"),
        ("(a**b) ** c", "(C1^C2)^C3"),
        ("a ** (-1 / 3)", "C1^((-1)/3)"),
        ("a - -b", "C1-(-C2)"),
        ("log(a) * pi + max(b, 1e-7)", "LN(C1)*PI()+MAX(C2,1E-07)"),
    ],
)
def test_brackets_keep_pythons_meaning(python, spreadsheet):
    assert spelled(expression(python), CELLS) == spreadsheet


def test_changes_of_unit():
    assert [scaled("C1", k) for k in (1, 1e-3, 1e6, pi / 180)] == [
        "C1",
        "(C1/1000)",
        "(C1*1000000)",
        "RADIANS(C1)",
    ]
    assert result(expression("a + b"), CELLS, 1e3) == "(C1+C2)*1000"
    assert result(expression("atan(a)"), CELLS, 180 / pi) == "DEGREES(ATAN(C1))"
    assert number(-0.3) == "(-0.3)"


def test_every_formula_and_range_has_a_spreadsheet_form():
    formulas = [rule for rule in all_rules() if isinstance(rule, Formula)]
    assert formulas
    for rule in formulas:
        cells = dict.fromkeys(rule.parameters, "C1")
        assert "C1" in spelled(rule.expression, cells) or not cells, rule.id
        assert rule.validity is None or "C1" in spelled(rule.validity, cells), rule.id
