from datetime import date

import pytest
import time_machine

from accounts.models import Mail
from datasets.actions.decisions import return_report
from datasets.actions.drafts import save_draft
from datasets.actions.loading import load_figures
from datasets.board import board
from datasets.disagreements import disagreements
from datasets.figures import Source
from datasets.models import MemberState, YearlyReport
from datasets.reminders import send_reminders
from datasets.todos import todos
from tests.datasets.actions.reporting import YEAR, accepted, figures, submit

DEADLINE = date(2024, 9, 30)
AFTER = date(2024, 10, 1)


def titles(user, today=AFTER):
    with time_machine.travel(f"{today} 12:00 +0000"):
        return [(todo.title, todo.due) for todo in todos(user)]


def load_eurostat(officer, **changes):
    load_figures(actor=officer, data=figures(source=Source.EUROSTAT, **changes), reason="Eurostat.")


def test_an_nsa_is_led_from_due_to_done(nsa, officer):
    assert titles(nsa) == [("Report your figures for 2023", DEADLINE)]
    report = submit(nsa)
    assert titles(nsa) == []
    return_report(actor=officer, report=report, reason="Check it.")
    assert titles(nsa) == [("Correct your figures for 2023", DEADLINE)]
    accepted(officer, reason="Checked.")
    assert titles(nsa) == []


def test_a_late_year_stays_on_the_list_after_new_year(nsa):
    assert [due for _, due in titles(nsa, date(2025, 1, 15))] == [DEADLINE, date(2025, 9, 30)]


def test_a_draft_shows_only_to_its_own_nsa(nsa, other_nsa):
    save_draft(actor=nsa, state="QM", year=2015, data=figures(year=2015), stamp="0")
    assert ("Finish your draft for 2015", None) in titles(nsa)
    assert len(titles(other_nsa)) == 1


def test_an_officer_sees_what_waits_who_is_late_and_what_disagrees(
    nsa, officer, approver, django_assert_num_queries
):
    MemberState.objects.exclude(code__in=["QM", "QN"]).delete()
    accepted(officer)
    load_eurostat(officer, accidents=49)
    submit(nsa, year=2022)

    with django_assert_num_queries(7):
        assert titles(officer) == [
            ("Accept or return 1 report", None),
            ("1 state is late with figures for 2023", DEADLINE),
            ("NSAs and Eurostat disagree on 1 figure for 2023", None),
        ]
    assert titles(approver) == []


@pytest.mark.parametrize(
    ("today", "membership", "standing"),
    [
        (DEADLINE, {}, "missing"),
        (AFTER, {}, "late"),
        (AFTER, {"member_from": None}, "missing"),
        (AFTER, {"member_to": 2020}, "missing"),
    ],
)
def test_a_member_is_late_from_the_first_of_october(db, today, membership, standing):
    state = MemberState(code="QM", **{"member_from": 1958, **membership})
    assert board([state], [YEAR], today)[state][0].standing == standing


def test_eurostats_rounding_is_no_disagreement(officer, states):
    accepted(officer, passenger_km=7_000_400_000, train_km=80_000_600)
    load_eurostat(officer, accidents=49, track_km=None)

    found = disagreements(YearlyReport.objects.all())

    assert [(d.nsa.figure, d.difference) for d in found] == [("accidents", 1), ("train_km", 600)]


def test_one_reminder_before_the_deadline_and_one_after(nsa, other_nsa, officer):
    submit(other_nsa, "QN")
    Mail.objects.all().delete()
    counts = []
    for day in ("08-30", "08-31", "09-30", "10-01", "12-31"):
        send_reminders(date.fromisoformat(f"2024-{day}"))
        counts.append(Mail.objects.count())
    send_reminders(date(2025, 1, 1))

    assert counts == [0, 1, 1, 2, 2]
    assert list(Mail.objects.values_list("to", "subject")) == [
        (nsa.email, "Figures of Marland for 2023 are due on 30 September 2024"),
        (nsa.email, "Figures of Marland for 2023 are late"),
    ]
