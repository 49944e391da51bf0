"""Members as built, for their drawings."""

from dataclasses import dataclass

from calcs.elements.shapes import Envelope
from calcs.mechanics.bars import Bars
from calcs.mechanics.profiles import Profile
from calcs.project.model.base import Pair


@dataclass(frozen=True, slots=True)
class SpanDiagrams:
    """The design envelopes of one stage on its spans."""

    stage: str
    supports: tuple[float, ...]
    axial: Envelope  # compression is positive
    shear: Envelope
    moment: Envelope  # sagging is positive
    reactions: Envelope  # upward, at the supports


@dataclass(frozen=True, slots=True)
class InteractionDiagram:
    """Axial force and moment, in that order, in the persistent or the extraordinary situations."""

    axis: str
    extraordinary: bool
    outline: tuple[Pair, ...]
    points: tuple[Pair, ...]  # with the least eccentricity and second-order effects


@dataclass(frozen=True, slots=True)
class SteelShape:
    profile: Profile
    diagrams: tuple[SpanDiagrams, ...]


@dataclass(frozen=True, slots=True)
class ConcreteShape:
    width: float
    depth: float
    length: float
    axis_distance: float
    top: Bars
    bottom: Bars
    sides: Bars | None  # on each
    stirrups: Bars
    legs: int  # along the depth
    cross_legs: int
    anchorage: float
    lap: float
    interactions: tuple[InteractionDiagram, ...]
    diagrams: tuple[SpanDiagrams, ...]
