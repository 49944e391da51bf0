"""Every published case, from the modules named cases_*.py beside this one."""

import importlib
from pathlib import Path
from typing import NamedTuple


class Row(NamedTuple):
    case: str
    quantity: str
    published: float
    ours: float
    tolerance: float  # relative
    credit: str


def published_rows():
    names = sorted(path.stem for path in Path(__file__).parent.glob("cases_*.py"))
    return [Row(*row) for name in names for row in importlib.import_module(f"tests.validation.{name}").rows()]
