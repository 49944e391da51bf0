"""Sliding of a footing alone, or of the group that it is linked to."""

from collections.abc import Iterator
from typing import NamedTuple

from calcs.codes.cte import stability as cte
from calcs.codes.practice import ground as practice
from calcs.elements.footing.base import base_forces, require_compression, slab_thickness
from calcs.elements.footing.column import column_forces
from calcs.elements.footing.foundation import Foundation
from calcs.elements.footing.ground.imprint import base_imprint, equivalent_area, horizontal_force
from calcs.elements.footing.pad import Pad, by_axis
from calcs.elements.footing.soil import undrained_strength
from calcs.mechanics import arithmetic, statics
from calcs.project.combinations import Combination
from calcs.project.model.base import Pair
from calcs.trace.check import Check, Comparison, Group
from calcs.trace.sheet import Sheet, shared
from calcs.trace.source import PRACTICE
from calcs.trace.step import constant, given
from calcs.trace.text import Text
from calcs.trace.units import DEG, KN
from calcs.trace.verdict import MissingData, NotRequired, Verdict

PARALLEL = 0.5  # beams less than 30° apart hold a footing in one direction only
_LISTED = 60  # a larger group's sums are given without their terms

_TITLES = {
    False: Text("Deslizamiento con drenaje", "Sliding, drained"),
    True: Text("Deslizamiento sin drenaje", "Sliding, undrained"),
}
_ACROSS = Text("Deslizamiento transversal a las vigas", "Sliding across the beams")
_THROUGH_SLAB = Text("Fuerza que transmite la solera", "Force that the slab transfers")
_REMEDY = Text(
    "Aumentar el peso o la planta, o atar la zapata a otras.",
    "Add weight or plan, or tie the footing to others.",
)
_THICKER = Text("Aumentar la solera o la zapata.", "Use a thicker slab or a larger footing.")
_NO_FRICTION = Text(
    "Hay fuerza horizontal y falta el rozamiento bajo {id}: añádase ground.phi, ground.base_friction o el "
    "phi del estrato.",
    "There is a horizontal force and no friction under {id}: add ground.phi, ground.base_friction or the "
    "layer's phi.",
)
_NO_FORCE = Text("No hay fuerza horizontal.", "There is no horizontal force.")
_BY_FRICTION = Text("Rozamiento de {id}, con su V′", "Friction of {id}, under its own V′")
_BY_ADHESION = Text("Adherencia de {id}: c_u·B*·L*", "Adhesion of {id}: c_u·B*·L*")
_GROUP_FORCE = by_axis(
    "Fuerza horizontal del conjunto según {axis}", "Horizontal force of the group along {axis}"
)
_GROUP_RESULTANT = Text(
    "Fuerza horizontal resultante del conjunto", "Resultant horizontal force of the group"
)
_SURPLUS = Text(
    "Fuerza horizontal que la zapata no resiste por sí sola",
    "Horizontal force that the footing cannot take alone",
)
_LEAST = Text("La menor de ambas resistencias", "The lesser of the two resistances")


class Share(NamedTuple):
    """One footing's part in its group."""

    H: Pair
    resistance: float | None  # None without friction data
    V: float


def sliding_checks(pad: Pad, linked: bool = True) -> Iterator[Check]:
    """Unless `linked`, the footing is taken as standing alone."""
    foundation = pad.site.foundation
    cases, group = foundation.combinations.ground, foundation.groups[pad.site.id]
    alone = not linked or len(group) == 1
    members = [pad] if alone else [foundation.pads[id] for id in group]
    for undrained in (False, True) if any(map(_has_cu, members)) else (False,):
        id = "sliding.undrained" if undrained else "sliding.drained"
        work, arguments = (_alone, (pad, undrained)) if alone else (in_group, (foundation, group, undrained))
        yield Check(id, _TITLES[undrained], cte.SLIDING, Group.GROUND, _REMEDY, work, arguments, cases)
    if not alone:
        yield from link_checks(pad)


