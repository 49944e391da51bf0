"""Settlement by both models, overlapping bulbs and distortion. Settlements are in metres."""

from math import atan, hypot, pi, sqrt

import pytest

from tests.elements.footing.ground.pads import (
    STUDY,
    assert_compares,
    assert_ends,
    building,
    checks,
    clay,
    fill,
    footing,
    layers,
    rock,
    sand,
)

SAND = layers(sand(spt=20))
Z_I = 2**0.763


def burland(q, N=20, B=2, L=2):
    return (1.25 * L / (L + 0.25 * B)) ** 2 * q * B**0.7 * 1.71 / N**1.4 / 1000


def elastic(V, E, nu, area=4):
    return 1.2 * V * (1 - nu**2) / (1.25 * E * sqrt(area))


def under_centre(z, area=4):
    return 1 - (z / hypot(z, sqrt(area / pi))) ** 3


def settlement(ground, loads=None, **keys):
    return checks(ground, loads, **keys)["settlement"]


def test_sand_settles_on_its_real_area_in_the_persistent_situation():
    loads = {"G": {"N": 400, "My": 100}, "Q": {"N": 125}, "A": {"N": 900}}
    assert_compares(settlement(SAND, loads, size=[3, 2]), burland(600 / 6, L=3), 0.025)


def test_the_project_sets_the_limit():
    check = settlement(layers(sand(spt=7)), project={"limits": {"settlement": 15}})
    assert_compares(check, burland(112.5, 7), 0.015)
    assert check.status == "fail"


def test_blows_are_averaged_over_the_depth_of_influence():
    ground = layers(sand(0.5, spt=50), sand(1, spt=10), sand(spt=30))
    assert_compares(settlement(ground), burland(112.5, (10 + 30 * (Z_I - 1)) / Z_I), 0.025)


@pytest.mark.parametrize(("gap", "factor"), [(1, (2 - 1 / Z_I) / Z_I), (1.75, 1)])
def test_rock_within_the_depth_of_influence_reduces_it(gap, factor):
    assert_compares(settlement(layers(sand(0.5 + gap, spt=20), rock())), factor * burland(112.5), 0.025)


@pytest.mark.parametrize(("preload", "q"), [(60, 72.5), (112.5, 37.5), (300, 37.5)])
def test_preconsolidated_sand(preload, q):
    assert_compares(settlement(layers(sand(spt=20, preconsolidation=preload))), burland(q), 0.025)


def test_sand_under_water_settles_by_its_effective_pressure():
    assert_compares(settlement(SAND | {"water_table": 0}), burland(107.5), 0.025)


def test_a_pier_settles_by_its_net_pressure():
    assert_compares(settlement(SAND, pier={"height": 2.5}), burland(112.5 + 23 * 2.5 - 18 * 3), 0.025)


@pytest.mark.parametrize("soft", [clay(E="8 MPa"), fill(9, E="8 MPa")])
def test_a_soft_layer_under_sand_adds_its_own_settlement(soft):
    below = 1.2 * 112.5 * under_centre(3) * 2 / 8000
    assert_compares(settlement(layers(sand(2.5, spt=20), soft)), burland(112.5) + below, 0.025)


@pytest.mark.parametrize("spt", [3, None])
def test_loose_sand_below_the_depth_of_influence_is_not_ignored(spt):
    below = 1.2 * 112.5 * under_centre(3) * 2 / 2000
    ground = layers(sand(2.5, spt=20), sand(spt=spt, E="2 MPa"))
    assert_compares(settlement(ground), burland(112.5) + below, 0.025)


@pytest.mark.parametrize(("E", "counted"), [(1000, True), (20_000, False)])
def test_beyond_one_and_a_half_widths_only_a_very_soft_layer_counts(E, counted):
    below = 1.2 * 112.5 * under_centre(3.6) * 0.8 / E
    assert_compares(settlement(layers(sand(3.7, spt=20), clay(E=E))), burland(112.5) + counted * below, 0.025)


@pytest.mark.parametrize(
    ("layer", "nu"),
    [
        (sand(E="20 MPa", poisson=0.25), 0.25),
        (sand(E="20 MPa"), 0.3),
        (sand(E="20 MPa", spt=40, coarse=True), 0.3),
        (clay(E="20 MPa"), 0.15),
    ],
)
def test_the_elastic_model_with_creep(layer, nu):
    assert_compares(settlement(layers(layer)), elastic(450, 20_000, nu), 0.025)


