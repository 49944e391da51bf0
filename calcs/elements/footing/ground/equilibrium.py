"""Overturning about each edge, and uplift."""

from collections.abc import Iterator

from calcs.codes.cte import stability as cte
from calcs.elements.footing.base import weights
from calcs.elements.footing.column import lever_height
from calcs.elements.footing.pad import AXES, SIDES, Pad, by_axis
from calcs.elements.footing.straps import PLUS, arm, sense, strap_shares
from calcs.mechanics import statics
from calcs.project.combinations import Combination
from calcs.trace.check import Check, Comparison, Group, ratio
from calcs.trace.rules import Series
from calcs.trace.sheet import Sheet, shared
from calcs.trace.text import Text
from calcs.trace.verdict import NotRequired

Rows = list[tuple[float, float]]

_OVERTURNING = by_axis("Vuelco según {axis}", "Overturning along {axis}")
_UPLIFT = Text("Levantamiento", "Uplift")
_WIDER = Text(
    "Aumentar la planta o el peso, o disponer una viga centradora.",
    "Enlarge the plan or the weight, or add a strap beam.",
)
_HEAVIER = Text(
    "Aumentar el peso: más planta, canto o relleno.", "Add weight: more plan, thickness or backfill."
)
_STRAPPED = Text(
    "La viga centradora {id} impide el giro en esta dirección (CTE DB SE-C 4.1.1).",
    "The strap beam {id} stops it turning in this direction (CTE DB SE-C 4.1.1).",
)
_TO_EDGE = Text("Del eje del pilar al borde", "From the column's axis to the edge")
_HALF = Text("Del centro al borde", "From the centre to the edge")
_OF_AXIAL = Text(
    "Momento del axil de {action} en la arista", "Moment of the axial force of {action} about the edge"
)
_OF_SWAY = Text("Momento y cortante de {action} en la base", "Moment and shear of {action} at the base")
_OF_WEIGHT = Text("Momento del peso en la arista", "Moment of the weight about the edge")
_OF_WATER = Text("Momento de la subpresión en la arista", "Moment of the uplift about the edge")
_OF_STRAP = Text("Momento de la viga centradora en la arista", "Moment of the strap beam about the edge")
_AGAINST = Text("Suma de los efectos desestabilizadores", "Sum of the destabilising effects")
_FOR = Text("Suma de los efectos estabilizadores", "Sum of the stabilising effects")
_DESIGN_AGAINST = Text("Efecto desestabilizador de cálculo", "Design destabilising effect")
_DESIGN_FOR = Text("Efecto estabilizador de cálculo", "Design stabilising effect")


def equilibrium_checks(pad: Pad) -> Iterator[Check]:
    cases = pad.site.foundation.combinations.ground
    for axis, name in enumerate(AXES):
        id = f"overturning.{name}"
        yield Check(
            id, _OVERTURNING[axis], cte.OVERTURNING, Group.GROUND, _WIDER, _overturning, (pad, axis), cases
        )
    yield Check("uplift", _UPLIFT, cte.EQUILIBRIUM, Group.GROUND, _HEAVIER, _uplift, (pad,), cases)


@shared
def column_to_edge(s: Sheet, pad: Pad, axis: int, sign: int) -> float:
    if not pad.offset[axis]:
        return _centre_to_edge(s, pad, axis)
    return _to_edge(s, pad, axis, sign, pad.offset[axis], SIDES[axis, sign], _TO_EDGE)


@shared
def _centre_to_edge(s: Sheet, pad: Pad, axis: int) -> float:
    return s.step(statics.to_centred_edge, pad.sides[axis], sub=AXES[axis], title=_HALF)


def _to_edge(s: Sheet, pad: Pad, axis: int, sign: int, x: float, sub: str, title: Text | None) -> float:
    rule = statics.to_positive_edge if sign > 0 else statics.to_negative_edge
    return s.step(rule, pad.sides[axis], x, sub=sub, title=title)


