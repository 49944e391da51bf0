"""The writer of each format, and their running side by side."""

import shutil
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, as_completed
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from threading import Event
from typing import TYPE_CHECKING

from calcs.elements.results import Results
from calcs.report.options import OUTPUTS
from calcs.report.tools import before_tools

if TYPE_CHECKING:
    from calcs.report.document import Document

Job = Callable[[], None]


@dataclass(frozen=True)
class Order:
    results: Results
    formats: tuple[str, ...]
    language: str
    detail: str
    folder: Path
    scratch: Path

    @cached_property
    def document(self) -> "Document":
        from calcs.report.content.compose import compose

        return compose(self.results, self.language, self.detail)

    @property
    def downloads(self) -> list[str]:
        return [OUTPUTS[name][0] for name in self.formats if name != "site"]

    def path(self, name: str) -> Path:
        return self.folder / OUTPUTS[name][0]


def _pdf(order: Order) -> Job:
    from calcs.report.memorandum import write_pdf

    return partial(write_pdf, order.document, order.path("pdf"), order.scratch)


def _docx(order: Order) -> Job:
    from calcs.report.memorandum import write_docx

    return partial(write_docx, order.document, order.path("docx"), order.scratch)


def _site(order: Order) -> Job:
    from calcs.report.site import write_site

    return partial(write_site, order.document, order.folder, order.downloads)


def _xlsx(order: Order) -> Job:
    from calcs.report.workbook import write_workbook

    return partial(write_workbook, order.results, order.language, order.path("xlsx"), order.scratch)


def _dxf(order: Order) -> Job:
    from calcs.report.drawings.dxf import write_dxf

    return partial(write_dxf, order.results, order.language, order.path("dxf"))


def _json(order: Order) -> Job:
    from calcs.report.results_file import write_results

    return partial(write_results, order.results, order.path("json"))


# Each imports its library and gives the job. Those that start other programs go first, so that the
# rest, which are all Python, fill the time spent waiting for them.
WRITERS = {"pdf": _pdf, "site": _site, "docx": _docx, "xlsx": _xlsx, "dxf": _dxf, "json": _json}


def write_all(order: Order, on_format: Callable[[str], None]) -> None:
    # Prepared here, since threads that import the same packages at once can see them half made.
    jobs = {name: prepare(order) for name, prepare in WRITERS.items() if name in order.formats}
    with _quick_turns(), ThreadPoolExecutor(len(jobs)) as pool:
        running = {}
        try:
            for name, job in jobs.items():
                running[_start(pool, job)] = name
            for finished in as_completed(running):
                finished.result()
                on_format(running[finished])
        finally:
            pool.shutdown(cancel_futures=True)
    if "site" in order.formats:
        for name in order.downloads:
            shutil.copyfile(order.folder / name, order.folder / "site" / name)


def _start(pool: ThreadPoolExecutor, job: Job) -> Future[None]:
    """Return once the job waits for another program, or ends: Python runs one thread at a time anyway."""
    idle = Event()

    def work() -> None:
        before_tools(idle.set)
        job()

    future = pool.submit(work)
    future.add_done_callback(lambda _: idle.set())
    idle.wait()
    if future.done():
        future.result()
    return future


@contextmanager
def _quick_turns() -> Iterator[None]:
    """A thread that feeds a pipe waits its turn after each write: 5 ms, unless this shortens it."""
    usual = sys.getswitchinterval()
    sys.setswitchinterval(0.0005)
    try:
        yield
    finally:
        sys.setswitchinterval(usual)
