import io
import zipfile
from decimal import Decimal

import pytest
from django.urls import reverse

from assessments.actions.estimates import set_estimates
from assessments.actions.reference_sets import adopt_set, propose_set, start_calculation
from assessments.models import ReferenceSet
from datasets.actions.loading import load_figures
from tests.assessments.reference_sets.union import EMPLOYEES, RECORD, SOCIETY, adopt, text, url
from tests.builders import employees
from tests.fixtures.cast import client_of
from tests.jobs import work_off


@pytest.fixture
def reader(request):
    return lambda role: client_of(role and request.getfixturevalue(role))


@pytest.fixture
def estimated(officer, draft):
    estimates = {("QN", EMPLOYEES): "QM", ("QO", SOCIETY): Decimal(200)}
    return set_estimates(actor=officer, reference_set=draft, estimates=estimates, **RECORD)


def cells(response):
    with zipfile.ZipFile(io.BytesIO(response.content)) as book:
        return "".join(book.read(name).decode() for name in book.namelist() if ".xml" in name)


@pytest.mark.parametrize(
    ("role", "readable"),
    [
        ("approver", {"draft", "proposed", "adopted"}),
        ("commission", {"proposed", "adopted"}),
        ("nsa", {"proposed", "adopted"}),
        (None, {"adopted"}),
    ],
)
def test_who_reads_a_set_depends_on_its_status(reader, officer, draft, role, readable):
    client = reader(role)
    pages = [url(page, draft) for page in ("", "csv", "workbook", "above-cst")]
    pages.append(url("working", draft, "QM", "2"))

    def check():
        may = draft.status in readable
        assert {client.get(page).status_code for page in pages} == {200 if may else 404}
        assert (draft.title in text(client.get(reverse("reference-sets")))) == may

    check()
    propose_set(actor=officer, reference_set=draft)
    check()
    adopt(officer, draft)
    check()


def test_closing_the_results_closes_adopted_sets(reader, settings, officer, entered):
    settings.PUBLIC_RESULTS = False
    assert reader(None).get(url("csv", adopt(officer, entered))).status_code == 302


@pytest.mark.parametrize("role", ["approver", "administrator", "commission", "nsa", None])
def test_only_an_officer_reaches_a_form(reader, officer, entered, role):
    client = reader(role)
    names = ("add", "worksheet", "recalculate", "rename", "propose", "withdraw", "adopt", "amend")
    pages = [url(name, entered) for name in (*names, "discard")]
    pages += [url("timetable", entered, "QN", "2")]
    pages += [reverse("reference-set-enter"), reverse("reference-set-calculate")]
    assert {client.post(page).status_code for page in pages} == {403 if role else 302}


def test_until_adoption_an_nsa_reads_only_its_own_working(reader, officer, draft):
    client, others = reader("nsa"), [url("working", draft, s, "2") for s in ("QO", "EU")]
    propose_set(actor=officer, reference_set=draft)
    assert [client.get(page).status_code for page in others] == [404, 404]
    assert others[0] not in client.get(url("", draft)).text
    assert "Observations" not in cells(client.get(url("workbook", draft)))
    adopt(officer, draft)
    assert [client.get(page).status_code for page in others] == [200, 200]
    assert "Observations" in cells(client.get(url("workbook", draft)))


@pytest.mark.parametrize(
    ("role", "own", "pooled"),
    [
        ("approver", True, True),
        ("other_nsa", True, False),
        ("nsa", False, False),
        ("commission", False, False),
        (None, False, False),
    ],
)
def test_confidential_traffic_is_withheld(reader, officer, estimated, role, own, pooled):
    client = reader(role)
    adopt(officer, estimated)
    assert ("10 000 000" in text(client.get(url("working", estimated, "QN", "6")))) == own
    union = text(client.get(url("working", estimated, "EU", "6")))
    assert [each in union for each in ("1 111 000 000", "46.8", "468")] == [pooled] * 3
    assert ("<v>10000000</v>" in cells(client.get(url("workbook", estimated)))) == pooled


@pytest.mark.parametrize(
    ("role", "may"),
    [("approver", True), ("commission", True), ("other_nsa", True), ("nsa", False), (None, False)],
)
def test_the_reasons_for_estimates_are_not_public(reader, officer, draft, role, may):
    set_estimates(actor=officer, reference_set=draft, estimates={("QN", EMPLOYEES): "QM"}, **RECORD)
    client = reader(role)
    adopt(officer, draft)
    pages = (url("", draft), url("estimates", draft), url("working", draft, "QN", "2"))
    read = "".join(client.get(page).text for page in pages)
    assert [words in read for words in RECORD.values()] == [may, may]
    assert "the calculated value of Marland" in read


def test_a_cst_says_which_bound_decided_and_who_was_left_out(desk, estimated):
    employees, society = (text(desk.get(url("working", estimated, "EU", i))) for i in "26")
    assert "ten times the European average decides" in employees
    assert "Pelland: employees killed for 2012" in employees
    assert "provisional, because Pelland has figures but no NRV" in employees
    assert "the highest national reference value (NRV) decides" in society
    assert "That is 200, of Ostia" in society


def test_an_nrv_says_why_there_is_none(desk, draft):
    assert "No. 5 years had none." in text(desk.get(url("working", draft, "QN", "2")))
    assert "Missing: employees killed for 2012" in text(desk.get(url("working", draft, "QP", "2")))
    assert "No common safety target" in text(desk.get(url("working", draft, "EU", "3.2")))


@pytest.mark.parametrize("value", [("QZ", "2"), ("QM", "7")])
def test_an_unknown_value_has_no_page(desk, draft, value):
    assert desk.get(url("working", draft, *value)).status_code == 404
    assert desk.get(url("timetable", draft, *value)).status_code == 404


def test_the_csv_is_a_reference_file(desk, estimated):
    response = desk.get(url("csv", estimated))
    assert "reference-values-calculated-in-2017-draft.csv" in response["Content-Disposition"]
    assert "QN,2,39.6153846154,2010,2015,estimated" in response.text.splitlines()


@pytest.mark.parametrize("marked", ["before the calculation", "after the proposal"])
def test_an_adopted_set_withholds_what_was_confidential_by_then(officer, states, marked):
    def load(**marks):
        data = employees(5, years=range(2010, 2016), train_km=123_456_789, **marks)
        load_figures(actor=officer, data=data, reason="As reported.")

    load(confidential=["train_km"] if marked == "before the calculation" else [])
    start_calculation(actor=officer, year=2017)
    work_off()
    proposed = propose_set(actor=officer, reference_set=ReferenceSet.objects.get())
    values = proposed.values()
    load(confidential=["train_km"])
    adopted = adopt_set(actor=officer, reference_set=proposed, legal_act="Act", first_year=2018)

    public, page = client_of(None), adopted.get_absolute_url()
    for state in ("QM", "EU"):
        working = text(public.get(f"{page}working/{state}/2/"))
        assert "withheld" in working
        assert "456" not in working
    with zipfile.ZipFile(io.BytesIO(public.get(f"{page}workbook.xlsx").content)) as workbook:
        assert not any(b"123456789" in workbook.read(name) for name in workbook.namelist())
    assert adopted.values() == values
