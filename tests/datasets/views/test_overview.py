import csv
import io

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from datasets.actions.accidents import record_accident
from datasets.actions.loading import load_figures
from datasets.figures import Source
from datasets.models import MemberState
from tests.datasets.actions.reporting import accepted, crash, figures, statuses, submit
from tests.fixtures.cast import client_of


def test_an_officer_accepts_the_ticked_reports(nsa, other_nsa, officer):
    ticked = [submit(nsa).pk, submit(other_nsa, "QN").pk]
    submit(nsa, year=2022)

    page = client_of(officer).post("/figures/accept/", {"report": ticked}, follow=True)

    assert "Accepted 2 reports." in page.text
    assert (statuses("QM"), statuses("QN")) == (["submitted", "accepted"], ["accepted"])


def test_the_nsa_reads_why_a_report_was_returned_as_text(nsa, officer):
    url = f"{submit(nsa).get_absolute_url()}return/"
    assert "Say what the NSA should do" in client_of(officer).post(url).text

    client_of(officer).post(url, {"reason": "Is <b>50</b> right?"})

    for page in ("/figures/", "/figures/QM/2023/"):
        assert "Is &lt;b&gt;50&lt;/b&gt; right?" in client_of(nsa).get(page).text


def test_the_nsas_figure_counts_and_eurostats_fills_gaps(nsa, officer):
    accepted(officer, track_km=None, comments="Not measured.")
    theirs = figures(source=Source.EUROSTAT, accidents=49, track_km=4990)
    load_figures(actor=officer, data=theirs, reason="Eurostat.")
    client = client_of(nsa)

    (row,) = csv.DictReader(io.StringIO(client.get("/figures/QM/accepted.csv").text))

    assert (row["accidents"], row["track_km"]) == ("50", "4990")
    assert "990 <small>Eurostat</small>" in client.get("/figures/QM/").text
    assert "+1" in client_of(officer).get("/figures/disagreements/").text


@pytest.mark.parametrize(
    "url", ["/figures/?all", "/figures/QM/", "/figures/disagreements/", "/accidents/"]
)
def test_queries_do_not_grow_with_states_or_years(officer, states, url):
    def queries_with(state, years):
        for year in years:
            data = figures(state, year) + figures(state, year, source=Source.EUROSTAT, accidents=49)
            load_figures(actor=officer, data=data, reason="Archive.")
            submit(officer, state, year, accidents=51, reason="One more.")
            record_accident(actor=officer, accident=crash(state=state, place=str(year)))
        with CaptureQueriesContext(connection) as captured:
            assert client.get(url).status_code == 200
        return len(captured)

    client = client_of(officer)
    few = queries_with("QM", [2023])
    assert queries_with("QM", [2020, 2021]) == queries_with("QN", [2022, 2023]) == few


def test_an_officer_adds_a_state_and_ends_its_membership(officer):
    client, typed = (
        client_of(officer),
        {"name": "Albania", "member_from": 2030, "has_railway": "on"},
    )

    assert client.post("/states/new/", typed | {"code": " al "}).url == "/states/AL/"
    client.post("/states/AL/edit/", typed | {"member_to": 2040})

    state = MemberState.objects.get(code="AL").plain()
    assert [state.is_member(year) for year in (2029, 2030, 2040, 2041)] == [
        False,
        True,
        True,
        False,
    ]


@pytest.mark.parametrize(
    "wrong",
    [
        {"code": "QM"},
        {"code": "EU"},
        {"code": "A/L"},
        {"name": "Marland"},
        {"member_to": 2020},
        {"member_from": 2021, "member_to": 2020},
    ],
)
def test_a_state_that_cannot_be_is_refused(officer, states, wrong):
    before = list(MemberState.objects.values())
    page = client_of(officer).post("/states/new/", {"code": "AL", "name": "Albania"} | wrong)
    assert page.context["form"].errors
    assert list(MemberState.objects.values()) == before
