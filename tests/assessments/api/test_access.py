"""Who may call what, and the one shape in which the others are turned away."""

from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from accounts.actions.tokens import create_token, revoke_token
from accounts.models import AuditEvent, Job
from assessments.actions.foresight import start_outlook
from assessments.api.openapi.document import document
from datasets.models import YearlyReport
from tests.assessments.api.clients import ROOT, Api, error, token_of
from tests.fixtures.cast import client_of
from tests.jobs import work_off

AGENCY = {"officer", "approver", "administrator"}
OWN = {*AGENCY, "nsa"}
REPORTING = {*OWN, "other_nsa"}
SIGNED_IN = {*REPORTING, "commission"}
ANYONE = {*SIGNED_IN, "stranger"}
SPEAKERS = {"officer", "nsa"}

ALLOWED = {
    **dict.fromkeys(["get_index", "get_schema", "list_assessments", "get_assessment"], ANYONE),
    **dict.fromkeys(["list_versions", "get_results", "get_pdf", "get_docx", "get_xlsx"], ANYONE),
    **dict.fromkeys(["list_published_figures", "get_published_reference_values"], ANYONE),
    **dict.fromkeys(["list_states", "get_state"], SIGNED_IN),
    **dict.fromkeys(["list_reference_sets", "get_reference_values"], SIGNED_IN),
    **dict.fromkeys(["list_figures", "list_submissions", "list_accidents"], REPORTING),
    **dict.fromkeys(["list_requests", "list_runs", "get_run_results"], REPORTING),
    **dict.fromkeys(["get_outlook", "start_outlook"], REPORTING),
    **dict.fromkeys(["get_submission", "get_accident", "get_request"], OWN),
    **dict.fromkeys(["submit_figures", "record_accident"], SPEAKERS),
    **dict.fromkeys(["correct_accident", "answer_request"], SPEAKERS),
    **dict.fromkeys(["list_cycles", "get_job"], AGENCY),
    "start_run": {"officer"},
}
FACTS = {
    "state": "QM",
    "year": 2015,
    "casualties": {"employees": {"killed": 1, "seriously_injured": 0}},
}
BODIES = {
    "submit_figures": {"state": "QM", "figures": [{"year": 2016, "employees_killed": 60}]},
    "record_accident": FACTS,
    "correct_accident": {**FACTS, "reason": "Wrong year."},
    "answer_request": {"recent": None, "base": None, "comment": "By post."},
}


def test_every_operation_against_the_table(story, published, request):
    ids = {
        "submissions": YearlyReport.objects.filter(state="QM").first().pk,
        "accidents": story.accidents()[0].pk,
        "requests": story.cycle.requests.get(state="QM").pk,
        "reference-sets": story.reference_set.pk,
        "jobs": Job.objects.first().pk,
    }
    start_outlook(actor=story.officer, year=2018)
    work_off()
    callers = {name: Api(request.getfixturevalue(name)) for name in SIGNED_IN} | {"stranger": Api()}
    admitted = {}
    for template, methods in document()["paths"].items():
        number = published.run.number
        path = template.format(
            year=2018, code="QM", number=number, id=ids.get(template.split("/")[3])
        )
        for method, operation in methods.items():
            name = operation["operationId"]
            body = [BODIES.get(name, "")] if method == "post" else []
            statuses = {
                who: getattr(api, method)(path, *body).status_code for who, api in callers.items()
            }
            admitted[name] = {who for who, got in statuses.items() if got not in (401, 403, 404)}
            assert set(map(str, statuses.values())) <= set(operation["responses"]), name
    assert admitted == ALLOWED


def test_a_session_reads_but_never_writes(story, officer):
    browser = client_of(officer)
    assert browser.get(f"{ROOT}cycles/").status_code == 200
    assert "token" in error(browser.post(f"{ROOT}cycles/2018/runs/"), 401)["detail"]
    assert not Job.objects.exists()


def test_a_token_stops_when_revoked_expired_or_its_owner_is_deactivated(officer):
    def ask(secret):
        return Api().get("states/", authorization=f"Bearer {secret}")

    token, secret = create_token(actor=officer, name="Short", days=1)
    assert ask(secret).status_code == 200
    with time_machine.travel(timezone.now() + timedelta(days=1, seconds=1)):
        assert "expired" in error(ask(secret), 401)["detail"]
    revoke_token(actor=officer, token=token)
    assert ask(secret)["WWW-Authenticate"] == "Token"
    other = token_of(officer)
    officer.is_active = False
    officer.save()
    error(ask(other), 401)


@pytest.mark.parametrize("header", ["Token", "Token a b", "Token \xff\xfe", "Token " + "a" * 5000])
def test_a_wrong_token_is_refused_even_where_none_is_needed(db, header):
    error(Api().get("assessments/", authorization=header), 401)


@pytest.mark.parametrize(
    "path", ["/api/", "/api/v2/states/", "no/such/", "assessments/x/", "a%0Ab"]
)
@pytest.mark.parametrize("method", ["GET", "POST", "DELETE"])
def test_an_unknown_address(db, method, path):
    address = path if path.startswith("/") else ROOT + path
    assert "/api/v1/docs/" in error(Api().client.generic(method, address), 404)["detail"]


def test_a_missing_slash_is_forgiven(db):
    response = Api().get("assessments?format=csv")
    assert (response.status_code, response.url) == (308, f"{ROOT}assessments/?format=csv")


@pytest.mark.parametrize("method", ["POST", "PUT", "PATCH", "DELETE", "TRACE", "BREW"])
def test_a_wrong_method(db, method):
    response = Api().client.generic(method, f"{ROOT}states/")
    error(response, 405)
    assert response["Allow"] == "GET, HEAD, OPTIONS"


@pytest.mark.parametrize(
    ("media_type", "body", "status"),
    [
        ("application/json", b"", 400),
        ("application/json", b"{", 400),
        ("application/json", b"null", 400),
        ("application/json", b"[1]", 400),
        ("application/json", b'{"reason": "\xff"}', 400),
        ("application/json", b'{"reason": "\\ud800"}', 400),
        ("application/json", b'{"reason": "\\u0000", "figures": [{"year": 2016}]}', 400),
        ("application/json", b'{"figures": [{"year": 2016, "train_km": 1e999}]}', 400),
        ("application/json", b'{"figures": [{"year": 2016, "train_km": NaN}]}', 400),
        ("application/json", b'{"figures": [null], "comments": []}', 400),
        pytest.param("application/json", b"[" * 100_000, 400, id="deep"),
        pytest.param("application/json", b" " * 3_000_000, 413, id="large"),
        ("multipart/form-data", b"no boundary", 400),
        ("multipart/form-data; boundary=x", b"--x\r\nbroken", 400),
        ("text/csv", b"state,year", 415),
    ],
)
def test_a_bad_body_stores_nothing(nsa, media_type, body, status):
    api = Api(nsa)
    events = AuditEvent.objects.count()
    error(api.client.generic("POST", f"{ROOT}submissions/", body, media_type), status)
    assert AuditEvent.objects.count() == events


def test_what_the_middleware_refuses_has_the_same_shape(db):
    error(Api().get("assessments/?state=%00"), 400)
    error(Api().get(f"assessments/{10**30}/"), 404)


def test_a_fault_of_ours_has_the_same_shape_and_gives_nothing_away(officer, monkeypatch, caplog):
    monkeypatch.setattr("assessments.api.resources.states.Listing", None)
    api = Api(officer, raise_request_exception=False)
    assert "NoneType" not in error(api.get("states/"), 500)["detail"]
    assert "NoneType" in caplog.text
