"""A series of renames that happens whole or not at all, even if the process is killed halfway."""

import json
import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

Move = tuple[Path, Path]


def move_all(moves: Sequence[Move], folder: Path, journal: Path) -> None:
    """Every path lies in `folder`, and no destination exists when its turn comes."""
    entries = [[path.relative_to(folder).as_posix() for path in move] for move in moves]
    draft = journal.with_suffix(".draft")
    draft.write_text(json.dumps(entries), encoding="ascii")
    draft.replace(journal)
    try:
        for source, destination in moves:
            _move(source, destination)
    except BaseException:
        with suppress(OSError):  # the journal then stays, for the next build
            undo(folder, journal)
        raise
    journal.unlink()


def undo(folder: Path, journal: Path) -> None:
    """Put back whatever an unfinished `move_all` moved."""
    if not journal.exists():
        return
    for names in reversed(_entries(journal)):
        source, destination = (folder / name for name in names)
        inside = all(path.resolve().is_relative_to(folder.resolve()) for path in (source, destination))
        if inside and os.path.lexists(destination) and not os.path.lexists(source):
            _move(destination, source)
    journal.unlink()


def _entries(journal: Path) -> list[tuple[str, str]]:
    try:
        return [(str(source), str(destination)) for source, destination in json.loads(journal.read_bytes())]
    except (ValueError, TypeError):
        return []


def _move(source: Path, destination: Path) -> None:
    destination.parent.mkdir(parents=True, exist_ok=True)
    source.rename(destination)
