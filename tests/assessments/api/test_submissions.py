from decimal import Decimal

import pytest

from accounts.models import AuditEvent, Mail
from datasets.actions.decisions import accept_report, return_report
from datasets.models import StoredFile, Upload, WorstAccident, YearlyReport
from tests.assessments.api.clients import Api, error

SUBMIT, TRY = "submissions/", "submissions/?dry_run=true"
FILE = "state;year;employees_killed;train_km\nQM;2016;3;1000000,5\n"
ACCIDENTS = "state,category,date,killed,seriously_injured\nQM,employees,2016-05-04,2,0\n"
FINE = {"comment": "Checked."}


@pytest.fixture
def api(nsa):
    return Api(nsa)


def typed(**figures):
    return {"figures": [{"year": 2016, "employees_killed": 3, **figures}], **FINE}


def records():
    kinds = (YearlyReport, WorstAccident, Upload, StoredFile, AuditEvent, Mail)
    return [kind.objects.count() for kind in kinds]


def stored():
    latest = YearlyReport.objects.filter(pk=YearlyReport.objects.last().pk)
    return {datum.figure: datum.value for datum in latest.data()}


SENDINGS = {
    "json": lambda api, path: api.post(path, typed(train_km=1000000.5)),
    "file": lambda api, path: api.upload(path, FILE, **FINE),
    "accidents": lambda api, path: api.upload(path, ACCIDENTS, **FINE),
}


@pytest.mark.parametrize("kind", ["json", "file"])
def test_figures_wait_for_an_officer(api, officer, kind):
    response = SENDINGS[kind](api, SUBMIT)
    assert response.status_code == 201, response.content
    assert stored() == {"employees_killed": 3, "train_km": Decimal("1000000.5")}
    (year,) = response.json()["years"]
    assert year["changed"] == ["employees_killed", "train_km"]
    assert (api.json(year["url"])["status"], api.results("figures/")) == ("submitted", [])
    accept_report(actor=officer, report=YearlyReport.objects.get())
    assert api.results("figures/")[0]["train_km"] == 1000000.5


def test_the_file_is_kept_as_the_original(api):
    api.upload(SUBMIT, FILE, **FINE)
    assert YearlyReport.objects.get().original.contents() == [("figures.csv", FILE.encode())]


@pytest.mark.parametrize("send", SENDINGS.values(), ids=SENDINGS)
def test_neither_a_dry_run_nor_a_repeat_stores_anything(api, send):
    empty, trial = records(), send(api, TRY)
    assert (trial.status_code, trial.json()["stored"], records()) == (200, False, empty)
    first = send(api, SUBMIT)
    once, again = records(), send(api, SUBMIT)
    assert (first.status_code, again.status_code, records()) == (201, 200, once)
    assert once != empty
    assert again.json()["accidents"] == first.json()["accidents"]
    assert [y["url"] for y in again.json()["years"]] == [y["url"] for y in first.json()["years"]]


def test_a_misspelt_dry_run_is_not_taken_for_the_real_thing(api):
    for query in ("dryrun=true", "dry_run=maybe", "dry_run", "dry_run=true&dry_run=false"):
        error(api.post(f"{SUBMIT}?{query}", typed()), 400)
    error(api.post(SUBMIT, {**typed(), "dry_run": True}), 400)
    error(api.upload(SUBMIT, FILE, dry_run="true"), 400)
    assert not YearlyReport.objects.exists()


@pytest.mark.parametrize("path", [SUBMIT, TRY])
def test_an_error_in_a_file_comes_with_its_cell(api, path):
    before = records()
    (finding,) = error(api.upload(path, FILE.replace(";3;", ";three;")), 400)["findings"]
    place = finding["place"]
    assert (place["file"], place["row"], place["column"]) == ("figures.csv", 2, 3)
    assert (finding["severity"], records()) == ("error", before)


