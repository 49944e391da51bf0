import pytest

from tests.validation.published import published_rows


@pytest.mark.parametrize("row", published_rows(), ids=lambda row: f"{row.case}: {row.quantity}")
def test_our_figure_is_the_published_one(row):
    assert row.ours == pytest.approx(row.published, rel=row.tolerance, abs=1e-9)