def test_clay_shows_its_short_term_settlement():
    steps = {step.symbol: step.value for step in settlement(layers(clay(E="26 MPa", poisson=0.3))).steps}
    assert steps["s_cp"] == pytest.approx(elastic(450, 30_000, 0.5) / 1.2)


def test_layers_give_an_equivalent_modulus_over_two_widths():
    ground = layers(sand(1.5, E="40 MPa", poisson=0.2), clay(3, E="10 MPa", poisson=0.4), clay(E="1 MPa"))
    upper, lower = under_centre(0.5), 3 * under_centre(2.5)
    E = (upper + lower) / (upper / 40_000 + lower / 10_000)
    nu = (0.2 * upper + 0.4 * lower) / (upper + lower)
    assert_compares(settlement(ground), elastic(450, E, nu), 0.025)


def test_a_footing_ten_widths_long_spreads_its_load_as_a_strip():
    ground = layers(sand(1.5, E="40 MPa"), sand(E="10 MPa"))
    upper, lower = (2 / pi * (atan(0.5 / z) + 0.5 * z / (0.25 + z * z)) for z in (0.5, 1.5))
    E = (upper + lower) / (upper / 40_000 + lower / 10_000)
    assert_compares(settlement(ground, size=[1, 10]), elastic(525, E, 0.3, area=10), 0.025)


def test_rock_with_no_modulus_is_rigid():
    ground = layers(clay(1.5, E="10 MPa", poisson=0.15), rock())
    E = 10_000 * (1 + 3 * under_centre(2.5) / under_centre(0.5))
    assert_compares(settlement(ground), elastic(450, E, 0.15), 0.025)


def test_clay_is_elastic_only_up_to_its_unconfined_strength():
    """The net pressure is 103.5 kPa."""
    assert settlement(layers(clay(cu=52, E="20 MPa"))).status == "pass"
    assert_ends(settlement(layers(clay(cu=51, E="20 MPa"))), "not_verified", "special study")
    assert_ends(settlement(layers(clay(cu=None, qu=103, E="20 MPa"))), "not_verified", "special study")


def test_clay_yields_by_the_lesser_of_its_two_strengths():
    assert_ends(settlement(layers(clay(cu=40, qu=300, E="20 MPa"))), "not_verified", "special study")


def test_clay_is_elastic_only_up_to_its_preconsolidation():
    assert settlement(layers(clay(E="20 MPa", preconsolidation=113))).status == "pass"
    assert_ends(settlement(layers(clay(E="20 MPa", preconsolidation=112))), "not_verified", "special study")


def test_deep_clay_yields_under_the_stress_that_reaches_it():
    """Of the net pressure, 103.5 kPa, about 34 % reaches the clay."""
    assert settlement(layers(sand(2.5, spt=20), clay(cu=18, E="20 MPa"))).status == "pass"
    assert settlement(layers(sand(2.5, spt=20), clay(cu=17, E="20 MPa"))).status == "not_verified"


@pytest.mark.parametrize(
    ("ground", "words"),
    [
        (layers(sand()), "lacks E"),
        (layers(sand(spt=6, E="20 MPa")), "specialised study"),
        (layers(clay(spt=20), allowable_pressure=200), "lacks E"),
        (layers(sand(2.5, spt=20), clay()), "lacks E"),
        (layers(clay(cu=None, phi=25, E="20 MPa")), "lacks qu or cu"),
        (layers(sand(4.4, E="20 MPa")), "extend ground.layers"),
        (layers(sand(2, spt=20)), "extend ground.layers"),
    ],
)
def test_missing_data_or_ground_outside_both_models(ground, words):
    assert_ends(settlement(ground), "not_verified", words)


def test_the_reason_does_not_ask_for_an_spt_that_is_there():
    check = settlement(layers(clay(2, E="20 MPa"), sand(spt=20)))
    assert_ends(check, "not_verified", "lacks E")
    assert "is enough" not in check.reason.say("en")


