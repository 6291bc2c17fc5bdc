"""A year of figures that raises no finding, and short ways to put it on record."""

from datetime import date

from datasets.actions.decisions import accept_report
from datasets.actions.reporting import submit_figures
from datasets.actions.uploads import receive_files
from datasets.figures import GROUPS, Accident, Casualties, Category, Source
from datasets.models import YearlyReport
from tests.builders import yearly

YEAR = 2023
USUAL = {
    "passengers_killed": 1,
    "passengers_seriously_injured": 4,
    "employees_killed": 2,
    "employees_seriously_injured": 3,
    "crossing_users_killed": 6,
    "crossing_users_seriously_injured": 5,
    "others_killed": 0,
    "others_seriously_injured": 1,
    "unauthorised_killed": 11,
    "unauthorised_seriously_injured": 7,
    "total_killed": 20,
    "total_seriously_injured": 20,
    "accidents": 50,
    "crossing_accidents": 12,
    "rolling_stock_accidents": 21,
    "train_km": 80_000_000,
    "passenger_train_km": 60_000_000,
    "passenger_km": 7_000_000_000,
    "track_km": 5000,
    "level_crossings": 2100,
}
DOUBTFUL = {"total_killed": 21}
"""A total above its parts, which is a warning."""


def figures(state="QM", year=YEAR, *, source=Source.NSA, confidential=(), **changes):
    return yearly(state, [year], source=source, confidential=confidential, **(USUAL | changes))


def submit(actor, state="QM", year=YEAR, *, reason="", comments="", **changes):
    data = figures(state, year, **changes)
    return submit_figures(
        actor=actor, state=state, year=year, data=data, reason=reason, comments=comments
    )


def accepted(officer, state="QM", year=YEAR, **changes):
    return accept_report(actor=officer, report=submit(officer, state, year, **changes))


def values(reports):
    """Of one report, or of the reports of one state and year."""
    if isinstance(reports, YearlyReport):
        reports = YearlyReport.objects.filter(pk=reports.pk)
    return {datum.figure: datum.value for datum in reports.data()}


def marks(report):
    return {row.figure for row in report.figures.filter(confidential=True)}


def statuses(state="QM"):
    return list(YearlyReport.objects.filter(state=state).values_list("status", flat=True))


def csv_of(*keys, **changes):
    """A row for each state and year."""
    row = {name: value for name, value in (USUAL | changes).items() if value is not None}
    rows = [[*key, *row.values()] for key in keys or [("QM", YEAR)]]
    return "\n".join(",".join(map(str, line)) for line in [["state", "year", *row], *rows]).encode()


def upload(actor, content, state="QM"):
    return receive_files(actor=actor, state=state, files=[("figures.csv", content)])


def crash(killed=1, state="QM", **details):
    """An accident that killed so many crossing users, and nobody else."""
    casualties = dict.fromkeys(GROUPS, Casualties(0, 0))
    casualties[Category.CROSSING_USERS] = Casualties(killed, 0)
    return Accident(state, YEAR, date(YEAR, 2, 28), casualties, **details)
