import pytest

from tests.support.projects import project_from, refusal

PROJECT = """\
format: 1
project: {{name: Nave}}
ground: {{allowable_pressure: 200}}
actions: {{G: permanent}}
footings:
  - id: R12 # 30x30
    column: {{size: 0.3}}
    loads: {{G: {{N: 200}}}}
    {}
"""
BEAM = "beams:\n  - id: V\n    type: tie\n    between: [A, B]\n    bars:\n      stirrups: Ø8 # c/20"
MEMBER = "concrete_members:\n  - id: V\n    bars:\n      stirrups: Ø8 #c/20"


@pytest.mark.parametrize(
    "bars",
    [
        *("Ø12 #c/30", "Ø12 # 20x20", "Ø12 #20x20", "Ø12   # 20 × 20 cm", "fi12 # C/20", "1Ø12 # a 20"),
        *("Ø12 # 20", "Ø12 #0,20", "Ø12 # 200 mm", "Ø12 # cada 15", "Ø12 #@200", "Ø12 # 20/20"),
        *("Ø12 # 20 en ambas direcciones", "Ø12 # de 15x15", "Ø12 #Ø12c/20", "Ø12 # 20 # inferior"),
    ],
)
def test_a_spacing_behind_the_mesh_sign_is_refused(bars):
    (problem,) = refusal(PROJECT.format(f"bars: {bars}"))
    assert (problem.line, problem.field) == (9, "footings[R12].bars")
    assert "Ø12c/20" in problem.message


@pytest.mark.parametrize(
    ("more", "field"),
    [
        ("bars:\n      top_x: Ø12 # c/30", "footings[R12].bars.top_x"),
        ("\nfooting_defaults:\n  Bars: Ø12 # c/30", "footing_defaults.Bars"),
        ("\n" + BEAM, "beams[V].bars.stirrups"),
        ("\n" + MEMBER, "concrete_members[V].bars.stirrups"),
    ],
)
def test_in_every_field_of_bars(more, field):
    assert [p.field for p in refusal(PROJECT.format(more)) if "would be lost" in p.message] == [field]


def test_a_mesh_sign_before_the_bars():
    assert "no # before it" in refusal(PROJECT.format("bars: #Ø12c/20"))[0].message


@pytest.mark.parametrize(
    "bars",
    [
        *("Ø12 # as on site", "Ø12 # a confirmar", "Ø12 # 2 options were tried", "Ø12 # 21/12/2026"),
        *("Ø12 #2nd try", "Ø12c/20 # 20x20", "Ø12c/20 #20x20", "8Ø12 # c/20", "'Ø12' # c/20"),
    ],
)
def test_ordinary_comments(bars):
    assert project_from(PROJECT.format(f"bars: {bars}")).footings[0].bars.x.diameter == 0.012
