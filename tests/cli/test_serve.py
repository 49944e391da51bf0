import shutil
import subprocess
import time
from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from calcs import ProjectError
from calcs.cli.preview import Preview, listening
from tests.support.command import COMMAND, footing, project, saved
from tests.support.documents import needs

PATIENCE = 120  # seconds, for a build on a busy machine


def get(address, path="/", **headers):
    connection = HTTPConnection(urlsplit(address).netloc, timeout=10)
    connection.request("GET", path, headers=headers)
    with connection.getresponse() as response:
        return response.status, response.read().decode(errors="replace")


@contextmanager
def served(path):
    command = [*COMMAND, "serve", path, "--port", "0", "--detail", "summary"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        try:
            yield process.stdout.readline().strip()
        finally:
            process.terminate()


def after_saving(address, path, text):
    before = get(address, "/.anejo/edition")
    path.write_text(text)
    deadline = time.monotonic() + PATIENCE
    while get(address, "/.anejo/edition") == before and time.monotonic() < deadline:
        time.sleep(0.1)
    return get(address)[1]


@pytest.fixture
def server(tmp_path):
    (tmp_path / "site").mkdir()
    (tmp_path / "site" / "index.html").write_text("<body>front</body>")
    (tmp_path / "private.txt").write_text("private")
    with listening(0) as server:
        server.preview = Preview(site=tmp_path / "site")
        yield server


def test_only_the_site_is_served_and_only_to_this_computer(server):
    assert server.server_address[0] == "127.0.0.1"
    assert get(server.address)[1].startswith("<body>front<script>")
    assert get(server.address, "/../private.txt")[0] == 404
    assert get(server.address, "/%00")[0] == 404
    assert get(server.address, Host="example.org")[0] == 403


def test_an_error_shows_as_text_on_every_page(server):
    server.preview = Preview(error="obra.yaml:3: <script>{x}</script>")
    assert "obra.yaml:3: &lt;script&gt;{x}&lt;/script&gt;" in get(server.address, "/element-1.html")[1]


def test_a_port_in_use_is_refused_by_name(server):
    with pytest.raises(ProjectError, match=f"--port {server.server_port}"), listening(server.server_port):
        pass


def test_a_reactions_table_is_watched_even_before_it_exists(tmp_path):
    unloaded = {key: value for key, value in footing().items() if key != "loads"}
    path = saved(tmp_path, project(unloaded, reactions={"file": "cargas.csv", "program": "anejo"}))
    table = "id,action,N (kN),Vx (kN),Vy (kN),Mx (kNm),My (kNm)\nP1,G,{},0,0,0,0\n"
    with served(path) as address:
        assert "cargas.csv" in get(address)[1]
        assert "1,20" in after_saving(address, tmp_path / "cargas.csv", table.format(900))
        assert "cargas.csv:2" in after_saving(address, tmp_path / "cargas.csv", table.format("mucho"))


@needs("chromium")
def test_the_page_follows_each_save(tmp_path):
    path = saved(tmp_path, project(footing(thickness="<b>mucho</b>")))
    with served(path) as address, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(address)
        expect(page.locator("pre")).to_contain_text("<b>mucho</b>")
        saved(tmp_path, project(project={"name": "Nave corregida"}))
        expect(page.locator("body")).to_contain_text("Nave corregida", timeout=PATIENCE * 1000)
