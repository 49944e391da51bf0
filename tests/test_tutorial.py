"""The tutorial's commands and edits, in order, as a new user would meet them."""

import json
import re
import shlex
from pathlib import Path

from tests.support.command import anejo

TUTORIAL = (Path(__file__).parents[1] / "docs" / "tutorial.md").read_text(encoding="utf-8")


def test_the_tutorial_ends_in_a_memorandum_that_passes(tmp_path):
    project = tmp_path / "obra" / "project.yaml"
    for kind, block in re.findall(r"```(sh|diff)\n(.*?)```", TUTORIAL, re.DOTALL):
        lines = block.splitlines()
        if kind == "diff":
            old, new = ("\n".join(line[1:] for line in lines if line[0] == mark) for mark in "-+")
            text = project.read_text(encoding="utf-8")
            assert text.count(old) == 1, old
            project.write_text(text.replace(old, new), encoding="utf-8")
            continue
        for line in lines:
            run = anejo(*shlex.split(line, comments=True)[1:], cwd=tmp_path)
            assert run.returncode == ("exit status 1" in line), (line, run.stdout, run.stderr)

    built = tmp_path / "obra" / "anejo"
    results = json.loads((built / "results.json").read_text(encoding="utf-8"))
    assert results["status"] == "pass"
    assert "bearing.drained" in [check["id"] for check in results["elements"][0]["checks"]]
    assert (built / "memorandum.pdf").read_bytes().startswith(b"%PDF")
