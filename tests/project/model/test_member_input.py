import pytest

from calcs.project.errors import ProjectError
from tests.support.projects import project_from

HEAD = "format: 1\nproject: {name: P}\nactions: {G: permanent, Q: imposed}\n"
STEEL = "steel_members:\n  - {id: A, profile: IPE 200, %s}\n"
CONCRETE = "concrete_members:\n  - {id: A, section: [0.3, 0.5], %s}\n"
PUSHED = "length: 4, forces: {N: 10}, "


@pytest.mark.parametrize(
    ("entry", "place", "cause"),
    [
        (STEEL % "length: 4, loads: {Wind: {N: 1}}", "loads.Wind", "not a declared action"),
        (STEEL % "spans: [4], line_loads: {g: 1}", "line_loads.g", "Did you mean 'G'"),
        (STEEL % (PUSHED + "deflection: {values: {S: 1}}"), "values.S", "not a declared action"),
        (CONCRETE % "stages: [{name: a, spans: [4], line_loads: {X: 1}}]", "line_loads.X", "not a declared"),
        (STEEL.replace("200", "210") % PUSHED, "profile", "not a known profile"),
        (STEEL % "length: 4", "steel_members", "nothing acts on it"),
        (STEEL % "length: 4, forces: {N: 0}", "steel_members", "nothing acts on it"),
        (STEEL % "forces: {N: 1}", "length", "missing"),
        (STEEL % "length: 4, forces: {Mx: 1}", "Mx", "unknown key"),
        (STEEL % (PUSHED + "loads: {G: {N: 1}}"), "loads", "not both"),
        (STEEL % (PUSHED + "line_loads: {G: 1}"), "line_loads", "need `spans`"),
        (STEEL % (PUSHED + "self_weight: true"), "self_weight", "only on `spans`"),
        (STEEL % "length: 9, spans: [4, 4]", "spans", "add up to 8 m"),
        (STEEL % "spans: [7,5]", "spans", "comma"),
        (STEEL % "spans: [4, 4], line_loads: {G: [2,5]}", "line_loads.G", "comma"),
        (STEEL % "spans: [4, 4], line_loads: {G: [1, 2, 3]}", "line_loads.G", "3 values for 2 spans"),
        (STEEL % "spans: [4], line_loads: {G: 2 kN}", "line_loads.G", "kN/m"),
        (STEEL % "spans: [4], forces: {My: 5}", "forces", "found from the line loads"),
        (STEEL % "spans: [4], self_weight: false", "spans", "nothing loads"),
        (STEEL % "spans: [4], deflection: {value: 5}", "deflection", "it is calculated"),
        (STEEL % (PUSHED + "deflection: {value: 5, values: {G: 1}}"), "deflection", "give one of"),
        (STEEL % (PUSHED + "buckling: {y: 8, Cmy: 0.6}"), "Cmy", "sways"),
        (STEEL % (PUSHED + "stages: [{name: a, forces: {N: 1}}]"), "forces", "each stage has its own"),
        (STEEL % "stages: [{name: a, spans: 4}, {name: a, spans: 4}]", "name", "two stages"),
        (CONCRETE % (PUSHED + "buckling: {z: 8, psi_z: 0}"), "psi_z", "braced"),
        (CONCRETE % (PUSHED + "axis_distance: 150"), "axis_distance", "a third"),
        (CONCRETE % (PUSHED + "bars: {top: 1Ø20}"), "top", "each corner"),
        (CONCRETE % (PUSHED + "bars: {top: Ø20c/10}"), "top", "counted"),
        (CONCRETE % (PUSHED + "bars: {stirrups: 2Ø8}"), "stirrups", "spacing"),
        (CONCRETE % (PUSHED + "materials: {concrete: HM-20}"), "concrete", "plain"),
    ],
)
def test_a_member_that_could_be_misread_is_refused_by_name(entry, place, cause):
    with pytest.raises(ProjectError) as refused:
        project_from(HEAD + entry)
    (problem,) = refused.value.problems
    assert (problem.line, place in problem.field, cause in problem.message) == (5, True, True), problem


def test_members_are_read_as_engineers_type_them():
    entry = (
        STEEL.replace("IPE 200", "he200b")
        % "spans: ['5,5 m', 450cm], line_loads: {G: 0.2 t/m}, deflection: no"
    )
    (member,) = project_from(HEAD + entry).steel_members
    assert (member.profile, member.spans, member.overall_length) == ("HEB 200", (5.5, 4.5), 10)
    assert member.line_loads["G"] == pytest.approx((1.96133,))
    assert not member.deflection.required
