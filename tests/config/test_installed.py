"""The demo, from a wheel and in a folder that is not the checkout."""

import re
import subprocess
import sys
import zipfile
from contextlib import contextmanager, suppress
from datetime import date

import pytest
import requests

from tests.production.processes import Process, wait_for
from tests.support import ROOT, environment, free_port

ROLES = ("officer", "approver", "nsa", "commission", "administrator")
MAIN = "import config.cli as cli; assert 'unpacked' in cli.__file__; cli.main()"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    zipfile.ZipFile(next(folder.glob("*.whl"))).extractall(folder / "unpacked")
    return folder


def variables(folder, data):
    return environment(PYTHONPATH=folder / "unpacked", RAILCST_DATA_DIR=data)


@contextmanager
def serving(folder, command):
    port = free_port()
    url, words = f"http://127.0.0.1:{port}", [command, "--no-browser", "--port", port]
    options = {"cwd": folder, "env": variables(folder, folder / "data")}
    server = Process([sys.executable, "-c", MAIN, *words], folder / f"{command}.log", **options)

    def answers():
        assert server.is_running, server.log.read_text()
        with suppress(requests.ConnectionError):
            return requests.get(f"{url}/healthz").ok

    try:
        wait_for(answers, command, seconds=600)
        yield url
    finally:
        server.stop()


def one_click(url, role):
    visitor = requests.Session()
    visitor.get(f"{url}/account/login/")
    form = {"role": role, "csrfmiddlewaretoken": visitor.cookies["csrftoken"]}
    return visitor.post(f"{url}/demo/sign-in/", form)


def published(url):
    years = [each["year"] for each in requests.get(f"{url}/api/v1/assessments/").json()["results"]]
    return {
        year: requests.get(f"{url}/api/v1/assessments/{year}/results/").json() for year in years
    }


def test_the_demo(folder):
    with serving(folder, "demo") as url:
        years, home = published(url), requests.get(url).text
        homes = {role: one_click(url, role).text for role in ROLES}
        assert requests.get(url + re.search(r'href="([^"]+\.css)', home)[1]).ok
        report = requests.get(f"{url}/api/v1/assessments/{max(years)}/report.pdf").content

    today = date.today()  # noqa: DTZ011
    due = today.year + (today > date(today.year, 3, 31))
    assert sorted(years) == [due - 3, due - 2, due - 1]
    assert len({each["verdict"] for year in years.values() for each in year["results"]}) == 4
    assert "every figure is simulated" in home
    for role, page in homes.items():
        assert "What needs you" in page, role
        assert "Nothing waits on you" not in page, role

    with serving(folder, "demo") as url:
        assert published(url) == years
        assert requests.get(f"{url}/api/v1/assessments/{max(years)}/report.pdf").content == report

    verify = [sys.executable, "-c", MAIN, "verify"]
    options = {"cwd": folder, "env": variables(folder, folder / "data" / "demo")}
    assert subprocess.run(verify, capture_output=True, **options).returncode == 0


def test_serve_has_its_own_data_and_no_one_click_sign_in(folder):
    with serving(folder, "serve") as url:
        assert published(url) == {}
        assert one_click(url, "administrator").status_code == 404
        assert "Sign in as" not in requests.get(url).text