@pytest.mark.parametrize(
    "figure",
    [
        {"trian_km": 1},
        {"train_km": -1},
        {"accidents": 1.5},
        {"accidents": "1.000"},
        {"accidents": True},
    ],
)
def test_an_error_in_json_comes_with_its_path(api, figure):
    (field,) = error(api.post(SUBMIT, typed(**figure)), 400)["fields"]
    assert field["field"] == f"figures.0.{next(iter(figure))}"


def test_two_values_for_one_figure_conflict(api):
    rows = [{"year": 2016, "accidents": 1}, {"year": 2016, "accidents": 2}]
    (finding,) = error(api.post(SUBMIT, {"figures": rows}), 400)["findings"]
    assert (finding["code"], finding["place"]["row"]) == ("conflict", 2)


def test_each_warning_needs_a_comment(api):
    api.post(SUBMIT, typed(train_km=10**6, confidential=["train_km"]))
    unmarked = {**typed(train_km=10**6), "comment": "", "replace": True, "reason": "Now public."}
    found = api.post(TRY, unmarked).json()["findings"]
    keys = {each["key"]: each["code"] for each in found if each["severity"] == "warning"}
    assert "confidential" in keys.values()
    assert {each["key"] for each in error(api.post(SUBMIT, unmarked), 400)["findings"]} == set(keys)
    response = api.post(SUBMIT, {**unmarked, "comments": {key: f"On {key}." for key in keys}})
    version = api.json(response.json()["years"][0]["url"])
    assert {each["comment"] for each in version["comments"]} == {f"On {key}." for key in keys}
    assert version["confidential"] == []


def test_a_form_can_comment_on_each_warning(story, api):
    jump = "state,year,train_km\nQM,2018,300000000\n"
    found = api.upload(TRY, jump).json()["findings"]
    comments = {f"comments.{each['key']}": "A strike." for each in found if each["key"]}
    error(api.upload(SUBMIT, jump), 400)
    assert api.upload(SUBMIT, jump, **comments).status_code == 201


def test_a_correction_needs_a_reason_and_keeps_what_it_leaves_out(api):
    api.post(SUBMIT, typed(accidents=9))
    correction = typed(employees_killed=4, accidents=None)
    assert api.post(TRY, correction).json()["needs_reason"]
    assert "reason" in error(api.post(SUBMIT, correction), 409)["detail"]
    assert api.post(SUBMIT, {**correction, "reason": "A late death."}).status_code == 201
    assert stored() == {"employees_killed": 4, "accidents": 9}


def test_the_nsa_reads_why_its_figures_were_returned(api, officer):
    api.post(SUBMIT, typed())
    return_report(actor=officer, report=YearlyReport.objects.get(), reason="=Too few.")
    (row,) = api.csv("submissions/?status=returned")
    assert row["return_reason"] == "'=Too few."


def test_an_officer_names_the_state(states, officer):
    assert error(Api(officer).post(SUBMIT, typed()), 400)["fields"][0]["field"] == "state"
    assert Api(officer).post(SUBMIT, {**typed(), "state": "QN"}).json()["state"] == "QN"


def test_a_dry_run_tells_nothing_of_another_state(story, other_nsa):
    api = Api(other_nsa)
    error(api.post(TRY, {**typed(passenger_km=1), "state": "QM"}), 403)
    response = api.upload(TRY, "state,year,passenger_km\nQM,2016,1\n")
    assert {each["severity"] for each in error(response, 400)["findings"]} == {"error"}
    assert "456" not in response.text


def test_an_ambiguous_number_is_asked_about(api):
    unclear = "state;year;track_km\nQM;2016;1.234\n"
    error(api.upload(SUBMIT, unclear, **FINE), 400)
    assert api.upload(SUBMIT, unclear, decimal="comma", **FINE).status_code == 201
    assert stored() == {"track_km": 1234}


@pytest.mark.parametrize("content", [b"", b"\x00\xff" * 50, b"PK\x03\x04", b"%PDF-1.7"])
def test_what_is_no_table_gets_a_finding(api, content):
    assert error(api.upload(SUBMIT, content), 400)["findings"][0]["severity"] == "error"
