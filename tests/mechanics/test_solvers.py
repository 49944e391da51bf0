from math import cos, exp, pi
from random import Random

import pytest

from calcs.mechanics.solvers import peak, root, solve_linear


def test_equations_with_a_zero_on_the_diagonal():
    assert solve_linear([[0, 2, 1, -1], [1, 0, 1, 4], [3, 1, 0, 1]]) == pytest.approx([1, -2, 3])


def test_singular_equations_give_no_answer():
    with pytest.raises(ArithmeticError):
        solve_linear([[1, 2, 3], [2, 4, 5]])


def test_a_root_from_either_side():
    assert root(lambda x: x * x - 2, 0, 3, 1e-9) == pytest.approx(2**0.5, abs=1e-9)
    assert root(cos, 3, 0, 1e-9) == pytest.approx(pi / 2, abs=1e-9)


@pytest.mark.parametrize(
    "shape",
    [lambda x: -x * x, lambda x: exp(-3 * x * x), lambda x: 4 * x - exp(4 * x), lambda x: min(x, -3 * x)],
    ids=["parabola", "bell", "skewed", "kinked"],
)
def test_a_peak_inside_or_at_either_end(shape):
    """Each shape peaks at zero."""
    random = Random(5)
    for _ in range(300):
        low = random.uniform(-2.5, 0.5)
        high = low + random.uniform(0.01, 2.5)
        place, height = peak(shape, low, high, 1e-4)
        assert place == pytest.approx(min(max(0, low), high), abs=0.01), (low, high)
        assert height == shape(place)
