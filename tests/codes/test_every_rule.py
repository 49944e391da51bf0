"""What must hold of every registered rule, so that a new one is covered without anyone remembering."""

import ast
import re
from string import Formatter

import pytest

from calcs.codes.catalogue import all_rules
from calcs.report.maths.equation import range_equation, rule_equation
from calcs.report.maths.notations import PLAIN
from calcs.trace.rules import Branch, Formula
from calcs.trace.source import Origin
from calcs.trace.text import LANGUAGES
from calcs.trace.units import SAME
from tests.support.calculator import UNITS, assert_reproducible
from tests.support.samples import sample_steps

RULES = all_rules()
FORMULAS = [rule for rule in RULES if isinstance(rule, Formula)]
NUMBER = UNITS.dimensionless.dimensionality
ANY = None  # the dimension of a literal zero


def each(rules):
    return pytest.mark.parametrize("rule", rules, ids=lambda rule: rule.id)


@each(RULES)
def test_a_rule_has_a_clause_or_is_mechanics_or_practice(rule):
    source = rule.source
    if source.origin in (Origin.MECHANICS, Origin.PRACTICE):
        assert (source.document, source.number, source.evidence) == (None, "", None)
    else:
        assert source.document and source.evidence
        assert source.number or source.table


@each(RULES)
def test_a_rule_has_its_texts_in_both_languages(rule):
    for text in (rule.title, *([rule.otherwise] if isinstance(rule, Branch) else [])):
        assert text.es.strip() and text.en.strip()
        assert not re.search("[áéíóúñ¿]", re.sub("Código Estructural", "", text.en))
        assert text.es != text.en or len(text.es.split()) < 3
        spanish, english = (
            {part[1] for part in Formatter().parse(words)} - {None} for words in (text.es, text.en)
        )
        assert spanish == english


def dimension_of(unit):
    return UNITS.Unit("ampere" if unit is SAME else unit.name).dimensionality


def dimension(tree, names):
    """Raises where unlike things are added or compared, or a function is given other than a number."""
    match tree:
        case ast.Constant(value):
            return NUMBER if value else ANY
        case ast.Name(name):
            return NUMBER if name in ("pi", "deg") else names[name]
        case ast.UnaryOp(_, inner):
            return dimension(inner, names)
        case ast.BinOp(left, ast.Mult(), right):
            return dimension(left, names) * dimension(right, names)
        case ast.BinOp(left, ast.Div(), right):
            return dimension(left, names) / dimension(right, names)
        case ast.BinOp(left, ast.Pow(), right):
            assert dimension(right, names) == NUMBER
            base = dimension(left, names)
            return base if base == NUMBER else base ** eval(ast.unparse(right), {})
        case ast.Call(ast.Name("sqrt"), [inner]):
            return dimension(inner, names) ** 0.5
        case ast.Call(ast.Name("exp" | "log" | "sin" | "cos" | "tan" | "atan"), [inner]):
            assert dimension(inner, names) == NUMBER, ast.unparse(tree)
            return NUMBER
        case ast.BinOp(left, ast.Add() | ast.Sub(), right):
            return common([left, right], names)
        case ast.Call(ast.Name("min" | "max" | "abs"), arguments):
            return common(arguments, names)
    raise AssertionError(f"{ast.unparse(tree)} is not in the arithmetic that the results file promises")


def common(trees, names):
    first, *others = [found for tree in trees if (found := dimension(tree, names)) is not ANY]
    assert all(alike(first, other) for other in others), " with ".join(map(ast.unparse, trees))
    return first


def alike(first, second):
    return all(abs(power) < 1e-9 for power in (first / second).values())


@each(FORMULAS)
def test_dimensions_agree(rule):
    read = {node.id for node in ast.walk(rule.expression.tree) if isinstance(node, ast.Name)}
    assert read >= set(rule.parameters), "a parameter that the expression does not use"
    if rule.empirical:
        assert SAME not in (rule.unit, *rule.parameters.values()), "an empirical formula names its units"
        assert dimension(rule.expression.tree, dict.fromkeys(rule.parameters, NUMBER)) == NUMBER
    else:
        names = {name: dimension_of(unit) for name, unit in rule.parameters.items()}
        assert alike(dimension(rule.expression.tree, names), dimension_of(rule.unit))


@pytest.mark.parametrize("expression", ["F + L", "max(F, 3)", "exp(L)", "L ** F", "round(L)"])
def test_the_dimension_test_can_fail(expression):
    names = {"F": UNITS.kN.dimensionality, "L": UNITS.m.dimensionality}
    with pytest.raises(AssertionError):
        dimension(ast.parse(expression, mode="eval").body, names)


@each(FORMULAS)
def test_the_printed_substitution_gives_the_printed_result(rule):
    steps = sample_steps(rule)
    assert steps, "no arguments were found within its range"
    for number, step in enumerate(steps):
        assert_reproducible(step, LANGUAGES[number % 2])


@each(FORMULAS)
def test_the_audit_can_print_a_formula_and_its_range(rule):
    for language in LANGUAGES:
        assert " = " in rule_equation(rule, language).line(PLAIN)
        limits = range_equation(rule, language)
        assert re.search("[<>≤≥=≠]", limits.line(PLAIN)) if rule.valid else limits is None
