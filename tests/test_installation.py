"""The wheel holds everything that a build needs."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.build import build_wheel

ROOT = Path(__file__).parents[1]


def test_the_wheel_builds_every_format_away_from_the_checkout(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    with zipfile.ZipFile(tmp_path / build_wheel(str(tmp_path))) as wheel:
        wheel.extractall(tmp_path / "installed")
    shutil.copy(ROOT / "tests" / "cases" / "sand-rigid.yaml", tmp_path)
    script = "import calcs as c; print(c.__file__); c.build(c.calculate(c.load('sand-rigid.yaml')), 'out')"
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "installed")}
    run = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert run.returncode == 0, run.stderr
    assert "installed" in run.stdout
    written = {path.name for path in (tmp_path / "out").iterdir()}
    assert {"site", "memorandum.pdf", "memorandum.docx", "calculations.xlsx", "drawings.dxf"} <= written
