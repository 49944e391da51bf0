"""From a project file to a validated project."""

from os import PathLike
from pathlib import Path

from calcs.project import limits
from calcs.project.findings import Findings
from calcs.project.inherit import Inheritance, merged
from calcs.project.model.base import keyed
from calcs.project.model.project import Origin, Project
from calcs.project.reading.files import decode, read_bytes
from calcs.project.reading.tree import Block, parse


def load(path: str | PathLike[str]) -> Project:
    """Read and validate a project file. Raises `ProjectError` with every problem found."""
    path = Path(path)
    root, problems = parse(decode(read_bytes(path, limits.PROJECT_BYTES), str(path)), str(path))
    assert isinstance(root, Block)
    findings = Findings(str(path), root, problems, ".")
    inheritance = Inheritance(findings, root.get("code", "CE-2021"))
    data = dict(root)
    defaults = data.pop("footing_defaults", {})
    data["materials"] = inheritance.materials()
    for kind in ("footings", "beams", "steel_members", "concrete_members"):
        entries = [merged(defaults if kind == "footings" else {}, entry) for entry in root.get(kind, [])]
        for entry in entries:
            entry["materials"] = inheritance.materials(entry.get("materials"))
            if kind == "footings":
                entry["ground"] = inheritance.ground(entry.get("ground"))
                if "profile" in keyed(entry["column"]):
                    from calcs.mechanics.profiles import profile

                    shape = profile(entry["column"]["profile"])
                    sides = (shape.b, shape.h) if entry["column"].get("rotate") else (shape.h, shape.b)
                    entry["column"] = {**entry["column"], "size": sides}
        data[kind] = entries
    findings.stop_if_any()
    project = findings.validate(Project, data)
    findings.stop_if_any()
    assert project
    return project.with_origin(Origin((path.resolve(),)))
