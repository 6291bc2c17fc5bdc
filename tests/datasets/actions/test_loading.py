from dataclasses import replace

import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.models import AuditEvent
from accounts.permissions import Refused
from datasets.actions.loading import load_figures, load_reading
from datasets.changes import Mode
from datasets.figures import Source
from datasets.models import WorstAccident, YearlyReport
from datasets.readers import Reading
from datasets.review import review
from tests.builders import yearly
from tests.datasets.actions.reporting import (
    DOUBTFUL,
    USUAL,
    YEAR,
    crash,
    figures,
    marks,
    statuses,
    submit,
    values,
)

pytestmark = pytest.mark.usefixtures("states")


def load(officer, data):
    return load_figures(actor=officer, data=data, reason="From the archive.")


def test_each_state_year_and_source_becomes_an_accepted_version_once(officer):
    data = figures() + figures("QN") + figures(year=2022) + figures(source=Source.EUROSTAT)

    assert len(load(officer, data)) == 4
    assert load(officer, data) == []
    assert set(YearlyReport.objects.accepted().data()) == set(data)
    assert AuditEvent.objects.filter(action="report.loaded").count() == 4


def test_a_reload_keeps_figures_and_marks_that_it_leaves_out(officer):
    load(officer, figures(confidential=["passenger_km"]))
    assert load(officer, figures()) == []

    (report,) = load(officer, yearly("QM", [YEAR], passenger_km=7_100_000_000))

    assert values(report) == USUAL | {"passenger_km": 7_100_000_000}
    assert (marks(report), report.reason) == ({"passenger_km"}, "From the archive.")
    assert statuses() == ["superseded", "accepted"]


def test_a_load_respects_a_waiting_report_and_its_marks(officer, nsa):
    submit(nsa, confidential=["passenger_km"])
    (report,) = load(officer, figures())
    assert (statuses(), marks(report)) == (["submitted", "accepted"], {"passenger_km"})


def test_queries_do_not_grow_with_the_years(officer):
    def queries(years, accidents):
        with CaptureQueriesContext(connection) as captured:
            load(officer, yearly("QM", years, accidents=accidents))
        return len(captured)

    queries(range(2004, 2024), 1)
    assert queries([2004], 2) == queries(range(2004, 2024), 3)


def test_only_an_officer_loads(nsa):
    with pytest.raises(PermissionDenied):
        load(nsa, figures())
    with pytest.raises(PermissionDenied):
        load_reading(actor=nsa, reading=Reading(data=figures()), reason="Ours.")


@pytest.mark.parametrize(
    "reading",
    [
        Reading(data=figures() + figures("QN", total_killed=1)),
        Reading(data=figures() + figures("ZZ")),
        Reading(data=figures(), accidents=[crash(killed=7)]),
    ],
)
def test_one_error_stops_the_whole_load(officer, reading):
    with pytest.raises(Refused):
        load_reading(actor=officer, reading=reading, reason="From the archive.")
    assert not YearlyReport.objects.exists()
    assert not WorstAccident.objects.exists()


def test_a_warning_stays_with_the_report_that_it_is_about(officer):
    reading = Reading(data=figures(**DOUBTFUL) + figures("QN"), accidents=[crash()])
    receipt = load_reading(actor=officer, reading=reading, reason="As published.")

    assert [[c["comment"] for c in r.comments] for r in receipt.reports] == [["As published."], []]
    assert [record.plain() for record in receipt.accidents] == [crash()]


def test_a_load_adds_a_fictional_state(officer):
    reading = Reading(data=[replace(datum, state="XZ") for datum in figures()])
    receipt = load_reading(actor=officer, reading=reading, reason="For a trial.")
    assert [report.state.name for report in receipt.reports] == ["Fictional state XZ"]
    assert AuditEvent.objects.filter(action="state.added", state="XZ").count() == 1


def test_the_preview_of_a_load_warns_of_a_new_state_that_a_report_may_not_add(db):
    reading = Reading(data=[replace(datum, state="XZ") for datum in figures()])
    assert [each.code for each in review(reading, Mode.LOAD).warnings.values()] == ["new_state"]
    assert [each.code for each in review(reading, Mode.AMEND).errors] == ["unknown_state"]