@pytest.mark.parametrize("ground", [STUDY, layers(sand(), allowable_pressure=200), layers(rock())])
def test_without_stiffness_data_an_admissible_pressure_covers_movement(ground):
    found = checks(ground, neighbours=[{"distance": 5, "size": 2, "settlement": 20}])
    assert_ends(found["settlement"], "not_required", "covers settlement")
    assert_ends(found["distortion"], "not_required", "covers settlement")


def test_a_crust_of_rock_does_not_waive_the_settlement_of_the_clay_below():
    assert_ends(settlement(layers(rock(1), clay(phi=25))), "not_verified", "lacks E")


def mean_stress(distance):
    """Down to 4 m, at `distance` from the centre of a 2 m square, as a sum of Boussinesq point loads."""
    cells, depths = [(k + 0.5) / 20 - 1 for k in range(40)], [(k + 0.5) / 5 for k in range(20)]
    total = sum(z**3 / hypot(x - distance, y, z) ** 5 for x in cells for y in cells for z in depths)
    return 3 / (2 * pi) * total / 400 / 20


def pair(distance, ground=SAND, other=None, **keys):
    second = footing("B", {"G": {"N": 850}}, at=[0, distance], **(other or {}))
    return building(ground, [footing("A", at=[0, 0]), second], **keys)


def test_close_footings_add_each_others_stress():
    found, share = pair(2.5), mean_stress(2.5) / mean_stress(0)
    assert found["A"]["settlement"].demand - burland(112.5) == pytest.approx(burland(share * 225), rel=0.01)
    assert found["B"]["settlement"].demand - burland(225) == pytest.approx(burland(share * 112.5), rel=0.01)


def test_a_close_outside_footing_is_given_the_same_pressure():
    check = settlement(SAND, neighbours=[{"distance": 2.5, "size": 2, "settlement": 5}])
    assert check.demand / burland(112.5) - 1 == pytest.approx(mean_stress(2.5) / mean_stress(0), rel=0.01)


@pytest.mark.parametrize("x", [0, 0.7])
def test_footings_a_width_apart_settle_alone(x):
    places = {"A": [x, 0], "B": [round(x + 3.6, 1), 0]}
    found = building(SAND, [footing(id, at=at, size=[1.8, 1.8]) for id, at in places.items()])
    assert_compares(found["A"]["settlement"], burland(400 / 1.8**2 + 12.5, B=1.8, L=1.8), 0.025)


@pytest.mark.parametrize(
    ("structure", "n"),
    [("isostatic", 300), ("framed", 500), ("precast", 700), ("wall_sagging", 1000), ("wall_hogging", 2000)],
)
def test_distortion_between_two_footings(structure, n):
    found = pair(5, limits={"structure": structure})
    for id in "AB":
        assert_compares(found[id]["distortion"], burland(112.5) / 5, 1 / n)


def test_distortion_compares_one_combination_at_a_time():
    loads = {"G": {"N": 400}, "Q": {"N": 300}}
    found = building(SAND, [footing("A", loads, at=[0, 0]), footing("B", loads, at=[5, 0])])
    assert_compares(found["A"]["distortion"], 0, 1 / 500)


def test_distortion_takes_the_steepest_neighbour_on_any_side():
    others = [("B", [5, 0], 500), ("C", [0, -6], 1200), ("D", [-4, 0], 300)]
    footings = [footing("A", at=[0, 0]), *(footing(id, {"G": {"N": N}}, at=at) for id, at, N in others)]
    assert_compares(building(SAND, footings)["A"]["distortion"], burland(200) / 6, 1 / 500)


def test_distortion_to_outside_footings_finds_the_lightest_load_too():
    outside = [{"distance": 5, "size": 2, "settlement": 20}, {"distance": 8, "size": 2, "settlement": 0}]
    found = checks(SAND, {"G": {"N": 400}, "Q": {"N": 300}}, neighbours=outside)
    assert_compares(found["distortion"], (0.02 - burland(112.5)) / 5, 1 / 500)


def test_distortion_needs_a_neighbour_and_its_settlement():
    assert_ends(checks(SAND)["distortion"], "not_required", "no neighbour")
    found = pair(5, other={"ground": layers(clay())})
    assert_ends(found["A"]["distortion"], "not_verified", "neighbour B")
