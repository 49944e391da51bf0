"""Settlement with the footings nearby, and distortion between neighbours."""

from collections.abc import Iterator
from math import dist
from typing import NamedTuple

from calcs.codes.cte import settlement as cte
from calcs.codes.practice import ground as practice
from calcs.elements.footing.base import base_forces, plan_area
from calcs.elements.footing.foundation import Foundation
from calcs.elements.footing.ground.admissible import settlement_limit
from calcs.elements.footing.ground.settlement import net_pressure, settlement_model, settlement_under
from calcs.elements.footing.pad import Pad
from calcs.elements.footing.soil import TOLERANCE
from calcs.mechanics import arithmetic, elasticity, statics
from calcs.project.combinations import Combination
from calcs.project.model.base import Pair
from calcs.trace.check import Check, Comparison, Group
from calcs.trace.sheet import Sheet, shared
from calcs.trace.step import given
from calcs.trace.text import Text
from calcs.trace.units import MM, M
from calcs.trace.verdict import MissingData, NotRequired, Verdict

_SETTLEMENT = Text("Asiento", "Settlement")
_DISTORTION = Text("Distorsión angular", "Angular distortion")
_LIMIT = Text("Distorsión angular límite, 1/{n}", "Limit of distortion, 1/{n}")
_LARGER = Text(
    "Aumentar la planta, o cimentar en un estrato más rígido.",
    "Enlarge the plan, or found on a stiffer layer.",
)
_EVEN_OUT = Text("Aumentar la planta de la zapata que más asienta.", "Enlarge the footing that settles more.")
_WITH_NEARBY = Text("Presión con la de las zapatas próximas", "Pressure with that of the nearby footings")
_PRESSURE_OF = Text("Presión media bajo {id}", "Mean pressure under {id}")
_SETTLEMENT_OF = Text("Asiento de {id} en la misma combinación", "Settlement of {id} in the same combination")
_DISTANCE = Text("Distancia a {id}", "Distance to {id}")
_OUTSIDER = Text("la zapata ajena {number}", "the outside footing {number}")
_STATED = Text("Asiento declarado de {id}", "Stated settlement of {id}")
_NO_NEIGHBOUR = Text(
    "La zapata no tiene otra vecina: no hay más posiciones (at) ni zapatas ajenas (neighbours).",
    "The footing has no neighbour: there are no other positions (at) or outside footings (neighbours).",
)
_UNKNOWN = Text(
    "No se conoce el asiento de la zapata vecina {id}.", "The settlement of the neighbour {id} is not known."
)


class Nearby(NamedTuple):
    id: str  # empty for a footing outside the project
    share: float


def movement_checks(pad: Pad, only_deeper: bool = False) -> Iterator[Check]:
    """With `only_deeper`, distortion counts only where this footing is the one that settles more."""
    cases = [case for case in pad.site.foundation.combinations.ground if not case.extraordinary]
    yield Check("settlement", _SETTLEMENT, cte.SETTLEMENT, Group.SERVICE, _LARGER, _settlement, (pad,), cases)
    yield Check(
        "distortion",
        _DISTORTION,
        cte.DISTORTION,
        Group.SERVICE,
        _EVEN_OUT,
        _distortion,
        (pad, only_deeper),
        cases,
    )


def _settlement(s: Sheet, combination: Combination, pad: Pad) -> Comparison:
    return settlement(s, pad, combination), settlement_limit(pad)


@shared
def _own_pressure(s: Sheet, pad: Pad, combination: Combination) -> float:
    V = base_forces(s, pad, combination, True, False).V
    return s.step(statics.mean_pressure, max(V, 0.0), plan_area(s, pad))


@shared
def settlement(s: Sheet, pad: Pad, combination: Combination) -> float:
    settlement_model(s, pad)
    p = _own_pressure(s, pad, combination)
    rows = []
    for id, share in _overlapping_bulbs(s, pad):
        if id:
            other = pad.site.foundation.pads[id]
            number = _own_pressure(s.silent, other, combination)
            number = net_pressure(s.silent, other, number) if other.site.pier else number
            title = _PRESSURE_OF.fill(id=id)
            rows.append(
                (share, s.read(statics.pressure_elsewhere, number, sub=str(other.site.number), title=title))
            )
        else:
            s.remark(practice.same_pressure)
            rows.append((share, p))
    if rows:
        p = s.step(
            arithmetic.plus, p, s.total(elasticity.induced_pressure, rows), symbol="p_t", title=_WITH_NEARBY
        )
    return settlement_under(s, pad, p)


