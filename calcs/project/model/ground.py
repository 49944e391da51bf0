"""The geotechnical study."""

from typing import Literal

from calcs.project.model.base import Model


class Layer(Model):
    name: str = ""
    kind: Literal["fill", "granular", "cohesive", "rock"]
    thickness: float
    unit_weight: float | None = None  # None: the ground's
    saturated_weight: float | None = None  # None: unit_weight
    phi: float | None = None
    cohesion: float = 0.0
    cu: float | None = None
    qu: float | None = None
    spt: float | None = None
    E: float | None = None
    poisson: float | None = None
    preconsolidation: float | None = None
    coarse: bool = False  # over 30 % of particles above 20 mm
    rqd: float | None = None  # rock, 0 to 100
    weathering: int | None = None  # rock, grade 1 to 6 (I to VI)
    joint_spacing: float | None = None
    joint_aperture: float | None = None  # bare numbers in mm
    joints_filled: bool = False


class Ground(Model):
    allowable_pressure: float | None = None
    phi: float | None = None
    cu: float | None = None
    unit_weight: float = 18.0
    base_friction: float | None = None
    water_table: float | None = None
    floor_level: float = 0.0
    slope: float = 0.0
    depth_factors: bool = False
    bearing_methods: tuple[Literal["allowable", "analytic", "spt", "rock"], ...] | None = None
    layers: tuple[Layer, ...] = ()


class Limits(Model):
    settlement: float = 0.025
    structure: Literal["isostatic", "framed", "precast", "wall_sagging", "wall_hogging"] = "framed"


class Seismic(Model):
    ac: float | None = None  # either ac, or ab and C
    ab: float | None = None
    importance: Literal["moderate", "normal", "special"] = "normal"
    C: float | None = None


class Slab(Model):
    thickness: float
