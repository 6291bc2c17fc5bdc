"""The examples of docs/api.md, run as they stand, and the page at /api/v1/docs/."""

import re
import shutil
import subprocess
import sys

import pytest

from accounts.jobs import embedded
from assessments.actions.requests import reopen_request
from assessments.api.openapi.document import document
from datasets.models import YearlyReport
from tests.assessments.api.clients import token_of
from tests.assessments.story import soon
from tests.support import ROOT, environment, need


@pytest.fixture
def run_examples(published, nsa, officer, live_server, tmp_path):
    variables = environment(
        API=f"{live_server.url}/api/v1",
        YEAR=2018,
        TOKEN=token_of(nsa),
        OFFICER_TOKEN=token_of(officer),
        no_proxy="*",
    )

    def run(language, *command):
        manual = (ROOT / "docs/api.md").read_text(encoding="utf-8")
        script = "\n".join(re.findall(rf"```{language}\n(.*?)```", manual, re.DOTALL))
        options = {"cwd": tmp_path, "capture_output": True, "text": True, "timeout": 120}
        done = subprocess.run([*command, script], env=variables, **options)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    embedded.start()
    yield run
    embedded.stop()


def test_the_curl_examples(run_examples, tmp_path):
    need(shutil.which("curl"), "curl")
    run_examples("sh", need(shutil.which("sh"), "a shell"), "-ec")
    assert "2018,QN,employees,possible_deterioration" in (tmp_path / "results.csv").read_text()
    assert (tmp_path / "report.pdf").read_text().startswith("pdf of version 1")
    waiting = {datum.figure: datum for datum in YearlyReport.objects.waiting().data()}
    assert (waiting["employees_killed"].value, waiting["passenger_km"].confidential) == (12, True)


def test_the_python_examples(run_examples, story, officer):
    request = story.cycle.requests.get(state="QM")
    reopen_request(actor=officer, request=request, reason="A late answer.", due_on=soon())
    printed = run_examples("python", sys.executable, "-c")
    assert re.search(r"^QM +11 +11 +11 +11 +11 +11 +60$", printed, re.MULTILINE)
    assert "13.882353" in printed
    assert printed.split()[-2:] == ["answered", story.cycle.runs.last().sha256]


def test_the_page_describes_every_operation(page_of):
    page = page_of()
    page.goto("/api/v1/docs/")
    ids = set(page.eval_on_selector_all("[id]", "all => all.map(each => each.id)"))
    links = page.eval_on_selector_all("a[href^='#']", "all => all.map(each => each.hash.slice(1))")
    operations = [each for methods in document()["paths"].values() for each in methods.values()]
    assert {*links, *(each["operationId"] for each in operations)} <= ids
