"""Footings, piers and the beams between them. In a dimension, None stands for `auto`."""

from typing import Literal

from calcs.mechanics.bars import Bars
from calcs.project.model.actions import Load
from calcs.project.model.base import Model, Pair
from calcs.project.model.ground import Ground
from calcs.project.model.materials import Materials


class Anchors(Model):
    count: int
    diameter: float
    length: float  # embedded


class Column(Model):
    size: Pair = (0.0, 0.0)  # needed; once loaded, it holds a profile's outline along x and y
    profile: str | None = None  # "HEB 200"
    rotate: bool = False
    plate: Pair | None = None  # along x and y
    offset: Pair = (0.0, 0.0)
    edge: tuple[Literal["-x", "+x", "-y", "+y"], ...] = ()
    starters: Bars | None = None
    anchors: Anchors | None = None


class Mat(Model):
    x: Bars = Bars()
    y: Bars = Bars()
    top_x: Bars | None = None  # None: no top bars. `bars: auto` makes all four auto
    top_y: Bars | None = None
    lower: Literal["x", "y"] | None = None


class Pier(Model):
    height: float


class Neighbour(Model):
    distance: float
    size: float
    settlement: float


class Footing(Model):
    id: str
    at: Pair | None = None
    column: Column
    size: Pair | None = None
    thickness: float | None = None
    depth: float | None = None  # None: its top is at floor level
    backfill: bool = True
    bars: Mat = Mat(top_x=Bars(), top_y=Bars())
    pier: Pier | None = None
    neighbours: tuple[Neighbour, ...] = ()
    loads: dict[str, Load] = {}
    materials: Materials = Materials()  # once loaded, the project's with the footing's own keys over them
    ground: Ground = Ground()  # likewise
    notes: str = ""


class BeamBars(Model):
    top: Bars = Bars()
    bottom: Bars = Bars()
    stirrups: Bars = Bars()  # "Ø8c/20"


class Beam(Model):
    id: str
    type: Literal["strap", "tie"]
    between: tuple[str, str]
    section: Pair | None = None  # width, depth
    bars: BeamBars = BeamBars()
    compaction: bool = False  # compaction plant may load it
    materials: Materials = Materials()
    notes: str = ""


class Prices(Model):
    concrete: float = 110.0  # per m³
    steel: float = 1.6  # per kg
    excavation: float = 25.0  # per m³
    lean_concrete: float = 85.0  # per m³, blinding and piers


class Sizing(Model):
    prices: Prices = Prices()
    min_size: float = 0.6
    max_size: float = 6.0
    min_thickness: float = 0.3
    max_thickness: float = 2.0
    max_ratio: float = 2.0  # long side over short; 1 gives square footings
    max_types: int | None = None
