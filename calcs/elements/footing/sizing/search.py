"""The cheapest dimensions that pass, for one footing or for several that are to be built alike.

The search is best first, by a cost that never overestimates, so the first candidate to be verified in
every combination is the cheapest. Whole ranges of plans are dropped when their largest fails a check
that only gets easier with size.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from heapq import heappop, heappush
from itertools import chain, count
from math import ceil, dist, floor, inf

from calcs.elements.footing.concrete.checks import concrete_checks, connection_checks, depth_check
from calcs.elements.footing.concrete.mat import POSITIONS, Mat
from calcs.elements.footing.ground.bearing import bearing_checks
from calcs.elements.footing.ground.equilibrium import equilibrium_checks
from calcs.elements.footing.ground.movement import movement_checks
from calcs.elements.footing.ground.sliding import link_checks, sliding_checks
from calcs.elements.footing.layout import overlap_check
from calcs.elements.footing.pad import Pad, Site
from calcs.elements.footing.quantities import cost_without_steel
from calcs.elements.footing.sizing.bars import BarSearch, diameters
from calcs.elements.footing.sizing.gate import Gate, Obstacle
from calcs.mechanics.bars import STEEL_DENSITY
from calcs.project.model.base import Pair
from calcs.trace.check import LIMIT, Check
from calcs.trace.sheet import Sheet

STEPS_PER_METRE = 20
_UNMENDABLE = ("concrete_strength", "cover")  # no dimension or count of bars changes them

Span = tuple[int, int]  # first and last place in a list of sides
Progress = Iterator[tuple[float, "Design | None"]]


@dataclass(slots=True)
class Design:
    mats: list[Mat]
    cost: float
    # For "plan" and "thickness": a check, the "cost" of the steel, or the "limit" on size.
    governed_by: dict[str, Check | str] = field(default_factory=dict)
    obstacles: list[Check] = field(default_factory=list)  # what nothing could pass

    def mat_of(self, site: Site) -> Mat:
        return next(mat for mat in self.mats if mat.pad.site is site)


def ground_checks(pad: Pad, slides_alone: bool) -> Iterator[Check]:
    """Those that a footing can mend by its own dimensions."""
    linked = len(pad.site.foundation.groups[pad.site.id]) > 1
    yield from bearing_checks(pad)
    yield from equilibrium_checks(pad)
    yield from sliding_checks(pad, linked=False) if slides_alone or not linked else link_checks(pad)


def surroundings_checks(pad: Pad) -> Iterator[Check]:
    yield from movement_checks(pad, only_deeper=True)
    if pad.site.foundation.near(pad.site.id):
        yield overlap_check(pad)


def _steps(least: float, most: float) -> list[float]:
    first = ceil(least * STEPS_PER_METRE - 1e-6)
    return [n / STEPS_PER_METRE for n in range(first, max(floor(most * STEPS_PER_METRE + 1e-6), first) + 1)]


class Search:
    def __init__(self, sites: Sequence[Site], gate: Gate, standing_alone: set[str]) -> None:
        self.sites, self.gate, self.standing_alone = sites, gate, standing_alone
        self.first = first = sites[0]
        self.limits = first.foundation.project.sizing
        self.choices = {position: diameters(first, position) for position in POSITIONS}
        self.sides = [self._sides(axis) for axis in (0, 1)]
        self.thicknesses = self._thicknesses()
        self.ratio = inf if first.spec.size else self.limits.max_ratio * LIMIT
        self.only_bars = bool(first.spec.size and first.spec.thickness)
        self._least_steel: dict[float, float] = {}  # per metre of width, by thickness
        # Along an axis where the column stays at the edge with no strap, growing adds eccentricity.
        self.drifts = [
            any(site.flush[axis] and not site.centred_by[axis] for site in sites) for axis in (0, 1)
        ]

    def cheapest(self) -> Design | None:
        queue: list[tuple[float, int, Progress, Design | None]] = []
        order = count()

        def advance(progress: Progress) -> None:
            if step := next(progress, None):
                heappush(queue, (round(step[0], 7), next(order), progress, step[1]))

        def explore(x: Span, y: Span, h: float) -> Progress:
            if (corners := self._corners(x, y)) is None:
                return
            x, y = corners
            small, large = ((self.sides[0][x[end]], self.sides[1][y[end]]) for end in (0, 1))
            yield self._least_cost(small, h), None
            if small == large:
                yield from self._candidate(small, h)
                return
            drifting = [axis for axis, span in enumerate((x, y)) if self.drifts[axis] and span[0] < span[1]]
            if not drifting and self._hopeless(small, large, h):
                return
            along_y = drifting[0] if drifting else y[1] - y[0] > x[1] - x[0]
            low, high = y if along_y else x
            for half in ((low, (low + high) // 2), ((low + high) // 2 + 1, high)):
                advance(explore(x, half, h) if along_y else explore(half, y, h))

        for h in self.thicknesses:
            advance(explore((0, len(self.sides[0]) - 1), (0, len(self.sides[1]) - 1), h))
        while queue:
            _, _, progress, design = heappop(queue)
            if design:
                return design
            advance(progress)
        return None

    def obstacle_at(self, size: Pair, h: float, thorough: bool = False) -> Obstacle | None:
        """What rules out one candidate; the checks that depend on the neighbours come last."""
        s, pads = Sheet(), self._pads(size, h)
        test = self.gate.verify if thorough else self.gate.obstacle
        for pad in [] if self.only_bars else pads:
            if found := test(s, pad.site, [depth_check(pad), *self._ground(pad)]):
                return found
        bars = BarSearch(s, self.gate, pads, self.choices)
        if bars.lightest() is None:
            return self.gate.last
        for pad in [] if self.only_bars else pads:
            if found := test(s, pad.site, surroundings_checks(pad)):
                return found
        return None

    def admits(self, size: Pair, h: float) -> bool:
        least = (self.sides[0][0], self.sides[1][0], self.thicknesses[0])
        large_enough = all(value > limit - 1e-9 for value, limit in zip((*size, h), least, strict=True))
        return large_enough and max(size) <= min(size) * self.ratio

    def largest(self) -> tuple[Pair, float]:
        x, y = (
            sides[len(sides) // 4 if drifts else -1]
            for sides, drifts in zip(self.sides, self.drifts, strict=True)
        )
        x, y = (
            max(side for side in self.sides[axis] if side <= max(most, self.sides[axis][0]))
            for axis, most in enumerate((min(x, y * self.ratio), min(y, x * self.ratio)))
        )
        return (x, y), self.thicknesses[-1]

    def _sides(self, axis: int) -> list[float]:
        if size := self.first.spec.size:
            return [size[axis]]
        least, most = self.limits.min_size, self.limits.max_size
        for site in self.sites:
            least = max(least, site.outline[axis] + 2 * abs(site.spec.column.offset[axis]))
            if strap := site.centred_by[axis]:
                most = min(most, dist(*(site.foundation.positions[id] for id in strap.beam.between)))
        return _steps(least, most)

    def _thicknesses(self) -> list[float]:
        if thickness := self.first.spec.thickness:
            return [thickness]
        # The top stays below the floor.
        room = [site.spec.depth - site.soil.floor for site in self.sites if site.spec.depth is not None]
        return _steps(self.limits.min_thickness, min([self.limits.max_thickness, *room]))

    def _corners(self, x: Span, y: Span) -> tuple[Span, Span] | None:
        """The ranges, trimmed to the proportions allowed."""
        spans = [x, y]
        for axis in (0, 1):
            (low, high), own = spans[axis], self.sides[axis]
            least, most = (self.sides[1 - axis][place] for place in spans[1 - axis])
            while low <= high and own[low] * self.ratio < least:
                low += 1
            while low <= high and own[high] > most * self.ratio:
                high -= 1
            if low > high:
                return None
            spans[axis] = low, high
        return spans[0], spans[1]

    def _pads(self, size: Pair, h: float) -> list[Pad]:
        return [Pad(site, size, h) for site in self.sites]

    def _ground(self, pad: Pad) -> Iterator[Check]:
        return ground_checks(pad, pad.site.id in self.standing_alone)

    def _bare_cost(self, size: Pair, h: float) -> float:
        return sum(cost_without_steel(site, size, h) for site in self.sites)

    def _least_cost(self, size: Pair, h: float) -> float:
        """With the least steel that any footing of this thickness must have."""
        site, volume = self.first, 0.0
        if not site.materials.concrete.plain and not self.gate.relaxed:
            if h not in self._least_steel:
                s = Sheet()
                self._least_steel[h] = site.code.least_footing_steel(
                    s, site.code.strengths(s, site.grades), 1.0, h, 0.0, ""
                )
            x, y = size
            volume = self._least_steel[h] * (2 * x * y - 2 * site.side_cover * (x + y))
        return self._bare_cost(size, h) + len(self.sites) * volume * STEEL_DENSITY * self.limits.prices.steel

    def _hopeless(self, small: Pair, large: Pair, h: float) -> bool:
        s, pads = Sheet(), self._pads(large, h)
        for pad in pads:
            site = pad.site
            # Under water a larger base has more uplift; and a lower layer comes into play with size.
            flooded = site.soil.water is not None and site.soil.water < pad.base_depth
            eased = ("bearing",) if flooded else ("bearing", "sliding", "overturning", "uplift")
            listed = (c for c in self._ground(pad) if c.id.startswith(eased) and ".layer_" not in c.id)
            if (found := self.gate.obstacle(s, site, listed)) and found.conclusive:
                return True
            if site.foundation.near(site.id) and self.gate.obstacle(
                s, site, [overlap_check(Pad(site, small, h))]
            ):
                return True
            if self.gate.obstacle(s, site, [depth_check(pad)]):
                return True
        if not any(site.spec.column.starters or site.spec.column.anchors for site in self.sites):
            return False
        mats = BarSearch(s, self.gate, pads, self.choices).thinnest()
        return any(self.gate.obstacle(s, mat.pad.site, connection_checks(s, mat)) for mat in mats)

    def _candidate(self, size: Pair, h: float) -> Progress:
        s, pads, gate = Sheet(), self._pads(size, h), self.gate

        def stands(test: Callable[[Sheet, Site, Iterable[Check]], Obstacle | None]) -> bool:
            return self.only_bars or not any(
                test(s, pad.site, chain(self._ground(pad), surroundings_checks(pad), [depth_check(pad)]))
                for pad in pads
            )

        bare, price, bars = (
            self._bare_cost(size, h),
            self.limits.prices.steel,
            BarSearch(s, gate, pads, self.choices),
        )
        if not stands(gate.obstacle) or (least := bars.least_mass()) is None:
            return
        yield bare + price * least, None
        tried = None
        while stands(gate.obstacle) and (found := bars.lightest()):
            mass, mats = found
            yield bare + price * mass, None
            if not stands(gate.obstacle) or not stands(gate.verify):
                return
            layout = [layer.bars for layer in mats[0].layers.values()], mass
            failures = [gate.verify(s, mat.pad.site, self._concrete(s, mat)) for mat in mats]
            true_mass = bars.true_mass(mats)
            if not any(failures) and (true_mass < mass + 1e-6 or layout == tried):
                yield bare + price * true_mass, Design(mats, bare + price * true_mass)
            if layout == tried:
                return
            tried = layout

    def _concrete(self, s: Sheet, mat: Mat) -> list[Check]:
        skipped = (*_UNMENDABLE, "depth")
        return [check for check in concrete_checks(s, mat) if not check.id.startswith(skipped)]
