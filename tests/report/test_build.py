import errno
import json
from functools import partial

import pytest

import calcs
from calcs.report import writers
from tests.support.command import footing, project, saved

FILES = [
    "site/index.html",
    "memorandum.pdf",
    "memorandum.docx",
    "calculations.xlsx",
    "drawings.dxf",
    "results.json",
]


def calculated(folder, load=400):
    return calcs.calculate(calcs.load(str(saved(folder, project(footing(load=load))))))


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_public_names():
    assert dir(calcs) == sorted(calcs.__all__) == ["ProjectError", "build", "calculate", "load"]
    with pytest.raises(AttributeError):
        _ = calcs.anything


def test_the_documented_attributes(tmp_path):
    results = calculated(tmp_path)
    (element,) = results.elements
    check = next(check for check in element.checks if check.id == "bearing.allowable")
    assert (results.status, element.id, element.type, element.status) == ("pass", "P1", "footing", "pass")
    assert (element.design["size"], len(results.project.fingerprint)) == ([2.0, 2.0], 64)
    assert (check.status, check.demand, check.capacity) == ("pass", pytest.approx(115), 200)
    assert element.governing.utilisation >= check.utilisation == pytest.approx(115 / 200)


def test_every_format_is_written_under_a_path_with_spaces_and_accents(tmp_path):
    folder = tmp_path / "Nave de almacén" / "revisión 1"
    assert calcs.build(calculated(tmp_path), str(folder)) == [folder / name for name in FILES]
    assert {path.name for path in folder.iterdir()} == {"site", "site-source", ".anejo", *FILES[1:]}
    assert (folder / "memorandum.pdf").read_bytes().startswith(b"%PDF")
    assert json.loads((folder / "results.json").read_text())["status"] == "pass"
    for name in FILES[1:]:
        assert (folder / "site" / name).read_bytes() == (folder / name).read_bytes()


def test_a_writer_that_fails_leaves_the_last_build_whole(tmp_path, monkeypatch):
    def full_disk(order):
        order.path("xlsx").write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    calcs.build(calculated(tmp_path), tmp_path / "out", "json,xlsx")
    before = contents(tmp_path / "out")
    monkeypatch.setitem(writers.WRITERS, "xlsx", lambda order: partial(full_disk, order))
    with pytest.raises(OSError, match="No space") as raised:
        calcs.build(calculated(tmp_path, load=500), tmp_path / "out", "json,xlsx")
    assert raised.value.errno == errno.ENOSPC
    assert contents(tmp_path / "out") == before


@pytest.mark.parametrize("change", [{"load": 500}, {"language": "en"}])
def test_documents_of_other_inputs_do_not_stay_beside_new_ones(tmp_path, change):
    calcs.build(calculated(tmp_path), tmp_path / "out", ["xlsx"])
    calcs.build(calculated(tmp_path), tmp_path / "out", ["json"])
    assert (tmp_path / "out" / "calculations.xlsx").exists()
    calcs.build(
        calculated(tmp_path, change.get("load", 400)), tmp_path / "out", ["json"], change.get("language")
    )
    assert not (tmp_path / "out" / "calculations.xlsx").exists()


@pytest.mark.parametrize(
    "options", [{"formats": ["html"]}, {"formats": []}, {"language": "fr"}, {"detail": "all"}]
)
def test_an_unknown_option_is_refused_before_anything_is_written(tmp_path, options):
    with pytest.raises(ValueError, match=next(iter(options))):
        calcs.build(calculated(tmp_path), tmp_path / "out", **options)
    assert not (tmp_path / "out").exists()
