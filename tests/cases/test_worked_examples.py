"""Whole projects, from their files to the figures of the results file."""

import json
from pathlib import Path

import pint
import pytest
import yaml

import calcs
from calcs.report.results_file import results_text

HERE = Path(__file__).parent
EXPECTED = yaml.safe_load((HERE / "expected.yaml").read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def units():
    return pint.UnitRegistry()


def test_every_project_has_its_figures():
    assert {path.stem for path in HERE.glob("*.yaml")} == {*EXPECTED, "expected"}


@pytest.mark.parametrize("name", EXPECTED)
def test_a_worked_example(name, units):
    results = json.loads("".join(results_text(calcs.calculate(calcs.load(HERE / f"{name}.yaml")))))
    found = {(each["id"], check["id"]): check for each in results["elements"] for check in each["checks"]}
    for element, checks in EXPECTED[name].items():
        for id, wanted in checks.items():
            for key, value in wanted.items():
                ours = found[element, id][key]
                if key == "status":
                    assert ours == value, (element, id)
                else:
                    share = (units.Quantity(ours["value"], ours["unit"]) / units.Quantity(value)).m_as("")
                    assert share == pytest.approx(1, abs=0.005), (element, id, key)
