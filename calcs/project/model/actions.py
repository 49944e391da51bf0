"""Actions, and the forces that they put on a footing."""

from typing import Literal

from calcs.project.model.base import Model


class Action(Model):
    type: Literal["permanent", "imposed", "snow", "wind", "thermal", "accidental", "seismic"]
    category: Literal["A", "B", "C", "D", "E", "F", "G"] | None = None
    altitude: float | None = None
    direction: Literal["x", "y"] | None = None
    signed: bool = True  # false: seismic results that have lost their signs
    gamma: float | None = None
    group: str | None = None


class Load(Model):
    N: float = 0.0
    Vx: float = 0.0
    Vy: float = 0.0
    Mx: float = 0.0
    My: float = 0.0
