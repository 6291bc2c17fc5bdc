from decimal import Decimal

import pytest

from accounts.roles import Role
from assessments.actions.estimates import set_estimates
from assessments.actions.reference_sets import propose_set, start_recalculation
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
from tests.fixtures.cast import client_of, person
from tests.jobs import work_off


def shown(response):
    """What a browser would send back from the page."""
    sheet = response.context["form"]
    fields = [field for form in (sheet, *sheet.rows.values()) for field in form]
    return {field.html_name: field.value() or "" for field in fields}


def opened(client, draft):
    return shown(client.get(url("worksheet", draft)))


def save(client, draft, typed, page=None):
    return client.post(url("worksheet", draft), (page or opened(client, draft)) | typed)


def records(draft):
    return {e.state_id: (e.reason, e.consultation) for e in draft.estimates.all()}


def test_rows_share_a_record_unless_they_have_their_own(desk, draft):
    typed = {"QN-2-lender": "QM", "QO-6-value": "12,5", "QO-6-reason": "Half of a tenth."}
    assert save(desk, draft, RECORD | typed).status_code == 302
    assert stored(draft, "QN", EMPLOYEES) == (Decimal("39.6153846154"), "estimated")
    assert stored(draft, "QO", SOCIETY) == (Decimal("12.5"), "estimated")
    assert records(draft) == {
        "QN": (RECORD["reason"], RECORD["consultation"]),
        "QO": ("Half of a tenth.", RECORD["consultation"]),
    }


def test_a_later_save_leaves_earlier_records_unless_told(desk, draft):
    save(desk, draft, RECORD | {"QN-2-value": "1.234"})
    save(desk, draft, {"QO-6-value": "3", "consultation": "By phone."})
    assert stored(draft, "QN", EMPLOYEES)[0] == Decimal("1.234")
    assert records(draft)["QN"][1] == RECORD["consultation"]
    save(desk, draft, {"consultation": "Closed in June.", "for_saved": "on"})
    assert set(records(draft).values()) == {(RECORD["reason"], "Closed in June.")}


def test_clearing_a_row_removes_its_estimate(desk, draft):
    save(desk, draft, RECORD | {"QN-2-value": "5"})
    save(desk, draft, {"QN-2-value": ""})
    assert stored(draft, "QN", EMPLOYEES) == (None, "needs_estimate")


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ({"QN-2-value": "1,234"}, "could be 1.234 or 1234"),
        ({"QN-2-value": "5 million"}, "Type the number alone"),
        ({"QN-2-value": "3e-9"}, "Type the number alone"),
        ({"QN-2-value": "-1"}, "Give 0 or more"),
        ({"QN-2-value": "1", "QN-2-lender": "QM"}, "but not both"),
        ({"QN-2-reason": "Only a reason."}, "Give the estimate that goes with"),
        ({"QN-2-lender": "QP"}, "no longer has a value to lend"),
        ({"consultation": ""}, "Fill this in here, or in each row"),
    ],
)
def test_an_error_saves_nothing_and_keeps_all_that_was_typed(desk, draft, typed, why):
    typed = RECORD | {"QO-6-value": "12,5"} | typed
    response = save(desk, draft, typed)
    assert why in text(response)
    assert typed.items() <= shown(response).items()
    assert not draft.estimates.exists()


def test_two_officers_on_different_rows_both_keep_their_work(desk, draft):
    save(desk, draft, RECORD | {"QN-2-value": "1", "QN-2-reason": "Two\r\nlines."})
    mine = opened(desk, draft)
    save(client_of(person(Role.OFFICER, "Second officer")), draft, {"QN-2-value": "2"})
    assert save(desk, draft, {"QO-6-value": "3"}, mine).status_code == 302
    assert (stored(draft, "QN", EMPLOYEES)[0], stored(draft, "QO", SOCIETY)[0]) == (2, 3)


def test_the_second_officer_on_a_row_is_told_and_can_then_insist(desk, draft):
    mine = opened(desk, draft)
    save(client_of(person(Role.OFFICER, "Second officer")), draft, RECORD | {"QN-2-value": "2"})
    warned = save(desk, draft, RECORD | {"QN-2-value": "9", "QO-6-value": "3"}, mine)
    assert "Another officer has saved 2" in text(warned)
    assert (stored(draft, "QN", EMPLOYEES)[0], stored(draft, "QO", SOCIETY)[0]) == (2, None)
    save(desk, draft, {}, shown(warned))
    assert (stored(draft, "QN", EMPLOYEES)[0], stored(draft, "QO", SOCIETY)[0]) == (9, 3)


def test_what_was_typed_survives_a_proposal_made_meanwhile(desk, officer, draft):
    mine = opened(desk, draft)
    propose_set(actor=officer, reference_set=draft)
    response = save(desk, draft, RECORD | {"QN-2-value": "9"}, mine)
    assert "A proposed set cannot change" in text(response)
    assert shown(response)["QN-2-value"] == "9"


def test_an_estimate_that_figures_have_overtaken_is_mentioned(desk, officer, draft):
    mine = opened(desk, draft)
    correct(officer, "QP", Figure.EMPLOYEES_KILLED, {2012: 2})
    start_recalculation(actor=officer, reference_set=draft)
    work_off()
    response = save(desk, draft, RECORD | {"QP-2-value": "9"}, mine)
    assert "1 estimate was left out" in text(response)


def test_queries_do_not_grow_with_estimates(desk, officer, draft, django_assert_max_num_queries):
    estimates = {(s, i): Decimal(1) for s in ("QM", "QN", "QO") for i in ("1.1", "1.2", "4", "5")}
    with django_assert_max_num_queries(20):
        set_estimates(actor=officer, reference_set=draft, estimates=estimates, **RECORD)
    for page in ("", "worksheet", "estimates", "above-cst"):
        with django_assert_max_num_queries(14):
            assert desk.get(url(page, draft)).status_code == 200
