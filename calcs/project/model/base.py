"""What every part of the model shares."""

from pydantic import BaseModel, ConfigDict

Pair = tuple[float, float]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)
