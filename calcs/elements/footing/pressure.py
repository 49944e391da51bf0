"""The contact pressure in one combination, and its net effect on an overhang."""

from typing import NamedTuple

from calcs.elements.footing.base import Base, plan_area, seated, weights
from calcs.elements.footing.pad import SIDES, Pad
from calcs.mechanics import arithmetic, contact, polygons, statics
from calcs.mechanics.polygons import Plane
from calcs.project.combinations import Combination
from calcs.trace.sheet import Sheet, shared
from calcs.trace.step import constant
from calcs.trace.text import Text

_ONE = constant(1)
_TOWARD = Text("Excentricidad hacia ese borde", "Eccentricity toward that edge")


class Contact(NamedTuple):
    base: Base
    e: tuple[float, float]
    mean: float
    peak: float
    lifted: tuple[bool, bool]  # along each axis
    length: float  # in contact, where it lifts along one axis only
    plane: Plane


@shared
def contact_pressure(s: Sheet, pad: Pad, combination: Combination, deep: bool, relief: bool) -> Contact:
    base, e = seated(s, pad, combination, deep, relief)
    (L_x, L_y), V = pad.sides, base.V
    s.show(*base.M)  # they may have cancelled out
    mean = s.step(statics.mean_pressure, V, plan_area(s, pad))
    if not (e[0] or e[1]):
        return Contact(base, e, mean, mean, (False, False), 0.0, (mean, 0.0, 0.0))
    kappa = s.step(contact.kern_ratio, e[0], L_x, e[1], L_y)
    if s.holds(contact.within_kern, kappa, _ONE):
        plane = (mean, 12 * mean * e[0] / (L_x * L_x), 12 * mean * e[1] / (L_y * L_y))
        # Later steps start from the mean pressure, so it must bring this decision with it.
        mean = s.after_decisions(mean)
        return Contact(base, e, mean, s.step(contact.linear_peak, mean, kappa), (False, False), 0.0, plane)
    if e[0] and e[1]:
        return _lifted_both_ways(s, pad, base, e, mean)
    axis = 0 if e[0] else 1
    length = s.step(contact.contact_length, pad.sides[axis], e[axis])
    peak = s.step(contact.triangular_peak, V, pad.sides[1 - axis], length)
    slope = peak / length * (1 if e[axis] > 0 else -1)
    plane = (peak * (1 - pad.sides[axis] / (2 * length)), slope * (axis == 0), slope * (axis == 1))
    return Contact(base, e, mean, peak, (axis == 0, axis == 1), length, plane)


def _lifted_both_ways(s: Sheet, pad: Pad, base: Base, e: tuple[float, float], mean: float) -> Contact:
    L_x, L_y = pad.sides
    solved = contact.plane_with_lift_off(pad.sides, base.V, e)
    force, M_y, M_x = polygons.resultant(polygons.rectangle(-L_x / 2, L_x / 2, -L_y / 2, L_y / 2), solved)
    a = s.read(contact.plane_constant, solved[0], base.V, *e, L_x, L_y)
    b, c = s.read(contact.plane_slope, solved[1], sub="x"), s.read(contact.plane_slope, solved[2], sub="y")
    s.show(
        s.read(contact.plane_force, force, a, b, c),
        s.read(contact.plane_moment, M_y, a, b, c, sub="y"),
        s.read(contact.plane_moment, M_x, a, b, c, sub="x"),
    )
    peak = s.step(contact.plane_peak, a, b, L_x, c, L_y)
    return Contact(base, e, mean, peak, (True, True), 0.0, (s.after_decisions(a), b, c))


def concrete_contact(s: Sheet, pad: Pad, combination: Combination, relief: bool = False) -> Contact:
    """Under the footing itself."""
    return contact_pressure(s, pad, combination, False, relief)


@shared
def spread_weight(s: Sheet, pad: Pad, factor: float) -> float:
    """The weight, less uplift, that bears on the ground without bending the footing."""
    return s.step(contact.spread_weight, factor, weights(s, pad, False).net, *pad.sides)


