import subprocess
import sys

import yaml

from accounts.models import Job
from assessments.actions.foresight import start_outlook
from datasets.models import YearlyReport
from tests.assessments.api.clients import ROOT, Api, token_of
from tests.jobs import work_off
from tests.support import environment, railcst

CHECKS = (
    "not_a_server_error,status_code_conformance,content_type_conformance,"
    "response_headers_conformance,response_schema_conformance"
)


def test_the_schema_is_valid_and_made_without_a_warning(db, tmp_path):
    made = railcst("spectacular", "--validate", "--fail-on-warn", RAILCST_DATA_DIR=tmp_path)
    assert (made.returncode, made.stderr) == (0, "")
    assert Api().get("schema/?format=yaml").text.strip() == made.stdout.strip()
    assert Api().json("schema/") == yaml.load(made.stdout, yaml.CSafeLoader)


def test_schemathesis_finds_no_fault(story, officer, live_server, settings, tmp_path):
    """Every path leads to a record, or most answers would be a 404."""
    settings.API_RATE = 0
    story.answer(request := story.ask()["QM"])
    story.accept(request)
    story.publish()
    start_outlook(actor=officer, year=2018)
    work_off()
    ids = {
        "submissions": YearlyReport.objects.first().pk,
        "accidents": story.accidents()[0].pk,
        "requests": request.pk,
        "reference-sets": story.reference_set.pk,
        "jobs": Job.objects.first().pk,
    }
    (tmp_path / "schemathesis.toml").write_text(
        'parameters = {"path.year" = 2018, "path.number" = 2, "path.code" = "QM", '
        '"body.state" = "QM"}\n'
        + "".join(
            f'[[operations]]\ninclude-path-regex = "/{name}/"\nparameters = {{"path.id" = {pk}}}\n'
            for name, pk in ids.items()
        )
    )
    command = [
        *(sys.executable, "-m", "schemathesis.cli", "run", f"{live_server.url}{ROOT}schema/"),
        *("--header", f"Authorization: Token {token_of(officer)}", "--checks", CHECKS),
        *("--phases", "fuzzing", "--max-examples", "12", "--seed", "460"),
        *("--suppress-health-check", "all", "--generation-database", "none", "--no-color"),
    ]
    variables = environment(NO_PROXY="*", no_proxy="*")
    run = subprocess.run(command, cwd=tmp_path, env=variables, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout + run.stderr
    assert "passed" in run.stdout
