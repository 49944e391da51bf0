"""Every cell of the two tables of DB SE-C that the validation page summarises."""

import pytest

from tests.validation import cases_ground as ground


@pytest.mark.parametrize(
    ("table", "count", "tolerance"),
    [(ground.table_4_3, 48, ground.TOLERANCE_4_3), (ground.table_4_4, 56, ground.TOLERANCE_4_4)],
)
def test_every_cell(table, count, tolerance):
    cells = list(table())
    assert len(cells) == count
    assert [cell for cell in cells if not abs(cell[2] - cell[1]) <= tolerance] == []
