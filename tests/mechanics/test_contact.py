"""Contact pressure, checked by an integration that shares nothing with the product's."""

from random import Random

import pytest

from calcs.mechanics.contact import plane_with_lift_off
from calcs.mechanics.polygons import moments, positive_part, rectangle, resultant


def integrals(sides, plane, strips=2000):
    """Of the positive part, times 1, x and y: exact along x, and by the midpoint rule along y."""
    (a, b, c), half, reach = plane, sides[0] / 2, sides[1] / 2
    dry = -(a + abs(b) * half) / c
    low, high = (max(-reach, dry), reach) if c > 0 else (-reach, min(reach, dry))
    width, totals = (high - low) / strips, [0.0, 0.0, 0.0]
    for k in range(strips):
        y = low + (k + 0.5) * width
        zero = -(a + c * y) / b
        left, right = (max(-half, zero), half) if b > 0 else (-half, min(half, zero))
        p, q = a + c * y + b * left, a + c * y + b * right
        force = (p + q) / 2 * (right - left) * width
        totals[0] += force
        totals[1] += force * (left + (right - left) * (p + 2 * q) / (3 * (p + q)))
        totals[2] += force * y
    return totals


def test_the_pressure_balances_the_load_wherever_it_stands():
    random = Random(3)
    for _ in range(200):
        sides, load = (random.uniform(0.3, 8), random.uniform(0.3, 8)), 10 ** random.uniform(-2, 5)
        shares = [random.choice([random.random(), 1e-5, 1 / 3, 0.5, 1 - 1e-4]) for _ in sides]
        e = tuple(
            random.choice((1, -1)) * share * side / 2 for share, side in zip(shares, sides, strict=True)
        )
        force, *about = integrals(sides, plane_with_lift_off(sides, load, e))
        assert force == pytest.approx(load, rel=1e-5), (sides, e)
        assert [moment / force for moment in about] == pytest.approx(e, abs=1e-5), (sides, e)


def test_within_the_kern_it_is_the_linear_solution():
    assert plane_with_lift_off((2, 3), 600, (0.1, -0.2)) == pytest.approx((100, 60 / 2, -120 / 4.5))


def test_the_moments_of_a_rectangle():
    assert moments(rectangle(0, 2, 0, 3)) == pytest.approx((6, 6, 9, 8, 9, 18))


def test_a_plane_cuts_a_corner_off():
    square = rectangle(0, 2, 0, 2)
    assert sorted(positive_part(square, (1, -1, -1))) == [(0, 0), (0, 1), (1, 0)]
    assert resultant(square, (1, -1, -1)) == pytest.approx((1 / 6, 1 / 24, 1 / 24))


def test_a_plane_in_tension_everywhere_carries_nothing():
    assert resultant(rectangle(0, 2, 0, 2), (-1, 0, 0)) == (0, 0, 0)
