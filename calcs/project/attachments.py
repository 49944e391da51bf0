"""The logo and the DOCX styles that a project names."""

import hashlib
import io
import zipfile
from pathlib import Path

from calcs.project import limits
from calcs.project.errors import ProjectError, listed
from calcs.project.findings import Findings
from calcs.project.model.project import Details
from calcs.project.reading.files import read_bytes

_SUFFIXES = {"logo": (".png", ".jpg", ".jpeg", ".svg"), "docx_styles": (".docx",)}


def attach(findings: Findings, details: Details, folder: Path) -> tuple[Details, dict[Path, str]]:
    """The details with absolute paths, and a digest of each file."""
    paths, digests = {}, {}
    for key, suffixes in _SUFFIXES.items():
        if (named := getattr(details, key)) is None:
            continue
        path, suffix = folder / named, named.suffix.lower()
        try:
            data = read_bytes(path, limits.ATTACHMENT_BYTES)
        except ProjectError as error:
            findings.refuse(findings.root, "project", key, cause=f"{path}: {error.problems[0].message}")
            continue
        if suffix not in suffixes or not _holds(data, suffix):
            cause = f"{path} is not a {listed(suffixes)} file that holds what its name says. Save it as one."
            findings.refuse(findings.root, "project", key, cause=cause)
            continue
        paths[key] = path.parent.resolve() / path.name
        # Version control may change the line ends of an SVG, which is text.
        digests[paths[key]] = hashlib.sha256(
            data.replace(b"\r\n", b"\n") if suffix == ".svg" else data
        ).hexdigest()
    return details.model_copy(update=paths), digests


def _holds(data: bytes, suffix: str) -> bool:
    if suffix == ".docx":
        return zipfile.is_zipfile(io.BytesIO(data)) and b"word/styles.xml" in data
    if suffix == ".svg":
        return b"<svg" in data
    return data.startswith(b"\x89PNG\r\n\x1a\n" if suffix == ".png" else b"\xff\xd8\xff")
