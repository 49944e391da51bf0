"""What a foundation beam takes to build."""

from math import ceil

from calcs.elements.beams.lever import centred_ends
from calcs.elements.beams.span import FACES, Cage
from calcs.elements.takeoff import BarRun, Takeoff
from calcs.trace.text import Text

_STIRRUPS, _CROSS_TIES, _SKIN = (
    Text("cercos", "stirrups"),
    Text("horquillas", "cross-ties"),
    Text("de piel", "side faces"),
)


def takeoff(cage: Cage, leg: float) -> Takeoff:
    """Concrete is measured between the footings. Stirrups go on to the face of a centred column."""
    span, (width, depth), hoop = cage.span, cage.core, float(cage.hoop)
    length = round(span.length + sum(end.beyond for end in span.ends), 6)
    runs = [
        BarRun(
            name, int(cage.count[face]), float(cage.diameter[face]), "leg" if leg else "straight", length, leg
        )
        for face, name in FACES.items()
    ]
    if cage.skin and cage.skin.count and cage.skin.diameter:
        runs.append(BarRun(_SKIN, 2 * cage.skin.count, cage.skin.diameter, "straight", length))
    sets, tail = ceil(sum(hooped_lengths(cage)) / cage.pitch - 1e-9) + 1, max(10 * hoop, 0.07)
    runs.append(BarRun(_STIRRUPS, sets, hoop, "stirrup", round(2 * (width + depth), 6), tail))
    if cage.legs > 2:
        runs.append(BarRun(_CROSS_TIES, sets * (int(cage.legs) - 2), hoop, "hook", round(depth, 6), tail))
    plan, blinding = cage.b * span.clear, span.materials.blinding
    # Where it is deeper than a footing, it runs on beneath.
    top = span.top
    beneath = sum(
        cage.b * max(top + cage.h - end.pad.depth, 0.0) * (end.inside + end.column) for end in span.ends
    )
    cover = max(top - min(end.pad.site.soil.floor for end in span.ends), 0.0)
    return Takeoff(
        plan * (cover + cage.h + blinding) + beneath,
        plan * blinding,
        0.0,
        plan * cage.h + beneath,
        tuple(runs),
    )


def hooped_lengths(cage: Cage) -> tuple[float, float, float]:
    """Inside the first footing, between the two, and inside the second."""
    span = cage.span
    first, second = (end.inside - end.column if end in centred_ends(span) else 0.0 for end in span.ends)
    return first, span.clear, second


def cost(cage: Cage, leg: float) -> float:
    prices, amounts = cage.span.foundation.project.sizing.prices, takeoff(cage, leg)
    bulk = amounts.excavation * prices.excavation + amounts.blinding * prices.lean_concrete
    return bulk + amounts.concrete * prices.concrete + amounts.rebar * prices.steel
