"""QN's employees lose 20 a year against a limit of 10, with 100 accidents (see `story`)."""

import pytest

from accounts.permissions import Refused
from assessments.actions.foresight import start_outlook
from assessments.actions.given_values import enter_set
from assessments.actions.reference_sets import propose_set
from assessments.advice import outlook_for
from assessments.models import Run, StoredOutlook
from datasets.actions.loading import load_figures
from tests.assessments.foresight.pages import images_on, read, started, text_of
from tests.builders import employees, nrv
from tests.fixtures.cast import client_of

PAGE, MAKE = "/outlook/?year=2018", "/outlook/2018/make/"


def test_the_agency_sees_every_state_with_the_tightest_first(story, approver):
    assert "has not been made yet" in read(approver, PAGE)

    page = text_of(started(approver, MAKE))

    # Only a year within the limit passes, step 3 has failed, and Poisson(100) is bounded by 117.
    assert "Norvia, employees 99% 20 10 10 yes 118" in page
    assert page.rindex("Norvia") < page.rindex("Marland")
    for words in ("Advisory", "not an allowance", "Poisson", "sampling error", "year’s cycle"):
        assert words in page
    assert not Run.objects.exists()


def test_an_nsa_can_make_it_and_sees_only_its_own_state(story, nsa, other_nsa):
    page = text_of(started(nsa, MAKE))

    assert "Marland: outlook for 2018" in page
    assert "Norvia" not in page
    assert "Marland" not in read(other_nsa, PAGE)
    charts = images_on(nsa, PAGE)
    assert len(charts) == 4
    assert {client_of(nsa).get(url)["Content-Type"] for url in charts} == {"image/svg+xml"}
    for url in (*charts, "/outlook/QM/?year=2018"):
        assert client_of(other_nsa).get(url).status_code == 404


def test_it_is_closed_to_the_commission_and_the_public(story, commission):
    for user, status in ((commission, 403), (None, 302)):
        assert client_of(user).get(PAGE).status_code == status
        assert client_of(user).post(MAKE).status_code == status


def test_only_a_change_that_bears_on_it_makes_it_stale(story, officer):
    started(officer, MAKE)
    story.correct("QN", 2016, employees_killed=3)  # The year that the outlook sets aside.
    assert "Out of date" not in text_of(started(officer, MAKE))
    assert StoredOutlook.objects.count() == 1

    story.correct("QN", 2015, train_km=2 * 10**9)
    assert "Out of date" in read(officer, PAGE)
    assert "Out of date" not in text_of(started(officer, MAKE))
    assert outlook_for(2018, officer).outlook.results[7].limit_fwsi == 20


def test_changing_back_is_a_change_too(story, officer):
    for killed in (20, 21, 20):
        story.correct("QN", 2015, employees_killed=killed)
        started(officer, MAKE)

    assert not outlook_for(2018, officer).is_stale


@pytest.mark.parametrize(
    ("year", "which"), [(2019, "the set in force"), (2011, "the latest cycle’s, as none")]
)
def test_a_year_without_a_cycle_says_which_set_it_takes(story, officer, year, which):
    enter_set(actor=officer, title="Newer", values=[nrv(5)])

    assert f"Second set (Act 1), {which}" in text_of(started(officer, f"/outlook/{year}/make/"))


def test_without_any_cycle_it_takes_the_newest_set(states, officer):
    assert "no reference values yet" in read(officer, "/outlook/")
    load_figures(actor=officer, data=employees(3), reason="First load.")
    for limit in (5, 7):
        enter_set(actor=officer, title=f"<b>{limit}</b>", values=[nrv(limit)])

    assert "<b>7</b> (not adopted), the newest set" in text_of(started(officer, MAKE))


def test_it_moves_on_to_the_next_year_once_most_states_have_reported(story, officer):
    story.correct("QM", 2018, train_km=10**9)
    assert "Outlook for 2020" in read(officer, "/outlook/")

    story.correct("QN", 2018, train_km=10**9)
    assert "Outlook for 2021" in read(officer, "/outlook/")


def test_an_impossible_year_is_refused(story, officer):
    for year in ("2009", "9999", "next", "²"):
        assert client_of(officer).get("/outlook/", {"year": year}).status_code == 404
    with pytest.raises(Refused, match="from 2010"):
        start_outlook(actor=officer, year=2009)


def test_a_figure_too_large_to_simulate_is_named_to_the_agency_alone(states, officer, nsa):
    load_figures(actor=officer, data=employees(3, "QN"), reason="First load.")
    wrong = enter_set(actor=officer, title="Wrong unit", values=[nrv(10**13, state="QN")])
    propose_set(actor=officer, reference_set=wrong)

    assert "For Norvia" in text_of(started(officer, MAKE))
    assert "Norvia" not in text_of(started(nsa, MAKE))
    assert outlook_for(2018, officer) is None


def test_a_draft_set_reaches_no_nsa_through_the_outlook(states, officer, nsa):
    load_figures(actor=officer, data=employees(3), reason="First load.")
    draft = enter_set(actor=officer, title="On trial", values=[nrv("7.77")])
    started(officer, MAKE)
    chart, *_ = images_on(officer, "/outlook/QM/?year=2018")

    assert "no reference values yet" in read(nsa, PAGE)
    for url in (chart, "/api/v1/outlook/2018/"):
        assert client_of(nsa).get(url).status_code == 404
    with pytest.raises(Refused, match="no reference values"):
        start_outlook(actor=nsa, year=2018)

    propose_set(actor=officer, reference_set=draft)
    assert "7.77" in text_of(started(nsa, MAKE))
