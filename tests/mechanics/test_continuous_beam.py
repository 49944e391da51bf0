import random
from itertools import pairwise, product

import pytest
from pytest import approx

from calcs.mechanics.continuous_beam import patterns, reactions, solve


def test_three_equal_spans_give_the_tabulated_coefficients():
    spans = solve([1, 1, 1], [1, 1, 1])
    assert reactions(spans) == approx([0.4, 1.1, 1.1, 0.4])
    assert [span.end_moment for span in spans] == approx([-0.1, -0.1, 0])
    assert [span.moment(span.turning_point()) for span in spans] == approx([0.08, 0.025, 0.08])


def test_two_equal_spans_deflect_as_propped_cantilevers():
    span = solve([1, 1], [1, 1])[0]
    assert span.deepest() == approx(0.4215, abs=1e-3)
    assert span.deflection(span.deepest()) == approx(1 / 184.6, rel=1e-3)


def random_beam(seed):
    pick = random.Random(seed)
    lengths = [pick.uniform(1, 9) for _ in range(pick.randint(2, 5))]
    return lengths, [sorted((pick.uniform(-20, 30), pick.uniform(-20, 30))) for _ in lengths]


@pytest.mark.parametrize("seed", range(10))
def test_any_beam_is_in_equilibrium_and_has_no_kink(seed):
    lengths, ranges = random_beam(seed)
    spans, step = solve(lengths, [high for _, high in ranges]), 1e-7
    assert sum(reactions(spans)) == approx(sum(span.load * span.length for span in spans))
    for left, right in pairwise(spans):
        assert left.moment(left.length) == approx(right.moment(0))
        assert -left.deflection(left.length - step) / step == approx(right.deflection(step) / step, abs=1e-3)


@pytest.mark.parametrize("seed", range(10))
def test_the_few_patterns_give_the_envelope_of_all(seed):
    lengths, ranges = random_beam(seed)

    def extremes(some, number, effect, x):
        beams = (solve(lengths, [pair[on] for pair, on in zip(ranges, one, strict=True)]) for one in some)
        values = [getattr(beam[number], effect)(x) for beam in beams]
        return min(values), max(values)

    every = list(product((False, True), repeat=len(lengths)))
    for (number, length), effect, k in product(
        enumerate(lengths), ("moment", "shear", "deflection"), range(11)
    ):
        at = (number, effect, length * k / 10)
        assert extremes(patterns(len(lengths), number), *at) == approx(extremes(every, *at), abs=1e-9)
