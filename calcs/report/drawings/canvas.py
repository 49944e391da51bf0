"""Sketches drawn by matplotlib."""

import io
import warnings
from collections.abc import Hashable, Iterator
from functools import lru_cache
from itertools import groupby
from threading import Lock
from typing import TYPE_CHECKING, Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

from calcs.report.drawings.pens import GREY, WHITE
from calcs.report.drawings.sketch import Circle, Label, Line, Sketch

if TYPE_CHECKING:
    from calcs.report.drawings.drawing import Drawing

_INCH = 25.4
_POINTS = 72 / _INCH
_DPI = 200
_SETTINGS: Any = {
    "svg.hashsalt": "anejo",
    "svg.fonttype": "path",  # the same in every viewer, with no font to find
    "text.parse_math": False,
    "text.hinting": "none",
    "path.snap": False,
    "hatch.linewidth": 0.3,
    "hatch.color": GREY,
}
_METADATA = {"svg": dict.fromkeys(("Date", "Creator", "Format", "Type")), "png": {"Software": None}}

_ONE_AT_A_TIME = Lock()  # matplotlib's settings and fonts are shared


def picture(drawing: "Drawing", kind: str) -> bytes:
    with _ONE_AT_A_TIME:
        return _picture(drawing, kind)


@lru_cache(maxsize=256)
def _picture(drawing: "Drawing", kind: str) -> bytes:
    sketch, frame, file = drawing.sketch, drawing.frame, io.BytesIO()
    inches = sketch.scale / _INCH
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_SETTINGS)
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure((frame.width * inches, frame.height * inches), facecolor=WHITE)
        to_paper = Affine2D().translate(-frame.left, -frame.bottom).scale(inches) + figure.dpi_scale_trans
        for artist in _artists(sketch):
            artist.set_transform(to_paper)
            figure.add_artist(artist)
        figure.savefig(file, format=kind, dpi=_DPI, metadata=_METADATA[kind])
    return file.getvalue()


def _artists(sketch: Sketch) -> Iterator[Artist]:
    strokes = list(sketch.strokes())
    shapes = (item for item in strokes if not isinstance(item, Label))
    for _, run in groupby(shapes, _manner):
        yield _patch(list(run))
    for label in strokes:
        if isinstance(label, Label):
            yield Text(
                *label.baseline(sketch.scale),
                label.text,
                color=label.pen.colour,
                fontsize=label.size * _POINTS,
                fontweight="bold" if label.bold else "normal",
                horizontalalignment=label.align,
                rotation=label.angle,
                rotation_mode="anchor",
            )


def _manner(shape: Line | Circle) -> Hashable:
    return shape.pen, isinstance(shape, Circle) or shape.closed


def _patch(shapes: list[Line | Circle]) -> PathPatch:
    first = shapes[0]
    pen, closed = first.pen, isinstance(first, Circle) or first.closed
    return PathPatch(
        Path.make_compound_path(*map(_path, shapes)),
        facecolor=pen.fill if closed and pen.fill else "none",
        edgecolor=pen.colour or (GREY if pen.hatch else "none"),
        linewidth=pen.width * _POINTS if pen.colour else 0,
        linestyle=(0, [dash / pen.width for dash in pen.dashes]) if pen.dashes else "solid",
        hatch=pen.hatch if closed else None,
        joinstyle="miter" if closed else "round",
    )


def _path(shape: Line | Circle) -> Path:
    if isinstance(shape, Circle):
        return Path.circle(shape.centre, shape.radius)
    return Path([*shape.points, shape.points[0]], closed=True) if shape.closed else Path(shape.points)
