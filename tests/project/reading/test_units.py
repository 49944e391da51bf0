import subprocess
import sys

import pint
import pytest

from calcs.project.reading.units import FORCE, KNOWN, LENGTH, MOMENT, PRESSURE, unit_factor

BASES = ("kN", "m", "radian", "standard_gravity", "percent")


def test_the_table_agrees_with_pint():
    registry = pint.UnitRegistry()
    for name, (unit, spellings) in KNOWN.items():
        base = "*".join(
            f"{each}**{power}" for each, power in zip(BASES, unit.dimension, strict=True) if power
        )
        expected = registry.Quantity(1, name).m_as(base)
        for spelling in spellings.upper().split():
            assert float(unit_factor(spelling, unit.dimension)) == pytest.approx(expected, rel=1e-14), (
                spelling
            )


@pytest.mark.parametrize(
    ("spelling", "dimension", "factor"),
    [
        ("kip", FORCE, 4.4482216),
        ("Kip-ft", MOMENT, 1.3558179),
        ("inch", LENGTH, 0.0254),
        ("psi", PRESSURE, 6.894757),
    ],
)
def test_other_names_are_put_to_pint(spelling, dimension, factor):
    assert float(unit_factor(spelling, dimension)) == pytest.approx(factor)


def test_usual_spellings_do_not_start_pint():
    code = (
        "import sys; from calcs.project.reading.units import *; import calcs.project.load;"
        "unit_factor('kp/cm2', PRESSURE); unit_factor('mkN', MOMENT);"
        "sys.exit('pint' in sys.modules or 'openpyxl' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
