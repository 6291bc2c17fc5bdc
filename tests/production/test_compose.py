"""docker-compose.yml as Compose reads it, and its commands as local processes."""

import json
import re
import shutil
import signal
import subprocess
import time

import pytest
import yaml

from assessments.reports.formats import FORMATS
from datasets.exports import figures_csv as csv_of
from datasets.exports import reference_csv
from datasets.figures import Figures
from tests.assessments import story
from tests.production.figures import figures_csv
from tests.production.processes import wait_for
from tests.production.stack import COMPOSE_FILE, RAILCST_SERVICES, SERVICES, Stack
from tests.production.visitor import PASSWORD, Visitor
from tests.support import ROOT, environment, need

REQUIRED = {"SECRET_KEY": "k", "POSTGRES_PASSWORD": "p@ss/word", "RAILCST_URL": "https://a.example"}


def compose_config(**variables):
    program = need(shutil.which("docker-compose"), "docker-compose")
    command = [program, "--file", COMPOSE_FILE, "--env-file", ROOT / ".env.example", "config"]
    given = environment(**{"POSTGRES_PASSWORD": "", **variables})
    return subprocess.run(command, env=given, capture_output=True, text=True)


def test_compose_accepts_the_file():
    read = compose_config(**REQUIRED)
    assert (read.returncode, read.stderr) == (0, "")
    services = yaml.safe_load(read.stdout)["services"]

    lasting = {*RAILCST_SERVICES, "postgres", "redis"}
    assert {name for name in services if "healthcheck" in services[name]} == lasting
    assert [name for name in services if "migrate" in services[name].get("command", ())] == [
        "migrate"
    ]
    for name in RAILCST_SERVICES:
        awaited = services[name]["depends_on"]["migrate"]
        assert awaited["condition"] == "service_completed_successfully"
    assert [name for name in services if "ports" in services[name]] == ["web"]
    assert "127.0.0.1" in str(services["web"]["ports"])
    assert "/var/lib/postgresql/data" in str(services["postgres"]["volumes"])


@pytest.mark.parametrize("name", REQUIRED)
def test_no_secret_or_address_has_a_default(name):
    read = compose_config(**{other: value for other, value in REQUIRED.items() if other != name})
    assert read.returncode
    assert "Set it in .env" in read.stderr


def test_the_image_is_pinned_and_not_root():
    dockerfile = (ROOT / "Dockerfile").read_text()
    assert re.search(r"pip install .*--constraint \S*constraints.txt", dockerfile)
    assert int(re.findall(r"^USER (\d+)$", dockerfile, re.MULTILINE)[-1]) > 0
    assert json.loads(dockerfile.rpartition("\nCMD ")[2]) == SERVICES["web"]["command"]


def join(stack, email, *post):
    visitor, link = Visitor(stack), stack.railcst("invite", email, "--role", *post).strip()
    visitor.fill_in(link, name=email, password=PASSWORD, again=PASSWORD)
    return visitor


def load_the_story(stack):
    earlier = [datum for datum in story.figures() if (datum.state, datum.year) != ("QN", 2016)]
    (stack.folder / "figures.csv").write_text(csv_of(Figures(earlier)))
    (stack.folder / "values.csv").write_text(reference_csv(story.values()))
    stack.railcst("load", "figures.csv", "values.csv", "--legal-act=Act 1", "--first-year=2012")


def run_and_lose_the_worker(stack, officer):
    with stack.holding_up("run.stored") as waiting:
        job = officer.post("/cycles/2018/run/")
        wait_for(waiting, "the run to be written, but not yet its event")
        stack.processes["worker"].stop()
        killed_at = time.monotonic()
    stack.start("worker")
    assert officer.outcome(job).url.endswith("/cycles/2018/runs/1/")
    assert time.monotonic() - killed_at < 120
    assert stack.sql("SELECT attempt FROM accounts_job WHERE task LIKE '%run_cycle'") == [(2,)]


def test_from_nothing_to_a_publication_in_the_default_settings(servers):
    """On the way a worker is killed, and its job must be done within two minutes."""
    with Stack() as stack:
        load_the_story(stack)
        officer = join(stack, "officer@example.org", "officer")
        approver = join(stack, "approver@example.org", "approver")
        nsa = join(stack, "nsa@example.org", "nsa", "--state", "QN")

        nsa.fill_in(nsa.outcome(nsa.upload(figures_csv(["QN"], [2016]))).url)
        [(report,)] = stack.sql("SELECT id FROM datasets_yearlyreport WHERE status = 'submitted'")
        officer.post(f"/figures/reports/{report}/accept/")
        officer.fill_in("/cycles/new/", year=2018, reference_set=1)
        officer.fill_in("/cycles/2018/settings/", reference_set=1, covered=["QM", "QN"])
        run_and_lose_the_worker(stack, officer)
        officer.fill_in("/cycles/2018/requests/")
        officer.outcome(officer.fill_in("/cycles/2018/requests/close/", requests=[1, 2]))
        draft = officer.fill_in("/cycles/2018/propose/").url
        approver.fill_in(draft, acknowledged="on")
        published = approver.outcome(approver.post(f"{draft}publish/")).url

        stranger = Visitor(stack)
        results = stranger.get("/api/v1/assessments/2018/results/").json()["results"]
        verdicts = {(each["state"], each["category"]): each["verdict"] for each in results}
        assert verdicts["QM", "employees"] == verdicts["QN", "employees"]
        assert verdicts["QM", "employees"] == "possible_deterioration"
        assert verdicts["QM", "passengers"] == verdicts["QN", "passengers"] == "acceptable"
        starts = [stranger.get(f"{published}report.{format}").content[:2] for format in FORMATS]
        assert sorted(starts) == [b"%P", b"PK", b"PK"]
        assert "2 reproduced exactly" in stack.railcst("verify")

        for visitor in (officer, approver, nsa, stranger):
            visitor.session.close()
        assert [stack.processes[name].stop(signal.SIGTERM) for name in RAILCST_SERVICES] == [0] * 3
        assert not stack.is_healthy("web")
        log = [json.loads(line) for line in (stack.folder / "web.log").read_text().splitlines()]
        assert {line["level"] for line in log} == {"INFO"}
        assert "/account/join/[hidden]/" in {line.get("path") for line in log}
