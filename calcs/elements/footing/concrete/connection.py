"""The column's starters or anchor bolts inside the footing."""

from typing import NamedTuple

from calcs.codes.members import member_code
from calcs.codes.practice import concrete as practice
from calcs.elements.footing.column import column_forces
from calcs.elements.footing.concrete.bending import strengths
from calcs.elements.footing.concrete.mat import Mat
from calcs.elements.footing.concrete.sections import face
from calcs.elements.footing.ground.equilibrium import column_to_edge
from calcs.elements.footing.pad import AXES, SIDES, Site
from calcs.elements.footing.soil import TOLERANCE
from calcs.mechanics import arithmetic
from calcs.mechanics.bars import bar_area
from calcs.project.combinations import Combination
from calcs.trace.check import Comparison
from calcs.trace.sheet import Sheet, shared
from calcs.trace.step import given
from calcs.trace.text import Text
from calcs.trace.units import COUNT, MM
from calcs.trace.verdict import MissingData, NotRequired

_COUNT = Text("Número de esperas o pernos", "Number of starters or bolts")
_DIAMETER = Text("Diámetro de las esperas o pernos", "Diameter of the starters or bolts")
_LENGTH = Text("Longitud embebida de los pernos", "Embedded length of the bolts")
_EMBEDDED = Text("Longitud embebida", "Embedded length")
_NO_PULL = Text("El pilar no tira de la zapata.", "The column does not pull on the footing.")
_UNKNOWN = Text(
    "El pilar tira de la zapata (N = {N}): indíquense sus esperas (column.starters) o sus pernos "
    "(column.anchors).",
    "The column pulls on the footing (N = {N}): give its column.starters or column.anchors.",
)


class Dowels(NamedTuple):
    number: float
    diameter: float
    length: float | None  # starters reach down to the mat


@shared
def dowels(s: Sheet, site: Site) -> Dowels | None:
    column = site.spec.column
    bars = column.anchors or column.starters
    if bars is None or bars.count is None or bars.diameter is None:
        return None
    length = given(column.anchors.length, "l_a", MM, _LENGTH) if column.anchors else None
    return Dowels(
        given(bars.count, "n_a", COUNT, _COUNT), given(bars.diameter, "phi_a", MM, _DIAMETER), length
    )


def _room(s: Sheet, mat: Mat) -> float:
    x, y = (layer.level.diameter if (layer := mat.layers.get((axis, False))) else 0.0 for axis in (0, 1))
    return s.step(practice.room_above_mat, mat.pad.h, mat.pad.site.bottom_cover, x, y)


def room(s: Sheet, _: None, mat: Mat) -> Comparison:
    """Bolts need their own length; starters, the whole basic anchorage length."""
    site = mat.pad.site
    bars = dowels(s, site)
    assert bars is not None
    if bars.length:
        return bars.length, _room(s, mat)
    length = site.code.anchorage_length(s, site.grades, bars.diameter, True)
    if site.foundation.seismic:
        length = s.step(member_code(site.code.name).seismic_anchorage, length, bars.diameter)
    return length, _room(s, mat)


def _pull(s: Sheet, combination: Combination, mat: Mat) -> tuple[Dowels, float, float, float]:
    """The dowels, their embedded length, the axial force, and the tension that counts the moments too."""
    site = mat.pad.site
    N, _, M = column_forces(s, site, combination)
    if N >= -TOLERANCE:
        raise NotRequired(_NO_PULL)
    bars = dowels(s, site)
    if bars is None:
        raise MissingData(_UNKNOWN.fill(N=N), -N * 1e-9)
    length = _room(s, mat)
    x, y = (
        face(s, site, axis)
        if site.plate
        else s.step(practice.starter_lever, site.column[axis], sub=AXES[axis])
        for axis in (0, 1)
    )
    if bars.length:
        length = s.step(arithmetic.lesser, bars.length, length, symbol="l_ef", title=_EMBEDDED)
    return bars, length, N, s.step(practice.anchor_tension, N, M[0], x, M[1], y)


def pull_out(s: Sheet, combination: Combination, mat: Mat) -> Comparison:
    site, (bars, length, _, tension) = mat.pad.site, _pull(s, combination, mat)
    area = s.step(bar_area, bars.number, bars.diameter, sub="a")
    basic = site.code.anchorage_length(s, site.grades, bars.diameter, True)
    return tension, s.step(
        practice.bond_resistance, area, strengths(s, mat.pad, combination).f_yd, length, basic
    )


def cone(s: Sheet, combination: Combination, mat: Mat) -> Comparison:
    """One cone about the column's axis: the spread of the dowels, which would enlarge it, is not known."""
    _, length, N, tension = _pull(s, combination, mat)
    edges = [column_to_edge(s, mat.pad, axis, sign) for axis, sign in sorted(SIDES)]
    factor = s.step(practice.cone_factor, s.step(practice.cone_area, length, *edges), length, *edges)
    f = strengths(s, mat.pad, combination)
    return s.step(practice.cone_tension, N, tension), s.step(
        practice.cone_resistance, f.f_ck, length, factor, f.gamma_c
    )