class Overhang:
    """One side of a footing in one combination. `l` is measured in from its edge.

    `at` names the section in the symbols. Forces are upward and moments sagging, net of the weight.
    """

    __slots__ = ("axis", "contact", "edge", "g", "pad", "relief", "s", "side", "sign", "width")

    def __init__(
        self, s: Sheet, pad: Pad, combination: Combination, axis: int, sign: int, relief: bool
    ) -> None:
        self.s, self.pad, self.axis, self.sign, self.side = s, pad, axis, sign, SIDES[axis, sign]
        self.relief = relief
        self.contact = under = concrete_contact(s, pad, combination, relief)
        self.g = spread_weight(s, pad, combination.weight_factor)
        self.width = pad.sides[1 - axis]
        self.edge = under.mean  # across the width, wherever the pressure is linear along this axis
        if (e := under.e[axis]) and not under.lifted[axis]:
            if sign < 0:
                e = s.step(arithmetic.opposite, e, symbol=f"e_{self.side}", title=_TOWARD)
            self.edge = s.step(contact.edge_pressure, under.mean, e, pad.sides[axis], sub=self.side)

    def force(self, l: float, at: str) -> float:
        return self._effect(l, at, moment=False)

    def moment(self, l: float, at: str) -> float:
        return self._effect(l, at, moment=True)

    @property
    def never_hogs(self) -> bool:
        """True where the ground pushes more than the weight all along."""
        under = self.contact
        return not under.lifted[self.axis] and min(self.edge, 2 * under.mean - self.edge) >= self.g

    def _effect(self, l: float, at: str, moment: bool) -> float:
        s, under, axis, B = self.s, self.contact, self.axis, self.width
        trapezium = contact.trapezium_moment if moment else contact.trapezium_force
        if not under.lifted[axis]:
            section = under.mean
            if under.e[axis]:
                section = s.step(
                    contact.section_pressure, self.edge, section, l, self.pad.sides[axis], sub=at
                )
            return s.step(trapezium, B, l, self.edge, section, self.g, sub=at)
        V, c = under.base.V, under.length
        if not c:
            gross = self._integrated(l, at, moment)
        elif under.e[axis] * self.sign < 0:
            tip = s.step(contact.tip_length, l, c, self.pad.sides[axis], sub=at)
            gross = s.step(contact.tip_moment if moment else contact.tip_force, V, tip, c, sub=at)
        elif l <= c:
            section = s.step(contact.triangle_pressure, under.peak, l, c, sub=at)
            return s.step(trapezium, B, l, under.peak, section, self.g, sub=at)
        else:
            gross = s.step(contact.whole_triangle_moment, V, l, c, sub=at) if moment else V
        return s.step(contact.net_moment if moment else contact.net_force, gross, self.g, B, l, sub=at)

    def _integrated(self, l: float, at: str, moment: bool) -> float:
        a, *slopes = plane = self.contact.plane
        edge = self.pad.sides[self.axis] / 2
        strip = polygons.rectangle(edge - l, edge, -self.width / 2, self.width / 2)
        force, first, _ = polygons.resultant(strip, (a, self.sign * slopes[self.axis], slopes[1 - self.axis]))
        if moment:
            return self.s.read(contact.strip_moment, first - force * (edge - l), *plane, l, sub=at)
        return self.s.read(contact.strip_force, force, *plane, l, sub=at)


@shared
def overhangs(s: Sheet, pad: Pad, combination: Combination, axis: int, relief: bool) -> tuple[Overhang, ...]:
    """The sides that can govern. A strap's `relief` is ignored for sagging, and counted for hogging."""
    e = concrete_contact(s, pad, combination, relief).e[axis]
    if not (e or pad.offset[axis]):
        return (Overhang(s, pad, combination, axis, 1, relief),)
    first = 1 if e >= 0 else -1
    sides = (
        Overhang(s, pad, combination, axis, first, relief),
        Overhang(s, pad, combination, axis, -first, relief),
    )
    # Where the whole of both overhangs is pushed up, the lighter one has less of every effect.
    return sides[:1] if not pad.offset[axis] and sides[1].never_hogs else sides
