"""A footing among the others: overlaps in plan, and the seismic ties."""

from collections.abc import Iterator
from math import dist

from calcs.codes import ncse02
from calcs.codes.practice import ground as practice
from calcs.elements.footing.base import slab_thickness
from calcs.elements.footing.ground.sliding import held_both_ways
from calcs.elements.footing.pad import Pad
from calcs.mechanics import arithmetic
from calcs.project.model.ground import Seismic
from calcs.trace.check import Check, Comparison, Group
from calcs.trace.sheet import Sheet, shared
from calcs.trace.source import MECHANICS
from calcs.trace.step import constant, given
from calcs.trace.text import Text
from calcs.trace.units import COUNT, RATIO, M
from calcs.trace.verdict import Fails, MissingData, NotRequired

_OVERLAP = Text("Solape en planta", "Overlap in plan")
_SEPARATE = Text(
    "Reducir o desplazar las zapatas, o sustituirlas por una combinada, que el programa no calcula.",
    "Shrink or move the footings, or replace them by a combined one, which the program does not design.",
)
_OVERLAPS = Text(
    "La zapata {id} se solapa en planta con {others}.", "The footing {id} overlaps {others} in plan."
)
_REACH = Text(
    "Lo que ocupan esta zapata y {id} entre sus centros",
    "What this footing and {id} take up between their centres",
)
_APART = Text(
    "Distancia al centro de {id}, en la dirección que las separa",
    "Distance to the centre of {id}, along the axis that parts them",
)
_SIDE_OF = Text("Lado de {id} en esa dirección", "Side of {id} along that axis")
_TIES = Text("Atado sísmico", "Seismic ties")
_ADD_TIES = Text(
    "Atar la zapata con vigas en dos direcciones.", "Tie the footing with beams in two directions."
)
_NO_POSITION = Text(
    "Falta la posición de la zapata (at) para comprobar su atado.",
    "The footing's position (at) is needed to check its ties.",
)
_NO_ACCELERATION = Text(
    "Hay acciones sísmicas y falta la aceleración: añádase seismic: {ac: ...}.",
    "There are seismic actions and no acceleration: add seismic: {ac: ...}.",
)
_EXEMPT = Text(
    "La NCSE-02 no es obligatoria con una aceleración menor que 0,04 g ni en construcciones de "
    "importancia moderada.",
    "NCSE-02 is not mandatory below 0.04 g, nor for buildings of moderate importance.",
)
_BASIC = Text("Aceleración sísmica básica, en g", "Basic seismic acceleration, in g")
_GROUND = Text("Coeficiente del terreno", "Ground coefficient")
_SPAN = Text("Mayor luz hasta una zapata vecina", "Longest span to a neighbour")
_HELD = Text("Direcciones con viga o solera", "Directions with a beam or a slab")


def layout_checks(pad: Pad) -> Iterator[Check]:
    foundation = pad.site.foundation
    if foundation.near(pad.site.id):
        yield overlap_check(pad)
    if foundation.seismic:
        seismic = foundation.project.seismic
        yield Check("ties", _TIES, ncse02.TIES, Group.DETAILING, _ADD_TIES, _ties, (pad, seismic))


def overlap_check(pad: Pad) -> Check:
    return Check("overlap", _OVERLAP, MECHANICS, Group.DETAILING, _SEPARATE, _overlap, (pad,))


@shared
def design_acceleration(s: Sheet, seismic: Seismic) -> float:
    if seismic.ac is not None:
        return given(seismic.ac, "a_c", RATIO, ncse02.design_acceleration.title)
    a_b, C = given(seismic.ab or 0, "a_b", RATIO, _BASIC), given(seismic.C or 0, "C", RATIO, _GROUND)
    rho = s.read(ncse02.importance_factor, 1.3 if seismic.importance == "special" else 1.0)
    return s.step(ncse02.design_acceleration, s.step(ncse02.soil_amplification, C, rho, a_b), rho, a_b)


def _overlap(s: Sheet, _: None, pad: Pad) -> Comparison:
    foundation = pad.site.foundation
    others = [foundation.pads[id] for id in foundation.near(pad.site.id) if id in foundation.pads]
    if clashes := [other.site.id for other in others if pad.gap_to(other) < -1e-9]:
        raise Fails(_OVERLAPS.fill(id=pad.site.id, others=", ".join(clashes)))
    if not others:
        return 0.0, 1.0  # only while sizing, before any neighbour has a size
    closest = min(others, key=pad.gap_to)
    here, there, id = pad.centre, closest.centre, closest.site.id
    assert here and there
    axis = max((0, 1), key=lambda i: abs(there[i] - here[i]) / (pad.sides[i] + closest.sides[i]))
    side = given(closest.sides[axis], f"L_{'xy'[axis]},{closest.site.number}", M, _SIDE_OF.fill(id=id))
    reach = s.step(arithmetic.mean, pad.sides[axis], side, symbol="d_min", title=_REACH.fill(id=id))
    return reach, given(abs(there[axis] - here[axis]), "d_0", M, _APART.fill(id=id))


def _ties(s: Sheet, _: None, pad: Pad, seismic: Seismic | None) -> Comparison:
    if seismic is None:
        raise MissingData(_NO_ACCELERATION)
    foundation, id = pad.site.foundation, pad.site.id
    a_c = design_acceleration(s, seismic)
    if seismic.ab is None:
        applies = s.holds(practice.may_be_seismic, a_c, constant(0.032))
    else:
        applies = s.holds(ncse02.applies, given(seismic.ab, "a_b", RATIO, _BASIC), constant(0.04))
    if seismic.importance == "moderate":
        s.remark(ncse02.moderate_importance)
    if seismic.importance == "moderate" or not applies:
        raise NotRequired(_EXEMPT)
    if id not in foundation.positions:
        raise MissingData(_NO_POSITION)
    beams = foundation.beams_at[id]
    held = 2 if held_both_ways([foundation.direction(beam) for beam in beams]) else min(len(beams), 1)
    if beams:
        s.remark(ncse02.tied_by, beams=", ".join(beam.id for beam in beams))
    slab = slab_thickness(pad)
    if held < 2 and slab and s.holds(ncse02.slab_may_tie, a_c, constant(0.16)):
        at = foundation.positions
        span = given(
            max((dist(at[id], at[other]) for other in foundation.adjacent(id)), default=0), "L_max", M, _SPAN
        )
        held = 2 if s.holds(ncse02.slab_is_thick_enough, slab, s.step(ncse02.least_slab, span)) else held
    return s.read(ncse02.directions_needed, 2), given(held, "n", COUNT, _HELD)
