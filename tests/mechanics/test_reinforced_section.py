import pytest
from pytest import approx

from calcs.mechanics.reinforced_section import Layer, ReinforcedSection

SECTION = ReinforcedSection(0.3, 0.5, (Layer(0.05, 4e-4), Layer(0.45, 12e-4)), 20e3, 435e3, 200e6, 0.01)


def test_the_curve_runs_from_yielding_bars_to_uniform_compression():
    curve = list(SECTION.outline())
    assert curve[0] == approx((-16e-4 * 435e3, 8e-4 * 435e3 * 0.2))
    assert curve[-1] == approx((0.15 * 20e3 + 16e-4 * 400e3, -8e-4 * 400e3 * 0.2))
    assert SECTION.failure_plane(curve[0][0] - 1) is SECTION.failure_plane(curve[-1][0] + 1) is None


@pytest.mark.parametrize("axial", [-600, 0, 400, 1500, 2900, 3300, 3600])
def test_a_failure_plane_is_at_a_strain_limit_and_agrees_with_thin_strips(axial):
    strain, curvature = SECTION.failure_plane(axial)
    limits = (strain / 0.0035, (curvature * 0.45 - strain) / 0.01, (strain - curvature * 0.5 * 3 / 7) / 0.002)
    assert max(limits) == approx(1)
    forces = [(d, a * max(-435e3, min(435e3, 200e6 * (strain - curvature * d)))) for d, a in SECTION.layers]
    for depth in (0.5 * (k + 0.5) / 4000 for k in range(4000)):
        share = min(max((strain - curvature * depth) / 0.002, 0), 1)
        forces.append((depth, 20e3 * share * (2 - share) * 0.3 * 0.5 / 4000))
    assert sum(force for _, force in forces) == approx(axial, abs=0.01)
    moment = sum(force * (0.25 - depth) for depth, force in forces)
    assert SECTION.forces((strain, curvature))[1] == approx(moment, abs=0.01)
