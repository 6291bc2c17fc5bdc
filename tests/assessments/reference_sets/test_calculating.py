from datetime import timedelta
from decimal import Decimal

import pytest
from django.urls import reverse

from accounts.permissions import Refused
from assessments.actions.calculations import store_recalculation
from assessments.actions.estimates import save_estimates, set_estimates
from assessments.actions.reference_sets import discard_set, propose_set, start_recalculation
from assessments.method.reference import Calculation
from assessments.models import ReferenceSet
from datasets.figures import Figure
from tests.assessments.reference_sets.union import (
    EMPLOYEES,
    RECORD,
    SOCIETY,
    correct,
    stored,
    text,
    url,
)
from tests.jobs import work_off


def estimate(officer, draft, estimates):
    set_estimates(actor=officer, reference_set=draft, estimates=estimates, **RECORD)


def recalculate(desk, draft):
    desk.post(url("recalculate", draft))
    work_off()
    return text(desk.get(url("", draft)))


def test_each_value_is_calculated_or_says_why_not(draft):
    assert draft.title == "Reference values calculated in 2017"
    assert stored(draft, "QM", EMPLOYEES) == (Decimal("39.6153846154"), "calculated")
    assert stored(draft, "QN", EMPLOYEES) == (None, "needs_estimate")
    assert stored(draft, "QP", EMPLOYEES) == (None, "missing_data")
    assert stored(draft, "EU", SOCIETY) == (100, "provisional")


def test_a_year_without_figures_is_refused_at_once(desk, draft):
    page = desk.post(reverse("reference-set-calculate"), {"year": 2030, "title": "Too soon"})
    assert "rests on the figures of 2023–2028" in text(page)
    assert 'value="Too soon"' in page.text


def test_the_cst_follows_an_estimate_up_to_ten_times_the_average_and_back(officer, draft):
    estimate(officer, draft, {("QO", SOCIETY): Decimal(200)})
    assert stored(draft, "EU", SOCIETY) == (200, "calculated")
    estimate(officer, draft, {("QO", SOCIETY): Decimal(900)})
    assert stored(draft, "EU", SOCIETY) == (Decimal("468.046804680"), "calculated")  # 520 / 1.111
    save_estimates(actor=officer, reference_set=draft, entries={("QO", SOCIETY): None})
    assert stored(draft, "QO", SOCIETY) == (None, "needs_estimate")
    assert stored(draft, "EU", SOCIETY) == (100, "provisional")


def test_a_value_with_missing_figures_takes_an_estimate_too(officer, draft):
    estimate(officer, draft, {("QP", EMPLOYEES): "QO"})
    assert stored(draft, "QP", EMPLOYEES) == (1000, "estimated")
    save_estimates(actor=officer, reference_set=draft, entries={("QP", EMPLOYEES): None})
    assert stored(draft, "QP", EMPLOYEES) == (None, "missing_data")


@pytest.mark.parametrize(
    ("state", "value", "why"),
    [
        ("QM", Decimal(1), "is calculated"),
        ("QZ", Decimal(1), "not part of this set"),
        ("QN", Decimal(-1), "0 or more"),
        ("QN", Decimal("NaN"), "must be a number"),
        ("QN", "QP", "Pelland has no calculated NRV 2"),
        ("QN", "QN", "Norvia has no calculated NRV 2"),
    ],
)
def test_one_bad_estimate_stores_none(officer, draft, state, value, why):
    with pytest.raises(Refused, match=why):
        estimate(officer, draft, {("QO", SOCIETY): Decimal(5), (state, EMPLOYEES): value})
    assert not draft.estimates.exists()


def test_recalculating_keeps_estimates_and_a_borrowed_one_follows(desk, officer, draft):
    estimate(officer, draft, {("QO", SOCIETY): Decimal(5), ("QN", EMPLOYEES): "QO"})
    assert "been accepted since" not in text(desk.get(url("", draft)))
    correct(officer, "QO", Figure.EMPLOYEES_KILLED, dict.fromkeys(range(2010, 2016), 2))
    assert "6 yearly reports for the base years have" in text(desk.get(url("", draft)))
    page = recalculate(desk, draft)
    assert stored(draft, "QO", SOCIETY) == (5, "estimated")
    assert stored(draft, "QN", EMPLOYEES) == (2000, "estimated")
    assert "NRV 2 of Norvia follows Ostia to 2 000" in page
    assert "been accepted since" not in page


def test_an_estimate_gives_way_to_figures(desk, officer, draft):
    estimate(officer, draft, {("QP", EMPLOYEES): Decimal(7)})
    correct(officer, "QP", Figure.EMPLOYEES_KILLED, {2012: 2})
    assert "can now be calculated, which replaces 7" in recalculate(desk, draft)
    assert stored(draft, "QP", EMPLOYEES) == (20, "calculated")
    assert not draft.estimates.exists()


def test_a_borrowed_value_stays_when_its_lender_loses_its_own(desk, officer, draft):
    estimate(officer, draft, {("QN", EMPLOYEES): "QO"})
    correct(officer, "QO", Figure.EMPLOYEES_KILLED, dict.fromkeys(range(2010, 2013), 0))
    assert "Ostia no longer has one to lend" in recalculate(desk, draft)
    assert stored(draft, "QN", EMPLOYEES) == (1000, "estimated")


def test_an_estimate_through_an_old_copy_does_not_undo_a_recalculation(desk, officer, draft):
    draft.calculation()
    correct(officer, "QP", Figure.EMPLOYEES_KILLED, {2012: 2})
    recalculate(desk, draft)
    estimate(officer, draft, {("QO", SOCIETY): Decimal(5)})
    assert stored(draft, "QP", EMPLOYEES) == (20, "calculated")


def test_a_recalculation_on_older_figures_is_dropped(officer, draft):
    store_recalculation(
        actor=officer,
        reference_set=draft,
        calculation=Calculation(2017, (), (), ()),
        data=[],
        read_at=draft.read_at - timedelta(seconds=1),
    )
    assert stored(draft, "QO", EMPLOYEES) == (1000, "calculated")


@pytest.mark.parametrize(("act", "why"), [(propose_set, "proposed"), (discard_set, "discarded")])
def test_a_waiting_recalculation_fails_if_the_draft_has_moved_on(officer, draft, act, why):
    job = start_recalculation(actor=officer, reference_set=draft)
    act(actor=officer, reference_set=ReferenceSet.objects.get())
    work_off()
    job.refresh_from_db()
    assert job.status == "failed"
    assert why in job.error
