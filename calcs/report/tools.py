"""What the writers of documents share: their templates, and the programs that they run."""

import subprocess
import threading
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

from jinja2 import Environment, StrictUndefined, Template

_THREAD = threading.local()


def render(template: Path, **values: object) -> str:
    """Templates escape nothing by themselves, since each has its own syntax to be safe from."""
    return _template(template).render(**values)


def before_tools(notify: Callable[[], None]) -> None:
    """Have this thread call `notify` whenever it is about to wait for another program."""
    _THREAD.notify = notify


def run(name: str, command: Sequence[str], folder: Path, feed: bytes = b"") -> bytes:
    getattr(_THREAD, "notify", lambda: None)()
    done = subprocess.run(command, cwd=folder, input=feed, capture_output=True, check=False)
    if done.returncode:
        last_words = done.stderr.decode(errors="replace").strip().splitlines()[-3:]
        raise OSError(f"{name}: {' '.join(last_words)}")
    return done.stdout


@cache
def _template(path: Path) -> Template:
    environment = Environment(
        undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True, keep_trailing_newline=True
    )
    return environment.from_string(path.read_text(encoding="utf-8"))
