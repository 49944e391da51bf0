"""The foundation plan."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import dist, inf

from calcs.elements.results import ElementResult, Results
from calcs.elements.shapes import BeamShape, FootingShape
from calcs.report.drawings import notation, pens
from calcs.report.drawings.columns import column_in_plan
from calcs.report.drawings.sketch import LETTERING, Box, Point, Sketch, direction, moved, shortened, width_of

SMALLEST_LETTERING = 1.5  # mm on paper
_CLOSEST_AXES = 6.0


@dataclass(frozen=True, slots=True)
class Placed:
    element: ElementResult
    shape: FootingShape
    outline: Box
    axis: Point


@dataclass(frozen=True, slots=True)
class Plan:
    footings: tuple[Placed, ...]
    beams: tuple[tuple[ElementResult, BeamShape], ...]
    extent: Box
    bay: float  # the usual distance from a column to its nearest

    def scale_to_fit(self, width: float, height: float) -> float:
        return min(width / self.extent.width, height / self.extent.height, 20.0)

    def lettering(self, scale: float) -> float:
        return min(LETTERING, self.bay * scale / 7)


def plan_of(results: Results) -> Plan | None:
    """None where no footing has a place."""
    footings = []
    for element in results.elements:
        if isinstance(shape := element.shape, FootingShape) and shape.centre is not None:
            axis = (shape.centre[0] + shape.offset[0], shape.centre[1] + shape.offset[1])
            footings.append(Placed(element, shape, Box.centred(shape.centre, shape.size), axis))
    if not footings:
        return None
    beams = tuple((beam, beam.shape) for beam in results.elements if isinstance(beam.shape, BeamShape))
    extent = Box.around(corner for footing in footings for corner in footing.outline.corners)
    sample = footings[:: len(footings) // 40 + 1]
    nearest = sorted(min((dist(a.axis, b.axis) or inf for b in footings), default=inf) for a in sample)
    return Plan(tuple(footings), beams, extent, nearest[len(nearest) // 2])


def plan_sketch(plan: Plan, language: str, scale: float) -> Sketch:
    """Lettering too small to read is left out."""
    sketch = Sketch(scale, language)
    grid(sketch, plan)
    for _, shape in plan.beams:
        sketch.polygon(pens.BEAM, beam_outline(shape, *shape.clear))
    for footing in plan.footings:
        sketch.box(pens.FOOTING, footing.outline)
    for element, shape in plan.beams:
        if element.type.startswith("strap"):
            for reach in ((0, shape.clear[0]), (shape.clear[1], dist(shape.start, shape.end))):
                sketch.polygon(pens.HIDDEN, beam_outline(shape, *reach))
    for footing in plan.footings:
        column_in_plan(sketch, footing.shape.column, footing.axis)
    if plan.lettering(scale) >= SMALLEST_LETTERING:
        name_elements(sketch, plan, lambda element: element.type_mark)
    return sketch


def beam_outline(shape: BeamShape, start: float, end: float) -> list[Point]:
    angle, half = direction(shape.start, shape.end), shape.width / 2
    corners = ((start, -half), (end, -half), (end, half), (start, half))
    return [moved(moved(shape.start, angle, along), angle + 90, across) for along, across in corners]


def grid(sketch: Sketch, plan: Plan) -> None:
    """The column lines and the distances between them, as far as they can be told apart."""
    extent, overrun = plan.extent, sketch.mm(2)
    xs, ys = (
        _apart([footing.axis[axis] for footing in plan.footings], sketch.mm(_CLOSEST_AXES)) for axis in (0, 1)
    )
    for x in xs:
        sketch.line(pens.AXIS, (x, extent.bottom - overrun), (x, extent.top + overrun))
    for y in ys:
        sketch.line(pens.AXIS, (extent.left - overrun, y), (extent.right + overrun, y))
    rows = (
        ([(x, extent.bottom - overrun) for x in xs], -5.0, -5.0),
        ([(extent.left - overrun, y) for y in ys], 3.0, 5.0),
    )
    for points, offset, further in rows:
        sketch.chain(points, offset)
        if len(points) > 2:
            sketch.dimension(points[0], points[-1], offset + further)
    notation.axes_mark(sketch, (extent.left - sketch.mm(14), extent.bottom - sketch.mm(14)))


def _apart(places: Sequence[float], least: float) -> list[float]:
    kept = [min(places)]
    for place in sorted(places):
        if place - kept[-1] >= least:
            kept.append(place)
    return [*kept[:-1], max(places)] if len(kept) > 1 else kept


def name_elements(sketch: Sketch, plan: Plan, remark: Callable[[ElementResult], str]) -> None:
    """Each footing's id and `remark` off its upper right corner, and each beam's id along it."""
    size = plan.lettering(sketch.scale)
    room = min(0.7 * plan.bay * sketch.scale, 25.0)
    for footing in plan.footings:
        element, outline = footing.element, footing.outline
        # Beams leave along the column's lines, so the corner farthest from those is free.
        x, y = footing.axis
        rightward, upward = (
            x <= outline.right - outline.width / 2 + 1e-6,
            y <= outline.top - outline.height / 2 + 1e-6,
        )
        words = [(shortened(element.id, room, size), True), (remark(element), False)]
        words = [line for line in words if line[0]]
        at_x = outline.right + sketch.mm(0.6) if rightward else outline.left - sketch.mm(0.6)
        clear = 0.25 + sketch.mm(size * (1.15 * len(words) - 0.4))
        at_y = (
            max(outline.top, y + clear)
            if upward
            else min(outline.bottom + sketch.mm(1.15 * size), y - 0.25 - sketch.mm(size))
        )
        for number, (text, bold) in enumerate(words):
            at = (at_x, at_y - sketch.mm(1.15 * size * number))
            sketch.label(at, text, "left" if rightward else "right", size=size, bold=bold)
    for element, shape in plan.beams:
        small, angle = 0.8 * size, direction(shape.start, shape.end)
        text = shortened(element.id, room, small)
        if width_of(text, small) <= dist(shape.start, shape.end) * sketch.scale:
            middle = moved(shape.start, angle, sum(shape.clear) / 2)
            upright = angle if -89 < angle <= 91 else angle + 180
            across = (
                0 if shape.width * sketch.scale > 1.1 * small else shape.width / 2 + sketch.mm(0.7 * small)
            )
            aside = moved(middle, upright + (90 if 45 < upright % 360 < 135 else -90), across)
            sketch.label(aside, text, size=small, angle=upright)
