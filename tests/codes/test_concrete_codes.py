"""The rules in which the two concrete codes differ, and the tables that they share."""

from math import sqrt

import pytest
from pytest import approx

from calcs.codes.ce2021.footings import moment_share_of
from calcs.codes.concrete import concrete_code
from calcs.codes.concrete_rules import Section, grades_of
from calcs.trace.sheet import Sheet
from tests.validation.cases_concrete import TIE_ACCELERATIONS, TIE_LOADS, tie_load

CE, EHE = concrete_code("CE-2021"), concrete_code("EHE-08")
BEAM = Section(0.4, 0.9, 0.8, 0.0016)
F_CTM = 0.3 * 30 ** (2 / 3)


def strengths(code, f_yk=500, extraordinary=False):
    return code.strengths(Sheet(), grades_of(30e3, 1e3 * f_yk), extraordinary)


@pytest.mark.parametrize("code", [CE, EHE])
@pytest.mark.parametrize(("extraordinary", "f_cd", "f_yd"), [(False, 20, 434.783), (True, 23.0769, 500)])
def test_design_strengths(code, extraordinary, f_cd, f_yd):
    f = strengths(code, extraordinary=extraordinary)
    assert (f.f_cd, f.f_yd, f.f_ctm) == approx((1e3 * f_cd, 1e3 * f_yd, 1e3 * F_CTM), rel=1e-5)


@pytest.mark.parametrize(
    ("code", "extraordinary", "factor"),
    [(CE, False, 0.035), (CE, True, 0.035), (EHE, False, 0.05), (EHE, True, 0.075 / 1.3)],
)
def test_each_code_has_its_own_least_shear(code, extraordinary, factor):
    found = code.shear_without_stirrups(Sheet(), strengths(code, 500, extraordinary), BEAM._replace(A_s=0))
    assert found == approx(factor * 1.5**1.5 * sqrt(30) * 400 * 800 / 1e3)


@pytest.mark.parametrize(
    ("code", "f_yk", "per_mm"),
    [
        (CE, 500, 0.08 * sqrt(30) / 500 * 400),
        (EHE, 500, F_CTM * 400 / (7.5 * 400)),
        (EHE, 400, F_CTM * 400 / (7.5 * 400 / 1.15)),
    ],
)
def test_least_stirrups(code, f_yk, per_mm):
    assert code.least_stirrup_area(Sheet(), strengths(code, f_yk), 0.4) == approx(per_mm / 1e3)


@pytest.mark.parametrize(
    ("code", "share", "spacing"),
    [(CE, 0.9, 0.6), (EHE, 0.2, 0.6), (EHE, 0.21, 0.45), (EHE, 0.66, 0.45), (EHE, 0.67, 0.24)],
)
def test_stirrups_close_up_with_the_shear_under_ehe_alone(code, share, spacing):
    force = share * 0.3 * 20e3 * 0.4 * 0.8
    assert code.greatest_stirrup_spacing(Sheet(), strengths(code), BEAM, force) == approx(spacing)


def test_ehe_adds_the_concrete_to_the_stirrups_until_the_struts_crush():
    concrete = 0.1 * 1.5 * (100 * 0.005 * 30) ** (1 / 3) * 400 * 800 / 1e3
    assert EHE.shear_with_stirrups(Sheet(), strengths(EHE), BEAM, 0.001) == approx(concrete + 0.72 * 400)
    assert EHE.shear_with_stirrups(Sheet(), strengths(EHE), BEAM, 0.02) == approx(0.3 * 20e3 * 0.32)


@pytest.mark.parametrize(
    ("code", "f_yk", "ratio"), [(EHE, 500, 0.0028), (EHE, 400, 0.0033), (CE, 500, F_CTM / 6 / 0.8 / 434.783)]
)
def test_least_steel_of_a_beam(code, f_yk, ratio):
    assert code.least_beam_steel(Sheet(), strengths(code, f_yk), 0.4, 0.9) == approx(ratio * 0.36, rel=1e-5)


@pytest.mark.parametrize("code", [CE, EHE])
@pytest.mark.parametrize(
    ("f_ck", "b400", "b500"),
    [
        (25, 1.2, 1.5),
        (28, 1.2, 1.5),
        (30, 1.0, 1.3),
        (35, 0.9, 1.2),
        (40, 0.8, 1.1),
        (45, 0.7, 1.0),
        (50, 0.7, 1.0),
    ],
)
def test_the_anchorage_factor(code, f_ck, b400, b500):
    found = [code.anchorage_length(Sheet(), grades_of(1e3 * f_ck, f_yk), 0.04, True) for f_yk in (4e5, 5e5)]
    assert found == approx([1.6 * b400, 1.6 * b500])


@pytest.mark.parametrize(
    ("ratio", "k"), [(0.2, 0.45), (0.5, 0.45), (1, 0.6), (1.5, 0.65), (2, 0.7), (3, 0.8), (9, 0.8)]
)
def test_the_share_of_a_moment_that_punches(ratio, k):
    assert moment_share_of(ratio) == approx(k)


@pytest.mark.parametrize(("rebar", "diameter"), TIE_LOADS)
def test_every_cell_of_calavera_s_tables_of_ties(rebar, diameter):
    found = [tie_load(rebar, diameter, a_c) for a_c in TIE_ACCELERATIONS]
    assert found == approx(TIE_LOADS[rebar, diameter], abs=0.6)
