from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Barrier

import pytest
from django.db import connection

from accounts.models import Mail
from accounts.permissions import Refused
from accounts.roles import Role
from datasets.actions.accidents import record_accident
from datasets.actions.decisions import accept_report, return_report
from datasets.actions.drafts import save_draft, stamp_of
from datasets.actions.loading import load_figures
from datasets.models import MemberState, ReportedFigure, WorstAccident, YearlyReport
from tests.datasets.actions.reporting import USUAL, YEAR, crash, figures, statuses, submit
from tests.fixtures.cast import person

pytestmark = pytest.mark.django_db(transaction=True)


def at_once(calls):
    """Each call's result, or None if it was refused."""
    barrier = Barrier(len(calls))

    def run(call):
        barrier.wait()
        try:
            return call()
        except Refused:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def test_thirty_nsas_that_each_click_twice_are_stored_once_each():
    codes = [f"T{number}" for number in range(30)]
    MemberState.objects.bulk_create(MemberState(code=code, name=code) for code in codes)
    calls = [partial(submit, person(Role.NSA, f"NSA of {code}", code), code) for code in codes]

    results = at_once(calls * 2)

    assert results[:30] == results[30:]
    assert sorted(YearlyReport.objects.values_list("state", flat=True)) == sorted(codes)
    assert (ReportedFigure.objects.count(), Mail.objects.count()) == (30 * len(USUAL), 30)


def test_of_two_decisions_one_stands(nsa, officer):
    key = submit(nsa).pk
    results = at_once(
        [
            partial(accept_report, actor=officer, report=YearlyReport.objects.get(pk=key)),
            partial(return_report, actor=officer, report=YearlyReport.objects.get(), reason="No."),
        ]
    )
    assert [report.status for report in results if report] == statuses()


def test_of_several_saves_of_one_draft_one_stands(nsa):
    save = partial(save_draft, actor=nsa, state="QM", year=YEAR, stamp=stamp_of("QM", YEAR))
    results = at_once([partial(save, data=figures(accidents=50 + n)) for n in range(4)])
    assert len([draft for draft in results if draft]) == 1


def test_loads_take_turns(officer, states):
    load = partial(load_figures, actor=officer, reason="From the archive.")
    at_once([partial(load, data=figures(accidents=50 + n)) for n in range(4)])
    assert statuses() == ["superseded"] * 3 + ["accepted"]


def test_an_accident_sent_twice_at_once_is_one_record(nsa):
    at_once([partial(record_accident, actor=nsa, accident=crash())] * 4)
    assert WorstAccident.objects.count() == 1