def link_checks(pad: Pad) -> Iterator[Check]:
    """What a linked footing must still do for itself. Beams check what they transfer."""
    foundation = pad.site.foundation
    cases = foundation.combinations.ground
    directions = [foundation.direction(beam) for beam in foundation.beams_at[pad.site.id]]
    if held_both_ways(directions):
        return
    if foundation.project.slab:
        yield Check(
            "sliding.slab", _THROUGH_SLAB, PRACTICE, Group.GROUND, _THICKER, _through_slab, (pad,), cases
        )
    else:
        across = (-directions[0][1], directions[0][0])
        yield Check(
            "sliding.across", _ACROSS, cte.SLIDING, Group.GROUND, _REMEDY, _across, (pad, across), cases
        )


def held_both_ways(directions: list[Pair]) -> bool:
    return any(abs(a[0] * b[1] - a[1] * b[0]) >= PARALLEL for a in directions for b in directions)


def _has_cu(pad: Pad) -> bool:
    under = pad.site.soil.stratum_at(pad.base_depth)
    return pad.site.soil.cu is not None or (under is not None and under.has_cu)


@shared
def _friction(s: Sheet, pad: Pad) -> float | None:
    soil = pad.site.soil
    if soil.base_friction is not None:
        return soil.base_friction
    under = soil.stratum_at(pad.base_depth)
    phi = (under and under.phi) or soil.phi
    return None if phi is None else s.step(cte.base_friction, phi)


def _resistance(s: Sheet, pad: Pad, combination: Combination, undrained: bool) -> float | None:
    relief = bool(pad.site.straps)
    if undrained and _has_cu(pad):
        under, on = pad.site.soil.stratum_at(pad.base_depth), base_imprint(s, pad, combination, relief)
        c_u = undrained_strength(s, under) if under and under.has_cu else pad.site.soil.cu
        return s.step(cte.adhesion_force, c_u or 0.0, equivalent_area(s, on.B, on.L, ""))
    V = base_forces(s, pad, combination, True, relief).V
    require_compression(V)
    delta = _friction(s, pad)
    return None if delta is None else s.step(cte.friction_force, V, delta)


def _factored(s: Sheet, combination: Combination, resistance: float) -> float:
    factor = s.read(cte.sliding_factor, 1.1 if combination.extraordinary else 1.5)
    return s.step(cte.design_resistance, resistance, factor)


def _against(
    s: Sheet, combination: Combination, force: float, resistance: float | None, id: str
) -> Comparison:
    if resistance is None:
        raise MissingData(_NO_FRICTION.fill(id=id)) if force else NotRequired(_NO_FORCE)
    return force, _factored(s, combination, resistance)


def _alone(s: Sheet, combination: Combination, pad: Pad, undrained: bool) -> Comparison:
    resistance = _resistance(s, pad, combination, undrained)
    return _against(s, combination, horizontal_force(s, pad.site, combination), resistance, pad.site.id)


def _least_resistance(s: Sheet, pad: Pad, combination: Combination) -> float | None:
    drained = _resistance(s, pad, combination, False)
    if drained is None or not _has_cu(pad):
        return drained
    undrained = _resistance(s, pad, combination, True) or 0.0
    return s.step(arithmetic.lesser, drained, undrained, symbol="R_min", title=_LEAST)


def _across(s: Sheet, combination: Combination, pad: Pad, direction: Pair) -> Comparison:
    x, y = column_forces(s, pad.site, combination).V
    force = s.step(practice.along, x, constant(direction[0]), y, constant(direction[1]))
    return _against(s, combination, force, _least_resistance(s, pad, combination), pad.site.id)