@shared
def _overlapping_bulbs(s: Sheet, pad: Pad) -> list[Nearby]:
    """The footings whose gap is under the lesser width, and how much of their pressure counts here."""
    site, width = pad.site, min(pad.sides)
    close: list[tuple[str, str, Pair, Pair]] = []
    for id in site.foundation.near(site.id):
        other = site.foundation.pads.get(id)
        if other and pad.gap_to(other) < min(width, *other.sides) - TOLERANCE and pad.centre and other.centre:
            place = (pad.centre[0] - other.centre[0], pad.centre[1] - other.centre[1])
            close.append((id, str(other.site.number), other.sides, place))
    for number, outsider in enumerate(site.spec.neighbours, 1):
        if outsider.distance - (max(pad.sides) + outsider.size) / 2 < min(width, outsider.size) - TOLERANCE:
            close.append(("", f"a{number}", (outsider.size, outsider.size), (outsider.distance, 0.0)))
    own = elasticity.mean_vertical_stress(pad.sides, 0, 0, 2 * width) if close else 1.0
    return [
        Nearby(
            id,
            s.read(
                elasticity.stress_share, elasticity.mean_vertical_stress(sides, *at, 2 * width) / own, sub=sub
            ),
        )
        for id, sub, sides, at in close
    ]


def _settlements(foundation: Foundation, id: str) -> dict[Combination, float | None]:
    def work() -> dict[Combination, float | None]:
        s, found = Sheet(), dict[Combination, float | None]()
        for combination in foundation.combinations.ground:
            if not combination.extraordinary:
                try:
                    found[combination] = settlement(s, foundation.pads[id], combination)
                except (Verdict, ArithmeticError):
                    found[combination] = None
        return found

    return foundation.known(id, "settlement", work)


@shared
def _neighbours(s: Sheet, pad: Pad) -> list[tuple[str, float, dict[Combination, float | None]]]:
    foundation, own = pad.site.foundation, pad.site.id
    at = foundation.positions
    placed = [
        id
        for id in foundation.known(own, "adjacent", lambda: foundation.adjacent(own))
        if id in foundation.pads
    ]
    return [(id, dist(at[own], at[id]), _settlements(foundation, id)) for id in placed]


def _distortion(s: Sheet, combination: Combination, pad: Pad, only_deeper: bool) -> Comparison:
    site = pad.site
    neighbours = _neighbours(s.silent, pad)
    if not neighbours and not site.spec.neighbours:
        raise NotRequired(_NO_NEIGHBOUR)
    own = settlement(s, pad, combination)
    slopes, worst, unknown = [], (-1.0, "", 0.0, 0.0), ""
    for id, length, settlements in neighbours:
        other = settlements[combination]
        if other is None:
            unknown = id
        elif not (only_deeper and other > own):
            worst = max(worst, (cte.distortion.evaluate(own, other, length), id, other, length))
    if id := worst[1]:
        sub = str(site.foundation.sites[id].number)
        other = s.read(statics.settlement_elsewhere, worst[2], sub=sub, title=_SETTLEMENT_OF.fill(id=id))
        slopes.append(
            s.step(cte.distortion, own, other, given(worst[3], f"L_{sub}", M, _DISTANCE.fill(id=id)))
        )
    for number, outsider in enumerate(site.spec.neighbours, 1):
        name = _OUTSIDER.fill(number=number)
        other = given(outsider.settlement, f"s_a{number}", MM, _STATED.fill(id=name))
        slopes.append(
            s.step(
                cte.distortion,
                own,
                other,
                given(outsider.distance, f"L_a{number}", M, _DISTANCE.fill(id=name)),
            )
        )
    n = cte.DISTORTION_LIMITS[site.foundation.project.limits.structure]
    steepest = max(slopes, default=0.0)
    if unknown and steepest <= 1 / n:
        raise MissingData(_UNKNOWN.fill(id=unknown))
    return steepest, s.read(cte.distortion_limit, 1 / n, title=_LIMIT.fill(n=n))
