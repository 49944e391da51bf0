"""The envelope of a force along a member."""

from calcs.elements.shapes import Envelope
from calcs.report.drawings import pens
from calcs.report.drawings.sketch import Align, Sketch
from calcs.trace.numbers import localised

_HEIGHT = 13.0  # mm on paper, from the least value to the greatest


def envelope_diagram(
    sketch: Sketch, envelope: Envelope, name: str, top: float, downward: bool = False
) -> float:
    """Draw it under `top`, with its stations as x, and give the level at which it ends.

    A moment goes `downward`, on the side that it stretches.
    """
    stations, sense = envelope.stations, -1 if downward else 1
    values = [0.0, *envelope.least, *envelope.greatest]
    span = max(values) - min(values)
    height = sketch.mm(_HEIGHT if span > 1e-6 else 0)
    k = sense * height / (span or 1)
    axis = top - sketch.mm(4.5) - max(k * value for value in values)

    above = [(x, axis + k * max(value, 0)) for x, value in zip(stations, envelope.greatest, strict=True)]
    below = [(x, axis + k * min(value, 0)) for x, value in zip(stations, envelope.least, strict=True)]
    sketch.polygon(pens.DIAGRAM, [*above, *reversed(below)])
    sketch.line(pens.NOTE, (stations[0], axis), (stations[-1], axis))
    for side, curve in ((1, envelope.greatest), (-1, envelope.least)):
        x, value = max(zip(stations, curve, strict=True), key=lambda point: side * point[1])
        if side * value >= 0.05:
            inward = sketch.mm(0.7 if x < (stations[0] + stations[-1]) / 2 else -0.7)
            at = (x + inward, axis + k * value + side * sense * sketch.mm(2))
            align: Align = "left" if inward > 0 else "right"
            sketch.label(at, localised(f"{value:.1f}", sketch.language), align, pen=pens.DIAGRAM)
    sketch.label((stations[0] - sketch.mm(6), axis), name, "right", bold=True)
    return top - height - sketch.mm(8)
