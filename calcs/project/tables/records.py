"""The rows of a table that hold forces, with their blanks filled and their numbers still as text."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from calcs.project import limits
from calcs.project.errors import Problem, ProjectError, listed, quoted
from calcs.project.model.project import Reactions
from calcs.project.tables.grids import Grid, Row, Uncalculated, read_grids
from calcs.project.tables.headers import (
    MEASURES,
    Header,
    HeaderReader,
    column_units,
    faults,
    looks_numeric,
    plain,
)
from calcs.project.tables.layouts import FORCES, LAYOUTS, Layout
from calcs.project.tables.mentions import other_unit

_SUM = r"total(es|s)?|sum|suma|sumatorio|somme"
_SUMMARY = re.compile(rf"({_SUM})[:.]?|(sumof|sumade|sommede|sommetot|sumatot).*")
_ROBOT_SUMMARY = re.compile(r"(sum|somm|check|verif|precis).*|(case|caso|cas)[0-9].*")
_BARE = re.compile(r"(?=.*[1-9]).*[0-9.,]")  # a number, other than zero, with no unit after it
_TITLE_ROWS = 5_000  # a header is sought no further down


@dataclass(frozen=True, slots=True)
class Record:
    line: int
    support: str
    case: str
    kind: str
    step: str
    step_number: str
    cells: dict[str, str]  # by force, and x and y
    headings: dict[str, str]
    units: dict[str, str]


@dataclass
class Table:
    file: str
    sheet: str = ""
    records: list[Record] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def refuse(self, line: int, column: str, cause: str) -> None:
        self.problems.append(Problem(self.file, line, column, cause))
        if len(self.problems) >= limits.PROBLEMS:
            raise ProjectError(*self.problems)


def read_table(path: Path, source: Reactions) -> Table:
    layout = LAYOUTS[source.program]
    grids, fitting = [], []
    for grid in read_grids(path, source.sheet):
        grids.append(grid)
        if any(not header.lacks(layout) for header in _headers(grid, layout)):
            fitting.append(grid)
            if not grid.sheet:
                break
    if not fitting:
        raise ProjectError(_no_header(str(path), grids, layout))
    if len(fitting) > 1:
        names = listed((quoted(grid.sheet) for grid in fitting), "and")
        cause = f"the sheets {names} each hold a table of reactions. Name one in `sheet`."
        raise ProjectError(Problem(str(path), None, "sheet", cause))
    table = Table(str(path), fitting[0].sheet)
    for line in fitting[0].runaways:
        table.refuse(line, "", 'a cell runs on into the rows below. Close or remove its quotation mark (").')
    scanner = _Scanner(table, fitting[0], layout, source.units)
    scanner.scan()
    if scanner.assumes_units:
        _refuse_other_units(table, scanner.remarks(), [g for g in grids if g.sheet and g is not fitting[0]])
    if not table.records and not table.problems:
        table.refuse(fitting[0].rows[-1].line, "", "the table has no rows of forces. Export it again.")
    return table


def _refuse_other_units(table: Table, own: Grid, other_sheets: list[Grid]) -> None:
    for grid in (own, *other_sheets):
        for row in (Row(1, [grid.sheet]), *grid.rows):
            if said := next(filter(None, map(other_unit, row.cells)), None):
                where = f" in the sheet {quoted(grid.sheet)}" if grid.sheet else ""
                cause = (
                    f"forces with no unit in their heading would be read in kN and m, but {said}{where} "
                    "names another unit. Say which holds under reactions, as `units: t, m` or `units: kN, m`."
                )
                table.refuse(row.line, "", cause)
                return


def _headers(grid: Grid, layout: Layout) -> Iterable[Header]:
    reader = HeaderReader(layout)
    found = (reader.at(grid.rows, index, grid.ragged) for index in range(min(len(grid.rows), _TITLE_ROWS)))
    return filter(None, found)


def _no_header(file: str, grids: list[Grid], layout: Layout) -> Problem:
    grids = [grid._replace(rows=grid.rows[:100]) for grid in grids]
    others = [
        program
        for program, other in LAYOUTS.items()
        if any(not h.lacks(other) and not faults(h) for grid in grids for h in _headers(grid, other))
    ]
    mend = f"It reads as program: {listed(others)}; say so if that wrote it." if others else ""
    near = [header for grid in grids for header in _headers(grid, layout)]
    if near:
        header = min(near, key=lambda header: len(header.lacks(layout)))
        cause = (
            f"the header lacks {listed(header.lacks(layout), 'and')}, which a table from {layout.name} has."
        )
        return Problem(file, header.line, "", f"{cause} {mend or 'Export every column, or add it.'}")
    roles = ("both",) if "both" in layout.columns else ("support", "case")
    expected = ", ".join(layout.columns[role][0] for role in (*roles, *FORCES))
    cause = f"no row is the header of a table from {layout.name} ({expected})."
    return Problem(file, 1, "", f"{cause} {mend or 'Part its columns with tabs, semicolons or commas.'}")


class _Scanner:
    """Goes down the rows. A header may come again, as on each page of a listing."""

    def __init__(self, table: Table, grid: Grid, layout: Layout, stated_units: str) -> None:
        self.table, self.grid, self.layout, self.stated_units = table, grid, layout, stated_units
        self.reader = HeaderReader(layout)
        self.units: dict[str, str] = {}
        self.supports: set[str] = set()
        self.last = {"support": "", "case": "", "kind": ""}
        self.assumes_units = False  # some force is in kN only because nothing says otherwise
        self.names: dict[int, list[int]] = {}  # by line, the cells that are a heading, a support or a case

    def scan(self) -> None:
        rows, header, resume = self.grid.rows, None, 0
        for index, row in enumerate(rows):
            if index < resume:
                continue
            if header is None or not looks_numeric(_cell(row.cells, header.places["N"])):
                found = self.reader.at(rows, index, self.grid.ragged)
                if found and not found.lacks(self.layout):
                    header, resume = self._take(found), index + found.rows
                    continue
                if plain(next(filter(None, row.cells))).startswith("table:"):
                    header = None
            if header:
                self._read(row, header)

    def remarks(self) -> Grid:
        """The grid less its names, among which N and T are no units."""
        rows = [
            Row(line, [cell for place, cell in enumerate(cells) if place not in self.names.get(line, ())])
            for line, cells in self.grid.rows
        ]
        return self.grid._replace(rows=rows)

    def _take(self, header: Header) -> Header:
        self.names[header.line] = list(header.places.values())
        causes = faults(header)
        try:
            self.units = column_units(header, self.layout, self.stated_units)
        except ValueError as error:
            causes.append(str(error))
        if causes:
            raise ProjectError(*(Problem(self.table.file, header.line, "", cause) for cause in causes))
        return header

    def _read(self, row: Row, header: Header) -> None:
        cells = row.cells
        if self.grid.ragged and len(cells) == header.width - 1 and header.places.get("support") == 0:
            cells = ["", *cells]
        given = {role: _cell(cells, place) for role, place in header.places.items()}
        if self._is_words(row, header, given):
            return
        if "both" in given and not self._part(row, header, given):
            return
        if not (given["support"] or given["case"]) and any(_SUMMARY.fullmatch(plain(cell)) for cell in cells):
            return
        if not given["case"]:
            given["kind"] = given.get("kind") or self.last["kind"]
        for role in self.last:
            self.last[role] = given.get(role) or ("" if role == "kind" else self.last[role])
        support, case, kind = self.last.values()
        if _SUMMARY.fullmatch(plain(support)):
            return
        if any(cells[header.width :]) or len(cells) < header.width:
            cause = (
                f"the row has {len(cells)} cells and the header {header.width}. Give it one for each column; "
                "where commas part the columns, a decimal comma needs quotes."
            )
            self.table.refuse(row.line, support, cause)
        elif formula := next((role for role in given if isinstance(given[role], Uncalculated)), None):
            cause = (
                f"the formula {quoted(given[formula])} has no saved value. "
                "Open the workbook in a spreadsheet program, recalculate it and save it."
            )
            self.table.refuse(row.line, header.headings.get(formula, ""), cause)
        elif not (support and case) or max(len(support), len(case)) > limits.NAME_LENGTH:
            cause = f"the row needs its support and its load case, each within {limits.NAME_LENGTH} letters."
            self.table.refuse(row.line, "", f"{cause} Fill them in.")
        else:
            self.supports.add(support)
            if len(self.supports) > limits.ELEMENTS:
                cause = (
                    f"the supports pass the limit of {limits.ELEMENTS}. Export those of the foundation alone."
                )
                raise ProjectError(Problem(self.table.file, row.line, support, cause))
            numbers = {role: given[role] for role in self.units}
            if not self.stated_units and not self.layout.strict:
                self._note_assumed_units(row, header, numbers)
            step = given.get("step", ""), given.get("step_number", "")
            self.table.records.append(
                Record(row.line, str(support), str(case), kind, *step, numbers, header.headings, self.units)
            )

    def _note_assumed_units(self, row: Row, header: Header, numbers: dict[str, str]) -> None:
        shift = max(header.width - len(row.cells), 0)  # a listing's row that leaves out its support
        self.names[row.line] = [header.places[role] - shift for role in ("support", "case")]
        self.assumes_units = self.assumes_units or any(
            role in FORCES and not header.units[role] and _BARE.fullmatch(cell)
            for role, cell in numbers.items()
        )

    def _is_words(self, row: Row, header: Header, given: dict[str, str]) -> bool:
        """A title, a note or a footer, as against a row of forces that has gone wrong."""
        filled = [cell for cell in row.cells if cell]
        if filled[0].startswith("#") and not given.get("case") and not looks_numeric(given["N"]):
            return True
        if self.reader.role(filled[0])[0] in ("support", "case") and not any(map(looks_numeric, filled)):
            return True  # the upper row of a header that has come again
        if len(filled) > 1 or any(looks_numeric(given[role]) for role in given if role in MEASURES):
            return False
        words = re.split(r"[\s;|]+|,(?![0-9]+[\s;|])", filled[0])
        if sum(map(looks_numeric, words)) >= min(3, len(self.units)) and looks_numeric(words[-1]):
            cause = "the row is not parted into columns as the header is. Use the same mark in every row."
            self.table.refuse(row.line, "", cause)
        elif given.get("case") or ("/" in given.get("both", "")[:8] and looks_numeric(filled[0])):
            return False
        elif given.get("support"):
            self.last["support"] = given["support"]  # it may head the rows beneath it
        return True

    def _part(self, row: Row, header: Header, given: dict[str, str]) -> bool:
        """Robot's `node/ case/ mode`. False for a row that gives no support's forces."""
        cell = given["both"]
        if _ROBOT_SUMMARY.fullmatch(plain(cell)) or _SUMMARY.fullmatch(plain(cell)):
            return False
        node, stroke, rest = (part.strip() for part in cell.partition("/"))
        if not stroke or not rest:
            cause = (
                f"{quoted(cell)} is not a node and a case, such as 12/ 3. "
                "If a spreadsheet made it a date, import that column as text."
            )
            self.table.refuse(row.line, header.headings["both"], cause)
            return False
        case, _, mode = (part.strip() for part in rest.partition("/"))
        given |= {"support": node, "case": case}
        if "(c)" in plain(rest) or re.match(r"(elu|els|uls|sls|acc)\b", case.lower()):
            given["kind"] = "Combination"
        if re.search("cqc|srss", rest.lower()):
            given["step"] = "Max"
        elif mode:
            given |= {"step": "Mode", "step_number": mode}
        return True


def _cell(cells: list[str], place: int) -> str:
    return cells[place] if place < len(cells) else ""