def surplus(s: Sheet, pad: Pad, combination: Combination) -> float:
    """The horizontal force that a footing hands to its links: all of it, if its own resistance is unknown."""
    force = horizontal_force(s, pad.site, combination)
    try:
        resistance = _least_resistance(s, pad, combination)
    except (Verdict, ArithmeticError):
        return force
    if resistance is None:
        return force
    return s.step(
        arithmetic.excess, force, _factored(s, combination, resistance), symbol="DeltaH", title=_SURPLUS
    )


def for_structure(s: Sheet, combination: Combination, force: float) -> float:
    """A force of a ground combination, factored to check a piece of concrete."""
    factor = s.read(cte.structural_factor, 1.0 if combination.extraordinary else 1.6)
    return s.step(cte.design_effect, factor, force, symbol="N_d")


def _through_slab(s: Sheet, combination: Combination, pad: Pad) -> Comparison:
    site = pad.site
    f = site.code.strengths(s, site.grades, combination.extraordinary)
    f_ctd = s.step(site.code.plain_tensile_strength, f.f_ctm, f.gamma_c)
    capacity = s.step(practice.slab_tension, f_ctd, slab_thickness(pad) or 0.0, min(pad.sides))
    return for_structure(s, combination, surplus(s, pad, combination)), capacity


def _shares(foundation: Foundation, id: str, undrained: bool) -> dict[Combination, Share]:
    def work() -> dict[Combination, Share]:
        s, pad, shares = Sheet(), foundation.pads[id], {}
        for combination in foundation.combinations.ground:
            V = 0.0
            try:
                V = base_forces(s, pad, combination, True, bool(pad.site.straps)).V
                resistance = _resistance(s, pad, combination, undrained)
            except (Verdict, ArithmeticError):
                resistance = 0.0  # its own bearing check reports the loss of equilibrium
            shares[combination] = Share(column_forces(s, pad.site, combination).V, resistance, V)
        return shares

    return foundation.known(id, ("sliding", undrained), work)


def _member(s: Sheet, pad: Pad, share: Share, undrained: bool) -> float:
    """A footing's resistance in one line, with the figures that it comes from."""
    number, R, delta = pad.site.number, share.resistance or 0.0, _friction(s.silent, pad)
    if delta is None or not R or (undrained and _has_cu(pad)):
        return s.read(
            statics.force_elsewhere, R, symbol=f"R_{number}", title=_BY_ADHESION.fill(id=pad.site.id)
        )
    V, angle = given(max(share.V, 0.0), f"V'_{number}", KN, None), given(delta, f"delta'_{number}", DEG, None)
    return s.step(cte.friction_force, V, angle, sub=str(number), title=_BY_FRICTION.fill(id=pad.site.id))


def in_group(
    s: Sheet, combination: Combination, foundation: Foundation, group: tuple[str, ...], undrained: bool
) -> Comparison:
    s.remark(cte.slides_as_group, count=len(group))
    shares = {id: _shares(foundation, id, undrained)[combination] for id in group}
    sums = [
        s.read(
            practice.group_sum,
            sum(share.H[axis] for share in shares.values()),
            symbol=symbol,
            title=_GROUP_FORCE[axis],
        )
        for axis, symbol in enumerate(("SigmaV_x", "SigmaV_y"))
    ]
    force = s.step(arithmetic.resultant, *sums, symbol="SigmaH", title=_GROUP_RESULTANT)
    known = {id: share.resistance for id, share in shares.items() if share.resistance is not None}
    if len(known) < len(group):
        return _against(s, combination, force, None, next(id for id in group if id not in known))
    if len(group) > _LISTED:
        total = s.read(
            practice.group_sum, sum(known.values()), symbol="SigmaR", title=cte.group_resistance.title
        )
    else:
        pads = sorted((foundation.pads[id] for id in group), key=lambda pad: pad.site.number)
        total = s.total(
            cte.group_resistance, [(_member(s, pad, shares[pad.site.id], undrained),) for pad in pads]
        )
    return force, _factored(s, combination, total)
