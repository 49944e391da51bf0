"""What the user is told when a command cannot finish."""

import errno
import os
import traceback
from pathlib import Path

from calcs.project.errors import ProjectError

_SHARING_VIOLATIONS = (32, 33)  # on Windows
_CAUSES = {
    errno.ENOSPC: "the disk is full. Free some space",
    errno.EDQUOT: "the disk quota is used up. Free some space",
    errno.EFBIG: "a file is larger than the disk allows. Choose another folder",
    errno.EROFS: "the disk is read-only. Choose another folder",
    errno.ENAMETOOLONG: "the name is too long. Choose a shorter one",
}
_LOCKED = (
    "it is open in another program, such as Word, or you have no permission to write there. "
    "Close it, or choose another folder"
)


def explanation(error: Exception) -> str:
    if isinstance(error, ProjectError):
        return str(error)
    return _unwritten(error) if isinstance(error, OSError) else _fault(error)


def _unwritten(error: OSError) -> str:
    paths = [str(name) for name in (error.filename, error.filename2) if isinstance(name, str | Path)]
    if isinstance(error, PermissionError) or getattr(error, "winerror", None) in _SHARING_VIOLATIONS:
        cause = _LOCKED
    else:
        paths = paths[-1:]  # of a copy, its destination
        cause = _cause(error)
    # The user knows nothing of the files that a build stages.
    what = next((path for path in paths if ".anejo" not in Path(path).parts), "the output")
    return f"Could not write {what}: {cause}."


def _cause(error: OSError) -> str:
    """Another program's failure has no number, only its words."""
    known = (
        cause for code, cause in _CAUSES.items() if code == error.errno or os.strerror(code) in str(error)
    )
    return next(known, error.strerror or str(error))


def _fault(error: Exception) -> str:
    frame = traceback.extract_tb(error.__traceback__)[-1]
    return (
        f"Anejo has a fault of its own: {type(error).__name__}: {error} "
        f"({Path(frame.filename).name}, line {frame.lineno}).\n"
        "Please report it with the project file. Setting PYTHONDEVMODE=1 shows the details."
    )
