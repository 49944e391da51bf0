"""The elevation, section and diagrams of a strap or tie beam."""

from math import ceil, dist

from calcs.elements.shapes import BeamShape
from calcs.mechanics.bars import Bars
from calcs.report.drawings import notation, pens
from calcs.report.drawings.diagrams import envelope_diagram
from calcs.report.drawings.sketch import Box, Sketch, shortened
from calcs.trace.numbers import format_number
from calcs.trace.text import Text

_ELEVATION = Text("ALZADO", "ELEVATION")
_SECTION = Text("SECCIÓN", "SECTION")
_TOP = Text("Superior: {bars}, {end}", "Top: {bars}, {end}")
_BOTTOM = Text("Inferior: {bars}, {end}", "Bottom: {bars}, {end}")
_STRAIGHT = Text("en prolongación recta", "straight ends")
_BENT = Text("con patillas de {leg} cm", "legs of {leg} cm")
_STIRRUPS = Text("Cercos: {bars}, de {legs} ramas", "Stirrups: {bars}, with {legs} legs")
_NOTES = Text(
    "Recubrimientos: inferior {bottom} mm, lateral {side} mm, superior {top} mm. Cotas en m.",
    "Covers: bottom {bottom} mm, side {side} mm, top {top} mm. Dimensions in m.",
)


def beam_figure(shape: BeamShape, language: str) -> Sketch:
    """At the width of a page, with the section enlarged."""
    scale = min(105 / dist(shape.start, shape.end), 25 / shape.depth)
    return _views(shape, Sketch(scale, language), 24 / max(shape.width, shape.depth))


def beam_detail(shape: BeamShape, language: str, scale: float) -> Sketch:
    return _views(shape, Sketch(scale, language), scale)


def beam_diagrams(shape: BeamShape, language: str) -> Sketch | None:
    length = dist(shape.start, shape.end)
    sketch, top = Sketch(115 / length, language), 0.0
    for envelope, name in ((shape.axial, "N (kN)"), (shape.shear, "V (kN)"), (shape.moment, "M (kN·m)")):
        if envelope and any(abs(value) >= 0.05 for value in (*envelope.least, *envelope.greatest)):
            top = envelope_diagram(sketch, envelope, name, top, downward=envelope is shape.moment)
    if not sketch.items:
        return None
    for x in shape.clear:
        sketch.line(pens.HIDDEN, (x, 0), (x, top))
    _column_axes(sketch, shape, top, 0)
    sketch.chain([(x, top) for x in (0, *shape.clear, length)], -4)
    return sketch


def _views(shape: BeamShape, sheet: Sketch, section_scale: float) -> Sketch:
    right = sheet.place(_elevation(shape, Sketch(sheet.scale, sheet.language)), 0, 0).right
    sheet.place(_section(shape, Sketch(section_scale, sheet.language)), right + sheet.mm(5), 0)
    end = _BENT.fill(leg=round(shape.bar_leg * 100, 1)) if shape.bar_leg else _STRAIGHT
    marked = (
        _TOP.fill(bars=shape.top, end=end),
        _BOTTOM.fill(bars=shape.bottom, end=end),
        _STIRRUPS.fill(bars=shape.stirrups, legs=shape.legs),
    )
    covers = {name: format_number(metres * 1000, sheet.language) for name, metres in shape.cover}
    notes = [_NOTES.fill(**covers).say(sheet.language)]
    notation.key(sheet, [words.say(sheet.language) for words in marked], notes)
    return sheet


def _column_axes(sketch: Sketch, shape: BeamShape, bottom: float, top: float) -> None:
    for x, name in zip((0, dist(shape.start, shape.end)), shape.between, strict=True):
        sketch.line(pens.AXIS, (x, bottom), (x, top))
        sketch.label((x, top + sketch.mm(2)), shortened(name, 16), bold=True)


def _levels(shape: BeamShape) -> tuple[float, float]:
    """Of the bottom and top bars' axes."""
    stirrup = _diameter(shape.stirrups)
    return (
        shape.cover.bottom + stirrup + _diameter(shape.bottom) / 2,
        shape.depth - shape.cover.top - stirrup - _diameter(shape.top) / 2,
    )


def _diameter(bars: Bars) -> float:
    return bars.diameter or 0.0


def _elevation(shape: BeamShape, view: Sketch) -> Sketch:
    length, h, (leaves, enters) = dist(shape.start, shape.end), shape.depth, shape.clear
    low, high = _levels(shape)
    view.box(pens.BEAM, Box(0, 0, length, h))
    for outer, face in ((-view.mm(3), leaves), (length + view.mm(3), enters)):
        under, over = -view.mm(1.5), h + view.mm(1.5)
        view.line(pens.HIDDEN, (outer, under), (face, under), (face, over), (outer, over))
    spacing = shape.stirrups.spacing or length
    count = ceil(max(enters - leaves, 0) / spacing - 1e-9) + 1
    places = [(leaves + enters) / 2 + (number - (count - 1) / 2) * spacing for number in range(count)]
    for x in places:
        view.line(pens.STIRRUPS, (x, shape.cover.bottom), (x, h - shape.cover.top))
    for pen, y, up, inset in (
        (pens.BOTTOM_BARS, low, 1, view.mm(1.2)),
        (pens.TOP_BARS, high, -1, view.mm(0.5)),
    ):
        tip = y + up * shape.bar_leg
        view.line(pen, (inset, tip), (inset, y), (length - inset, y), (length - inset, tip))
    above = h + view.mm(5)
    targets = ((0.3 * length, high), (0.7 * length, low), (places[count // 2], h / 2))
    for number, target in enumerate(targets, 1):
        notation.bubble(view, (target[0] + view.mm(2), above), number, target)
    _column_axes(view, shape, 0, h + view.mm(3))
    view.chain([(x, 0) for x in (0, leaves, enters, length)], -7)
    view.dimension((0, 0), (length, 0), -12)
    notation.title(view, _ELEVATION, length / 2)
    return view


def _section(shape: BeamShape, view: Sketch) -> Sketch:
    b, h, cover, stirrup = shape.width, shape.depth, shape.cover, _diameter(shape.stirrups)
    view.box(pens.BEAM, Box(0, 0, b, h))
    inset = cover.side + stirrup / 2
    hoop = Box(inset, cover.bottom + stirrup / 2, b - inset, h - cover.top - stirrup / 2)
    view.box(pens.STIRRUPS, hoop)
    for x in _spread(hoop.left, hoop.right, shape.legs)[1:-1]:
        view.line(pens.STIRRUPS, (x, hoop.bottom), (x, hoop.top))
    low, high = _levels(shape)
    rows = ((shape.top, pens.TOP_BARS, high, h), (shape.bottom, pens.BOTTOM_BARS, low, 0.0))
    for number, (bars, pen, y, mark) in enumerate(rows, 1):
        edge = cover.side + stirrup + _diameter(bars) / 2
        places = _spread(edge, b - edge, bars.count or 2)
        for x in places:
            view.dot(pen, (x, y), _diameter(bars))
        notation.bubble(view, (b + view.mm(4), mark), number, (places[-1], y))
    notation.bubble(view, (b + view.mm(4), h / 2), 3, (hoop.right, h / 2))
    view.dimension((0, 0), (b, 0), -5.5)
    view.dimension((0, 0), (0, h), 3)
    notation.title(view, _SECTION, b / 2)
    return view


def _spread(first: float, last: float, count: int) -> list[float]:
    if count < 2:
        return [(first + last) / 2]
    return [first + (last - first) * number / (count - 1) for number in range(count)]
