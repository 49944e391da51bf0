"""Sliding, alone and in a group."""

from math import radians, tan

import pytest

from tests.elements.footing.ground.pads import (
    STUDY,
    assert_compares,
    assert_ends,
    building,
    checks,
    clay,
    footing,
    layers,
    sand,
)

PUSHED = {"G": {"N": 400}, "Q": {"N": 200}, "W": {"Vx": 30, "Vy": -40}}
FRICTION = tan(radians(22.5))


def ties(*pairs):
    return [{"id": a + b, "type": "tie", "between": [a, b], "section": [0.4, 0.4]} for a, b in pairs]


def pushed(id, at, N=400, keys=None, **wind):
    return footing(id, {"G": {"N": N}, "W": wind or {"N": 0}}, at=at, **(keys or {}))


@pytest.mark.parametrize(
    ("ground", "delta"),
    [
        (STUDY, 22.5),
        (STUDY | {"base_friction": 18}, 18),
        (layers(sand(phi=36, cohesion=20), phi=20), 27),
        (layers(sand(0.5, phi=40), sand(phi=28)), 21),
        (layers(sand(phi=None, spt=20), phi=32), 24),
    ],
)
def test_friction_resists_the_resultant_without_the_variable_load(ground, delta):
    assert_compares(checks(ground, PUSHED)["sliding.drained"], 50, 450 * tan(radians(delta)) / 1.5)


def test_an_extraordinary_situation_takes_its_own_factor():
    found = checks(STUDY, {"G": {"N": 400}, "E": {"Vx": 160, "N": 50}})
    assert_compares(found["sliding.drained"], 160, 400 * FRICTION / 1.1)


def test_water_takes_weight_off_the_base():
    assert_compares(checks(STUDY | {"water_table": 0}, PUSHED)["sliding.drained"], 50, 430 * FRICTION / 1.5)


@pytest.mark.parametrize("ground", [STUDY | {"cu": 60}, layers(clay()), layers(clay(cu=None, qu=120))])
def test_adhesion_acts_on_the_equivalent_area(ground):
    area = (2 - 30 / 450) * (2 - 40 / 450)
    assert_compares(checks(ground, PUSHED)["sliding.undrained"], 50, 60 * area / 1.5)


def test_without_friction_data_any_force_is_not_verified():
    ground = {"allowable_pressure": 200}
    assert_ends(checks(ground, {"G": {"N": 400, "Vx": 1}})["sliding.drained"], "not_verified", "ground.phi")
    assert_ends(checks(ground)["sliding.drained"], "not_required", "no horizontal force")


def test_a_friction_angle_of_zero_is_taken_as_not_given():
    assert_ends(checks(STUDY | {"phi": 0}, PUSHED)["sliding.drained"], "not_verified", "ground.phi")


def test_a_footing_that_lifts_fails():
    assert_ends(checks(STUDY, {"G": {"N": -60, "Vx": 5}})["sliding.drained"], "fail", "lifts")


def test_linked_footings_slide_together_and_the_others_alone():
    footings = [
        pushed("A", [0, 0], 50, Vx=100),
        pushed("B", [5, 0], Vx=-20, Vy=60),
        pushed("C", [5, 5]),
        pushed("D", [0, 5], 50, Vx=100),
    ]
    found = building(STUDY, footings, beams=ties("AB", "BC"))
    for id in "ABC":
        assert_compares(found[id]["sliding.drained"], 100, 1000 * FRICTION / 1.5)
    assert_compares(found["D"]["sliding.drained"], 100, 100 * FRICTION / 1.5)
    assert [id for id in "ABCD" if "sliding.across" in found[id]] == ["A", "C"]


def test_a_beam_does_not_hold_a_footing_across_itself():
    found = building(STUDY, [pushed("A", [0, 0], 50, Vx=50), pushed("B", [3, 4])], beams=ties("AB"))
    assert found["A"]["sliding.drained"].status == "pass"
    assert_compares(found["A"]["sliding.across"], 50 * 0.8, 100 * FRICTION / 1.5)


def test_a_beam_is_checked_for_the_force_that_it_transfers():
    found = building(STUDY, [pushed("A", [0, 0], 50, Vx=100), pushed("B", [5, 0])], beams=ties("AB"))
    assert found["AB"]["compression"].demand == pytest.approx(1.6 * (100 - 100 * FRICTION / 1.5))


def test_a_slab_links_every_footing_and_carries_the_surplus():
    found = building(STUDY, [pushed("A", [0, 0], 50, Vx=100), pushed("B", [5, 0])], slab={"thickness": 0.2})
    assert_compares(found["B"]["sliding.drained"], 100, 590 * FRICTION / 1.5)
    assert found["A"]["sliding.slab"].demand == pytest.approx(1.6 * (100 - 120 * FRICTION / 1.5))
    assert found["A"]["sliding.slab"].capacity < 0.7 * 300 * 25 ** (2 / 3) / 1.5 * 0.2 * 2 * 1.0001
    assert found["B"]["sliding.slab"].demand == 0


def test_a_group_on_two_soils_adds_adhesion_and_friction():
    footings = [pushed("A", [0, 0], Vx=90, My=-45, keys={"ground": {"cu": 20}}), pushed("B", [5, 0])]
    found = building(STUDY, footings, beams=ties("AB"))
    assert_compares(found["B"]["sliding.undrained"], 90, (20 * 4 + 450 * FRICTION) / 1.5)


def test_a_group_names_the_footing_that_lacks_friction():
    footings = [pushed("A", [0, 0], Vx=10, keys={"ground": {"phi": 30}}), pushed("B", [5, 0])]
    found = building({"allowable_pressure": 200}, footings, beams=ties("AB"))
    assert_ends(found["A"]["sliding.drained"], "not_verified", "under B")


def test_a_footing_that_lifts_gives_its_group_nothing():
    found = building(STUDY, [pushed("A", [0, 0], N=-80, Vx=50), pushed("B", [5, 0])], beams=ties("AB"))
    assert_compares(found["B"]["sliding.drained"], 50, 450 * FRICTION / 1.5)
    assert found["A"]["uplift"].status == "fail"


def test_a_large_group_is_summed_without_listing_its_footings():
    footings = [pushed(f"Z{n}", [5 * (n % 8), 5 * (n // 8)], Vx=10) for n in range(64)]
    check = building(STUDY, footings, slab={"thickness": 0.2})["Z9"]["sliding.drained"]
    assert_compares(check, 640, 64 * 470 * FRICTION / 1.5)
    assert len(check.steps) < 20
