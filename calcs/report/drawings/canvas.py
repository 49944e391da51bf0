"""Sketches drawn by matplotlib."""

import io
from collections import defaultdict
from collections.abc import Hashable
from functools import lru_cache
from itertools import groupby
from threading import Lock
from typing import TYPE_CHECKING, Any, cast

import matplotlib
from matplotlib.artist import Artist
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from calcs.report.drawings.lettering import glyph
from calcs.report.drawings.pens import GREY, INK, WHITE
from calcs.report.drawings.sketch import SHARE_BEFORE, Box, Circle, Label, Line, Point, Sketch, moved

if TYPE_CHECKING:
    from calcs.report.drawings.drawing import Drawing

_INCH = 25.4
_POINTS = 72 / _INCH
_DPI = 200
# Whatever the user's own matplotlibrc says.
_SETTINGS: Any = {
    "svg.hashsalt": "anejo",
    "figure.autolayout": False,
    "figure.constrained_layout.use": False,
    "path.sketch": None,
    "path.effects": [],
    "hatch.linewidth": 0.3,
    "savefig.bbox": None,
    "savefig.transparent": False,
    "savefig.facecolor": WHITE,
}
_OPTIONS: dict[str, dict[str, Any]] = {
    "svg": {"metadata": dict.fromkeys(("Date", "Creator", "Format", "Type"))},
    "png": {"metadata": {"Software": None}, "dpi": _DPI, "pil_kwargs": {"compress_level": 2}},
}

_ONE_AT_A_TIME = Lock()  # matplotlib's settings and fonts are shared


def picture(drawing: "Drawing", kind: str) -> bytes:
    with _ONE_AT_A_TIME:
        return _picture(drawing, kind)


@lru_cache(maxsize=256)
def _picture(drawing: "Drawing", kind: str) -> bytes:
    frame, inches, file = drawing.frame, drawing.sketch.scale / _INCH, io.BytesIO()
    with matplotlib.rc_context(_SETTINGS):
        figure = Figure((frame.width * inches, frame.height * inches))
        figure.add_artist(_SketchArtist(drawing.sketch, frame, reuse_letters=kind == "svg"))
        figure.savefig(file, format=kind, **_OPTIONS[kind])
    return file.getvalue()


class _SketchArtist(Artist):
    def __init__(self, sketch: Sketch, frame: Box, reuse_letters: bool) -> None:
        super().__init__()
        self.sketch = sketch
        self.frame = frame
        self.reuse_letters = reuse_letters  # as markers, which a bitmap would snap to its pixels

    def draw(self, renderer: RendererBase) -> None:
        pixels = cast(float, renderer.points_to_pixels(_POINTS))  # in a millimetre
        to_paper = (
            Affine2D().translate(-self.frame.left, -self.frame.bottom).scale(pixels * self.sketch.scale)
        )
        strokes = list(self.sketch.strokes())
        for _, run in groupby((item for item in strokes if not isinstance(item, Label)), _manner):
            _draw_shapes(renderer, list(run), to_paper)
        letters = _letters([item for item in strokes if isinstance(item, Label)], self.sketch.scale)
        for (letter, bold, size, angle, colour), places in letters.items():
            outline, context = glyph(letter, bold).outline, _context(renderer, colour, 0)
            shaped = Affine2D().scale(size * pixels).rotate_deg(angle)
            if self.reuse_letters:
                renderer.draw_markers(context, outline, shaped, Path(places), to_paper, to_rgba(colour))
                continue
            for x, y in to_paper.transform(places):
                renderer.draw_path(context, outline, shaped.frozen().translate(x, y), to_rgba(colour))


def _letters(labels: list[Label], scale: float) -> dict[tuple[str, bool, float, float, str], list[Point]]:
    """Where each letter goes, by how it looks."""
    places = defaultdict(list)
    for label in labels:
        advances = [glyph(letter, label.bold).advance * label.size / scale for letter in label.text]
        at = moved(label.baseline(scale), label.angle, -SHARE_BEFORE[label.align] * sum(advances))
        for letter, advance in zip(label.text, advances, strict=True):
            if not letter.isspace():
                places[letter, label.bold, label.size, label.angle, label.pen.colour or INK].append(at)
            at = moved(at, label.angle, advance)
    return places


def _manner(shape: Line | Circle) -> Hashable:
    return shape.pen, isinstance(shape, Circle) or shape.closed


def _context(renderer: RendererBase, colour: str, width: float) -> GraphicsContextBase:
    context = renderer.new_gc()
    context.set_foreground(colour)
    context.set_linewidth(width * _POINTS)
    context.set_snap(False)
    return context


def _draw_shapes(renderer: RendererBase, shapes: list[Line | Circle], to_paper: Affine2D) -> None:
    first = shapes[0]
    pen, closed = first.pen, isinstance(first, Circle) or first.closed
    context = _context(renderer, pen.colour or GREY, pen.width if pen.colour else 0)
    context.set_joinstyle("miter" if closed else "round")
    if pen.dashes:
        context.set_dashes(0, [dash * _POINTS for dash in pen.dashes])
    if closed and pen.hatch:
        context.set_hatch(pen.hatch)
        context.set_hatch_color(to_rgba(GREY))
    path = Path.make_compound_path(*map(_path, shapes))
    renderer.draw_path(context, path, to_paper, to_rgba(pen.fill) if closed and pen.fill else None)


def _path(shape: Line | Circle) -> Path:
    if isinstance(shape, Circle):
        return Path.circle(shape.centre, shape.radius)
    return Path([*shape.points, shape.points[0]], closed=True) if shape.closed else Path(shape.points)