@shared
def _action_moments(s: Sheet, pad: Pad, axis: int, sign: int) -> dict[str, tuple[float, float]]:
    """For each action, the moment of its N, which restores, and its M + V·h, which topples toward +."""
    site, lever, h = pad.site, column_to_edge(s, pad, axis, sign), lever_height(s, pad, True)
    axial, shears, moments = site.loads[0], site.loads[1 + 2 * axis], site.loads[2 + 2 * axis]
    found = {}
    for action in site.spec.loads:
        mark, restoring, sway = site.marks[action], 0.0, moments.get(action, 0.0)
        if action in axial:
            title = _OF_AXIAL.fill(action=action)
            restoring = s.step(statics.moment_of, axial[action], lever, sub=f"N,{mark}", title=title)
        if action in shears:
            title = _OF_SWAY.fill(action=action)
            sway = s.step(statics.base_moment, sway, shears[action], h, symbol=f"M_H,{mark}", title=title)
        found[action] = restoring, sway
    return found


@shared
def _weight_moments(s: Sheet, pad: Pad, axis: int) -> tuple[Rows, Rows]:
    weight, half = weights(s, pad, True), _centre_to_edge(s, pad, axis)
    water: Rows = (
        [(PLUS, s.step(statics.moment_of, weight.uplift, half, sub="U", title=_OF_WATER))] if weight.u else []
    )
    return water, [(PLUS, s.step(statics.moment_of, weight.down, half, sub="W", title=_OF_WEIGHT))]


def _overturning(s: Sheet, combination: Combination, pad: Pad, axis: int) -> Comparison:
    if strap := pad.site.centred_by[axis]:
        s.remark(cte.held_by_strap)
        raise NotRequired(_STRAPPED.fill(id=strap.beam.id))
    return max(_about(s, combination, pad, axis, 1), _about(s, combination, pad, axis, -1), key=ratio)


def _about(s: Sheet, combination: Combination, pad: Pad, axis: int, sign: int) -> Comparison:
    against, helping = map(list, _weight_moments(s, pad, axis))
    moments = _action_moments(s, pad, axis, sign)
    for term in combination.terms:
        restoring, sway = moments.get(term.action, (0.0, 0.0))
        if restoring:
            (helping if term.axial * restoring > 0 else against).append((term.axial, restoring))
        if sway:
            k = term.second_plane if axis else term.first_plane
            (against if k * sway * sign > 0 else helping).append((k, sway))
    for strap in pad.site.straps:
        lever = _to_edge(s, pad, axis, sign, arm(s, strap, pad, axis), strap.mark, None)
        for number, force in enumerate(strap_shares(s, strap, pad, combination), 1):
            moment = s.step(statics.moment_of, force, lever, sub=f"{strap.mark},{number}", title=_OF_STRAP)
            (helping if sense(strap, pad.site) * moment > 0 else against).append((PLUS, moment))
    return _factored(s, combination, statics.like_moments, against, helping, SIDES[axis, sign])


def _uplift(s: Sheet, combination: Combination, pad: Pad) -> Comparison:
    weight, axial = weights(s, pad, True), pad.site.loads[0]
    against: Rows = [(PLUS, weight.uplift)] if weight.u else []
    helping: Rows = [(PLUS, weight.down)]
    rows: Rows = [(term.axial, axial[term.action]) for term in combination.terms if term.action in axial]
    for strap in pad.site.straps:
        rows += [(sense(strap, pad.site), force) for force in strap_shares(s, strap, pad, combination)]
    for k, force in rows:
        (helping if k * force > 0 else against).append((k, force))
    return _factored(s, combination, statics.like_forces, against, helping, "")


def _factored(
    s: Sheet, combination: Combination, total: Series, against: Rows, helping: Rows, sub: str
) -> Comparison:
    letter = total.symbol
    bad = s.total(total, against, symbol=f"{letter}_dst", sub=sub, title=_AGAINST)
    good = s.total(total, helping, symbol=f"{letter}_stb", sub=sub, title=_FOR)
    up = s.read(cte.destabilising_factor, 1.2 if combination.extraordinary else 1.8)
    down = s.read(cte.stabilising_factor, 0.9)
    return (
        s.step(cte.design_effect, up, bad, symbol="E_d,dst", sub=sub, title=_DESIGN_AGAINST),
        s.step(cte.design_effect, down, good, symbol="E_d,stb", sub=sub, title=_DESIGN_FOR),
    )
