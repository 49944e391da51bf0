"""Which case governs a check, and how the check ends."""

from itertools import combinations
from math import inf, nan

import pytest

from calcs.trace.check import Check, Group, ratio, run_checks
from calcs.trace.sheet import Recorder
from calcs.trace.step import given
from calcs.trace.text import Text
from calcs.trace.units import DEG, KN, M2, RATIO, deg
from calcs.trace.verdict import Fails, MissingData, NotRequired, OutsideMethod, Verdict
from tests.trace import toy


def run(work, cases=(None,)):
    return run_checks([Check("toy", toy.WORDS, toy.SOURCE, Group.GROUND, toy.WORDS, work, (), cases)])[0]


def force(number):
    return given(number, "F", KN, None)


def over(*outcomes):
    """A check whose cases, numbered from 0, end in these ways."""

    def work(s, case):
        outcome = outcomes[int(case.name)]
        if isinstance(outcome, Verdict):
            raise outcome
        return force(outcome[0]), force(outcome[1])

    return run(work, [toy.Case(str(number)) for number in range(len(outcomes))])


FROM_BEST_TO_WORST = [
    (NotRequired(toy.WORDS, 99), "not_required"),
    ((0, 0), "pass"),
    ((900, 1000), "pass"),
    ((1, 1), "pass"),
    (MissingData(toy.WORDS, 0.1), "not_verified"),
    (OutsideMethod(toy.WORDS, 50), "not_verified"),
    ((1004, 1000), "fail"),
    ((70, 1), "fail"),
    (Fails(toy.WORDS), "fail"),
    ((3, 0), "fail"),
    (Fails(toy.WORDS, 8), "fail"),
]


def test_the_worse_of_any_two_outcomes_governs_in_either_order():
    for (better, _), (worse, status) in combinations(FROM_BEST_TO_WORST, 2):
        first, last = over(worse, better), over(better, worse)
        assert (first.case.name, first.status) == ("0", status)
        assert (last.case.name, last.status) == ("1", status)


def test_the_first_of_equal_cases_governs():
    assert over((1, 4), (1, 2), (2, 4)).case.name == "1"


def test_a_comparison_keeps_its_figures_unrounded():
    result = over((1004, 1000))
    assert (result.demand, result.capacity, result.utilisation, result.reason) == (1004, 1000, 1.004, None)


def test_only_the_noise_of_floating_point_is_forgiven():
    assert over((0.1 + 0.2, 0.3)).status == "pass"
    assert over((1.000001, 1)).status == "fail"


@pytest.mark.parametrize("comparison", [(5, 0), (5, -1), (0, -1), (-5, -10)])
def test_no_capacity_fails_with_no_utilisation(comparison):
    result = over(comparison)
    assert (result.status, result.utilisation, ratio(comparison)) == ("fail", None, inf)
    assert result.reason.say("en") == "There is no capacity."


@pytest.mark.parametrize("comparison", [(nan, 1), (1, nan), (1, inf), (inf, inf), (-inf, 1)])
def test_what_is_not_a_number_never_passes(comparison):
    result = over((1, 2), comparison)
    assert (result.status, result.case.name, result.demand) == ("not_verified", "1", None)


@pytest.mark.parametrize(
    "step",
    [
        lambda s: s.step(toy.pressure, force(10), given(0, "A", M2, None)),
        lambda s: s.step(toy.pressure, force(1e300), given(1e-300, "A", M2, None)),
        lambda s: s.step(toy.root, given(-1, "x", RATIO, None)),
    ],
    ids=["division by zero", "overflow", "root of a negative"],
)
def test_arithmetic_that_gives_no_number_is_not_verified(step):
    result = run(lambda s, case: (step(s), force(1)), [toy.Case("a"), toy.Case("b")])
    assert (result.status, result.utilisation) == ("not_verified", None)
    assert "gives no number" in result.reason.say("en")


def test_a_formula_out_of_its_range_is_not_verified_and_says_the_range():
    one = given(1, "k", RATIO, None)
    result = run(lambda s, case: (s.step(toy.ranged, one, one, given(46 * deg, "phi", DEG, None)), one))
    assert result.status == "not_verified"
    assert "“The factor”, which needs phi ≤ 45° and k ≥ 0.5" in result.reason.say("en")
    assert "«Factor», que exige phi ≤ 45° y k ≥ 0,5" in result.reason.say("es")


def test_a_number_worked_out_beside_the_sheet_cannot_be_compared():
    with pytest.raises(TypeError, match="no datum"):
        run(lambda s, case: (force(1) * 2, force(3)))


def test_only_the_governing_case_is_recorded():
    recorded = []

    def work(s, case):
        if isinstance(s, Recorder):
            recorded.append(case.name)
        return s.step(toy.pressure, force(int(case.name)), given(2, "A", M2, None)), force(9)

    result = run(work, [toy.Case(name) for name in "385"])
    assert recorded == ["8"]
    assert [step.value for step in result.steps] == [4]


def test_a_verdict_keeps_the_steps_that_its_reason_quotes():
    def work(s, case):
        s.step(toy.root, given(4, "x", RATIO, None))
        raise Fails(
            Text("Es {p}.", "It is {p}.").fill(p=s.step(toy.pressure, force(5), given(2, "A", M2, None)))
        )

    result = run(work)
    assert [step.symbol for step in result.steps] == ["p"]
    assert (result.reason.say("es"), result.reason.say("en")) == ("Es 2,5\u00a0kPa.", "It is 2.5\u00a0kPa.")
