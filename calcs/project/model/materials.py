"""Materials and how the concrete is cast."""

from typing import Literal

from calcs.project.model.base import Model


class Concrete(Model):
    designation: str  # "HA-25/B/20/XC2", as it is printed
    fck: float
    plain: bool = False


class Grade(Model):
    designation: str  # "B500S", "S275"
    fy: float


class Cover(Model):
    bottom: float = 0.05
    side: float = 0.08
    top: float = 0.05


class Materials(Model):
    concrete: Concrete = Concrete(designation="HA-25", fck=25e3)
    rebar: Grade = Grade(designation="B500S", fy=500e3)
    steel: Grade = Grade(designation="S275", fy=275e3)
    exposure: tuple[str, ...] = ()  # never empty once loaded
    cover: Cover = Cover()
    aggregate: float = 0.02
    service_life: Literal[50, 100] = 50
    cement: Literal["CEM I", "other"] = "other"
    control: Literal["normal", "intense"] = "normal"
    blinding: float = 0.1  # 0: the underside is cast against the ground
    formwork: bool = False  # false: the sides of foundations are cast against the ground
