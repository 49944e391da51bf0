"""The whole project."""

from pathlib import Path
from typing import Literal

from calcs.project.model.actions import Action
from calcs.project.model.base import Model
from calcs.project.model.foundations import Beam, Footing, Sizing
from calcs.project.model.ground import Ground, Limits, Seismic, Slab
from calcs.project.model.materials import Materials
from calcs.project.model.members import ConcreteMember, SteelMember
from calcs.trace.text import Text


class Details(Model):
    name: str
    location: str = ""
    client: str = ""
    author: str = ""
    registration: str = ""
    date: str = ""  # ISO once loaded
    revision: str = ""
    language: Literal["es", "en"] = "es"
    introduction: str = ""
    logo: Path | None = None  # absolute once loaded
    docx_styles: Path | None = None  # likewise


class Reactions(Model):
    file: str
    program: Literal["cype", "sap2000", "etabs", "robot", "anejo"]
    ignore: tuple[str, ...] = ()


class Project(Model):
    format: Literal[1]
    project: Details
    code: Literal["CE-2021", "EHE-08"] = "CE-2021"
    materials: Materials = Materials()
    ground: Ground | None = None
    limits: Limits = Limits()
    seismic: Seismic | None = None
    slab: Slab | None = None
    actions: dict[str, Action] = {}
    reactions: Reactions | None = None
    sizing: Sizing = Sizing()
    footings: tuple[Footing, ...] = ()
    beams: tuple[Beam, ...] = ()
    steel_members: tuple[SteelMember, ...] = ()
    concrete_members: tuple[ConcreteMember, ...] = ()

    @property
    def fingerprint(self) -> str:
        """SHA-256, in hex, of the data as they were understood."""
        return ""

    @property
    def import_notes(self) -> tuple[Text, ...]:
        """How the reactions table was converted, for the memorandum."""
        return ()

    @property
    def input_files(self) -> tuple[Path, ...]:
        """The project file and every file that it names."""
        return ()
