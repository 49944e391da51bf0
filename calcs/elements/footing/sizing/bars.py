"""The lightest bars that pass, for one or several footings of the same dimensions."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from heapq import heappop, heappush
from itertools import product
from math import ceil, floor, inf, sqrt

from calcs.codes.practice.concrete import BUILDABLE_SPACING
from calcs.elements.durability import cover_needed
from calcs.elements.footing.concrete import checks
from calcs.elements.footing.concrete.mat import POSITIONS, Layer, Level, Mat, Position, lower_axis
from calcs.elements.footing.pad import Pad, Site
from calcs.elements.footing.quantities import bar_length, bar_run
from calcs.elements.footing.sizing.gate import Gate, Obstacle
from calcs.mechanics.bars import Bars, bar_area, bar_mass
from calcs.project.combinations import Combination
from calcs.trace.check import Check
from calcs.trace.sheet import Sheet
from calcs.trace.verdict import MissingData

DIAMETERS = (0.012, 0.016, 0.020, 0.025)
# How fast the steel must at least grow with a check's utilisation: shear goes with its cube root.
_GROWTH = {"reinforcement": 1, "minimum_steel": 1, "shear": 3, "punching": 3}
_INDIFFERENT = ("punching.face", "pull_out", "pull_out.cone", "starters", "anchors")  # to the count

Layers = dict[Position, list[Layer]]  # each layer, in every footing


def stated_bars(site: Site, position: Position) -> Bars | None:
    bars: Bars | None = getattr(site.spec.bars, POSITIONS[position])
    return None if site.materials.concrete.plain else bars


def diameters(site: Site, position: Position) -> tuple[float, ...]:
    """The one stated, or those that need no more cover than there is or than the thinnest needs."""
    bars = stated_bars(site, position)
    if bars and bars.diameter:
        return (bars.diameter,)
    try:
        needed = [cover_needed(Sheet(), site.code, site.materials, phi, False) for phi in DIAMETERS]
    except MissingData:
        return DIAMETERS
    cover = max(min(site.top_cover if position[1] else site.bottom_cover, site.side_cover), needed[0])
    return tuple(phi for phi, need in zip(DIAMETERS, needed, strict=True) if need <= cover + 1e-9)


class BarSearch:
    def __init__(
        self, s: Sheet, gate: Gate, pads: Sequence[Pad], choices: dict[Position, tuple[float, ...]]
    ) -> None:
        self.s, self.gate, self.pads, self.choices = s, gate, pads, choices
        self.site, self.lower = pads[0].site, lower_axis(pads[0])
        self._least_areas: dict[Position, float] = {}
        self._levels: dict[tuple[Position, float, float | None], list[Level]] = {}
        self._layers: dict[tuple[Level, float | None], list[Layer]] = {}

    def stated(self) -> list[Mat]:
        """The mats, where the project leaves nothing to choose."""
        layers: Layers = {}
        for top in (False, True):
            axes = self._axes(top)
            for own in self._face_levels(top, axes, tuple(self.choices[axis, top][0] for axis in axes)):
                layers[own[0].position] = self._layer(own, self._counts(own[0])[0])
        return self._mats(layers)

    def thinnest(self) -> list[Mat]:
        """Mats with the greatest effective depth that these dimensions allow."""
        if not stated_bars(self.site, (0, False)):
            return self._mats({})
        levels = self._pair(False, *(self.choices[axis, False][0] for axis in (0, 1)))
        return self._mats({own[0].position: self._layer(own, self._counts(own[0])[0]) for own in levels})

    def least_masses(self) -> Iterator[float]:
        """Ever higher masses that no passing layout is lighter than; the last is infinite if none passes."""
        mats = self.thinnest()
        if self._first_obstacle(mats, lambda mat: checks.connection_checks(self.s, mat)):
            yield inf
        if not mats[0].layers:
            return
        levels = self._pair(False, *(self.choices[axis, False][0] for axis in (0, 1)))
        counts = [float(self._counts(own[0])[0]) for own in levels]
        unit = [len(self.pads) * bar_mass(own[0].diameter, bar_length(own[0])) for own in levels]
        enough: set[str] = set()  # checks that the steel has been raised to meet exactly

        def unmet(mat: Mat) -> Iterator[Check]:
            return (check for check in self._bounding_checks(mat) if check.id not in enough)

        for _ in range(8):
            if (found := self._first_obstacle(mats, unmet)) is None:
                return
            name, _, place = found.check.id.partition(".")
            if found.utilisation == inf or place == "face":
                yield inf
                return
            growth = found.utilisation ** _GROWTH[name] * (1 + 1e-9)
            if name == "punching":
                yield 2 * growth * sqrt(counts[0] * unit[0] * counts[1] * unit[1])
                return
            axis = int(place == "y")
            counts[axis] *= growth
            enough |= {found.check.id} if _GROWTH[name] == 1 and len(self.pads) == 1 else set()
            self._least_areas[axis, False] = bar_area.evaluate(counts[axis], levels[axis][0].diameter)
            yield counts[0] * unit[0] + counts[1] * unit[1]
            mats = self._mats(
                {own[0].position: self._layer(own, n) for own, n in zip(levels, counts, strict=True)}
            )

    def lightest(self) -> Iterator[tuple[float, list[Mat] | None]]:
        """Ever higher bounds on the mass, and at last the mats, as far as the suspect combinations tell."""
        chosen: Layers = {}
        mass = 0.0
        for top in (True, False):
            stated = [stated_bars(self.site, (axis, top)) for axis in (0, 1)]
            if top and not any(bars and bars.settled for bars in stated):
                if not self._first_obstacle(self._mats({}), _top_checks):
                    continue
                if not any(stated):
                    return
            if any(stated):
                for more, layers in self._lightest_face(top, chosen):
                    if layers:
                        mass, chosen = mass + more, layers | chosen
                        break
                    yield mass + more, None
                else:
                    return
        mats = self._mats(chosen)
        if mats[0].layers or not self._first_obstacle(mats, lambda mat: checks.plain_checks(mat.pad)):
            yield mass, mats

    def true_mass(self, mats: list[Mat]) -> float:
        """With the ends that all the combinations ask for."""
        return len(mats) * sum(bar_run(self.s, layer).mass for layer in mats[0].layers.values())

    def _lightest_face(self, top: bool, others: Layers) -> Iterator[tuple[float, Layers | None]]:
        """Best first, over diameters and counts, by a mass that only the bent ends can add to."""
        axes = self._axes(top)
        queue: list[tuple[float, bool, tuple[float, ...], tuple[int, ...]]] = []
        seen = set()

        def levels_of(phis: tuple[float, ...]) -> list[list[Level]]:
            return self._face_levels(top, axes, phis)

        def offer(phis: tuple[float, ...], counts: tuple[int, ...]) -> None:
            rows = list(zip((own[0] for own in levels_of(phis)), counts, strict=True))
            if (phis, counts) not in seen and all(n <= self._counts(level)[1] for level, n in rows):
                seen.add((phis, counts))
                straight = sum(n * bar_mass(level.diameter, bar_length(level)) for level, n in rows)
                heappush(queue, (round(straight * len(self.pads), 9), True, phis, counts))

        for phis in product(*(self.choices[axis, top] for axis in axes)):
            offer(phis, tuple(self._fewest(own[0]) for own in levels_of(phis)))
        while queue:
            mass, untried, phis, counts = heappop(queue)
            layers = {
                own[0].position: self._layer(own, n) for own, n in zip(levels_of(phis), counts, strict=True)
            }
            yield mass, None if untried else layers
            found = self._first_obstacle(self._mats(layers | others), lambda mat: self._face_checks(mat, top))
            if found is None:
                runs = [bar_run(self.s, own[0], self._anchored_for(own[0])) for own in layers.values()]
                heappush(
                    queue, (round(sum(run.mass for run in runs) * len(self.pads), 9), False, phis, counts)
                )
                steps = [(place, counts[place] + 1) for place, run in enumerate(runs) if run.leg]
            else:
                steps = _next_counts(found, axes, counts)
            for place, count in steps:
                offer(phis, (*counts[:place], count, *counts[place + 1 :]))

    def _anchored_for(self, layer: Layer) -> tuple[Combination, ...]:
        id, cases = (
            f"anchorage.{POSITIONS[layer.level.position]}",
            self.site.foundation.combinations.structural,
        )
        suspects = {case for pad in self.pads for case in self.gate.suspects(pad.site, id, cases)}
        return tuple(case for case in suspects if isinstance(case, Combination))

    def _face_checks(self, mat: Mat, top: bool) -> Iterator[Check]:
        layers = [layer for (_, face), layer in mat.layers.items() if face == top]
        if top:
            yield from _top_checks(mat)
        for layer in layers:
            yield from checks.steel_checks(self.s, layer)
        if not top:
            yield from (checks.shear_check(mat, axis) for axis in (0, 1))
            yield from checks.punching_checks(mat)
            yield from checks.connection_checks(self.s, mat)
        for layer in layers:
            yield from checks.layout_checks(layer, self._anchored_for(layer))

    def _bounding_checks(self, mat: Mat) -> Iterator[Check]:
        for layer in mat.layers.values():
            yield from checks.steel_checks(self.s, layer)
        yield from (checks.shear_check(mat, axis) for axis in (0, 1))
        yield from checks.punching_checks(mat)

    def _first_obstacle(self, mats: list[Mat], listed: Callable[[Mat], Iterable[Check]]) -> Obstacle | None:
        for mat in mats:
            if found := self.gate.obstacle(self.s, mat.pad.site, listed(mat)):
                return found
        return None

    def _mats(self, layers: Layers) -> list[Mat]:
        ordered = [position for position in POSITIONS if position in layers]
        return [Mat(pad, {at: layers[at][place] for at in ordered}) for place, pad in enumerate(self.pads)]

    def _axes(self, top: bool) -> list[int]:
        return [axis for axis in (0, 1) if stated_bars(self.site, (axis, top))]

    def _face_levels(self, top: bool, axes: list[int], phis: tuple[float, ...]) -> list[list[Level]]:
        if len(axes) == 2:
            return self._pair(top, *phis)
        return [self._level((axis, top), phi, None) for axis, phi in zip(axes, phis, strict=True)]

    def _level(self, position: Position, phi: float, outer: float | None) -> list[Level]:
        key = (position, phi, outer)
        if key not in self._levels:
            self._levels[key] = [Level(pad, *key) for pad in self.pads]
        return self._levels[key]

    def _pair(self, top: bool, *phis: float) -> list[list[Level]]:
        return [
            self._level((axis, top), phis[axis], None if axis == self.lower else phis[1 - axis])
            for axis in (0, 1)
        ]

    def _layer(self, levels: list[Level], count: float) -> list[Layer]:
        key = (levels[0], count)
        if key not in self._layers:
            bars = stated_bars(self.site, levels[0].position)
            layers = self._layers[key] = [
                Layer(level, count, bars.spacing if bars else None) for level in levels
            ]
            for layer in layers:
                layer.twins = layers
        return self._layers[key]

    def _fewest(self, level: Level) -> int:
        """Thicker bars lie no deeper, so they need at least the area that the thinnest did."""
        fewest, most = self._counts(level)
        area = self._least_areas.get(level.position, 0.0)
        return (
            fewest
            if fewest == most
            else max(fewest, ceil(area / bar_area.evaluate(1, level.diameter) - 1e-6))
        )

    def _counts(self, level: Level) -> tuple[int, int]:
        """The fewest and the most bars to try."""
        bars = stated_bars(self.site, level.position)
        if bars and bars.settled:
            count = int(Layer(level, bars.count, bars.spacing).count)
            return count, count
        fewest = max(ceil(level.spread / self.site.code.greatest_spacing.evaluate(level.pad.h) - 1e-9), 1) + 1
        return fewest, max(floor(level.spread / BUILDABLE_SPACING + 1e-9) + 1, fewest)


def _top_checks(mat: Mat) -> Iterator[Check]:
    return (checks.top_check(mat, axis) for axis in (0, 1))


def _next_counts(found: Obstacle, axes: list[int], counts: tuple[int, ...]) -> list[tuple[int, int]]:
    """Which layer's count could mend the check, and the least that could."""
    id = found.check.id
    if found.utilisation == inf and not id.startswith("anchorage"):
        return []
    if id in _INDIFFERENT or id.startswith(("diameter", "spacing.least")):
        return []
    if id == "punching.perimeter":
        return [(place, count + 1) for place, count in enumerate(counts)]
    place = axes.index(int(id.endswith("y")))
    power = _GROWTH.get(id.partition(".")[0], 0)
    return [(place, max(ceil(counts[place] * found.utilisation**power - 1e-6), counts[place] + 1))]
