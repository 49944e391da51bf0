"""Steel and concrete members."""

from calcs.project.model.base import Model
from calcs.project.model.materials import Materials


class SteelMember(Model):
    id: str
    materials: Materials = Materials()
    notes: str = ""


class ConcreteMember(Model):
    id: str
    materials: Materials = Materials()
    notes: str = ""
