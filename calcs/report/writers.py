"""The writer of each format, run side by side. Each imports its own library."""

import shutil
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, as_completed
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from calcs.elements.results import Results
from calcs.report.options import OUTPUTS

if TYPE_CHECKING:
    from calcs.report.document import Document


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

    def path(self, name: str) -> Path:
        return self.folder / OUTPUTS[name][0]

    @property
    def downloads(self) -> list[str]:
        return [OUTPUTS[name][0] for name in self.formats if name != "site"]


def _pdf(order: Order) -> None:
    from calcs.report.memorandum import write_pdf

    write_pdf(order.document, order.path("pdf"), order.scratch)


def _docx(order: Order) -> None:
    from calcs.report.memorandum import write_docx

    write_docx(order.document, order.path("docx"), order.scratch)


def _site(order: Order) -> None:
    from calcs.report.site import write_site

    write_site(order.document, order.folder, order.downloads)


def _xlsx(order: Order) -> None:
    from calcs.report.workbook import write_workbook

    write_workbook(order.results, order.language, order.path("xlsx"), order.scratch)


def _dxf(order: Order) -> None:
    from calcs.report.drawings.dxf import write_dxf

    write_dxf(order.results, order.language, order.path("dxf"))


def _json(order: Order) -> None:
    from calcs.report.results_file import write_results

    write_results(order.results, order.path("json"))


WRITERS = {"pdf": _pdf, "docx": _docx, "site": _site, "xlsx": _xlsx, "dxf": _dxf, "json": _json}


def write_all(order: Order, on_format: Callable[[str], None]) -> None:
    with ThreadPoolExecutor(3) as pool:
        jobs = {pool.submit(write, order): name for name, write in WRITERS.items() if name in order.formats}
        try:
            for job in as_completed(jobs):
                job.result()
                on_format(jobs[job])
        finally:
            pool.shutdown(cancel_futures=True)
    if "site" in order.formats:
        for name in order.downloads:
            shutil.copyfile(order.folder / name, order.folder / "site" / name)
