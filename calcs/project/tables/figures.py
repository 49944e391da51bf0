"""The numbers of a table, whose decimal mark is decided from the whole file."""

from contextlib import suppress
from functools import lru_cache

from calcs.project.errors import quoted
from calcs.project.reading.numbers import both_readings, split_number
from calcs.project.reading.units import unit_factor
from calcs.project.tables.grids import Numeric
from calcs.project.tables.headers import MEASURES
from calcs.project.tables.layouts import FORCES, Layout
from calcs.project.tables.records import Record, Table

_MARKS = {"point": ".", "comma": ","}
_split = lru_cache(maxsize=65_536)(split_number)


class Figures:
    def __init__(self, table: Table, layout: Layout, decimal: str | None) -> None:
        self.table, self.layout = table, layout
        self.stated = _MARKS.get(decimal or "")
        self.marks = {self.stated} if self.stated else self._marks_shown()

    def _marks_shown(self) -> set[str]:
        """The decimal marks of the numbers that have only one reading."""
        certain, likely = set(), set()
        for record in self.table.records:
            for role, cell in record.cells.items():
                if isinstance(cell, Numeric):
                    continue
                with suppress(ValueError):
                    number, unit = _split(cell)
                    if not number.doubtful:
                        certain.add(number.mark)
                    elif number.mark not in likely:
                        measure = MEASURES[role]
                        factor = unit_factor(unit or record.units[role], measure.dimension)
                        if not measure.plausible(float(number.value * factor * 1000)):
                            likely.add(number.mark)
        return (certain | likely) - {""}

    def read(self, record: Record, permanent: bool) -> dict[str, float] | None:
        """In kN and m, with Anejo's signs. The plain layout may leave blanks, but not a column's weight."""
        values, before = {}, len(self.table.problems)
        blank = not self.layout.strict and any(record.cells.get(force) for force in FORCES)
        for role, cell in record.cells.items():
            if not cell and (role not in FORCES or (blank and not (permanent and role == "N"))):
                continue
            try:
                value = self._value(cell, role, record.units[role])
                values[role] = 0.0 - value if role in self.layout.negated else value
            except ValueError as error:
                self.table.refuse(record.line, record.headings[role], str(error))
        return values if len(self.table.problems) == before else None

    def _value(self, cell: str, role: str, unit: str) -> float:
        measure = MEASURES[role]
        number, own_unit = _split(cell)
        try:
            value = number.value * unit_factor(own_unit or unit, measure.dimension)
        except ValueError as error:
            raise ValueError(f"in {quoted(cell)}, {error} Write the number alone.") from None
        if not isinstance(cell, Numeric):
            if number.doubtful and len(self.marks) != 1:
                raise ValueError(
                    f"{both_readings(number)} The table's other numbers do not settle it; "
                    "`decimal: point` or `decimal: comma` under reactions would."
                )
            if number.doubtful and number.mark not in self.marks:
                value *= 1000
            elif not number.doubtful and self.stated and number.mark not in ("", self.stated):
                raise ValueError(
                    f"{quoted(cell)} does not use the mark that reactions.decimal states. Mend one."
                )
        if not measure.plausible(float(value)):
            mend = measure.advice or "Check the column's unit and the decimal mark."
            raise ValueError(f"{quoted(f'{cell} {unit}')} is not plausible here ({measure.range}). {mend}")
        return float(value)
