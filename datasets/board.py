"""Where each state stands with each year's figures."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from datasets.figures import Labelled, Source
from datasets.models import Draft, MemberState, YearlyReport
from datasets.models.yearly_report import ReportStatus, reporting_deadline

FIRST_YEAR = 2004
"""The first base year of the first reference values."""


class Standing(Labelled):
    MISSING = "missing", "Missing"
    LATE = "late", "Late"
    SUBMITTED = "submitted", "Submitted"
    RETURNED = "returned", "Returned"
    ACCEPTED = "accepted", "Accepted"


@dataclass(slots=True)
class Cell:
    """`report` is the NSA's waiting version, or else its newest."""

    state: MemberState
    year: int
    today: date
    report: YearlyReport | None = None
    accepted: YearlyReport | None = None
    eurostat: YearlyReport | None = None
    draft: Draft | None = None

    @property
    def due(self) -> date:
        return reporting_deadline(self.year)

    @property
    def standing(self) -> Standing:
        if self.report:
            return Standing(self.report.status)
        is_late = self.today > self.due and self.state.must_report(self.year)
        return Standing.LATE if is_late else Standing.MISSING

    @property
    def is_delivered(self) -> bool:
        return bool(self.accepted) or self.standing is Standing.SUBMITTED

    @property
    def is_awaited(self) -> bool:
        """An NSA that takes part is asked for its figures, unless its state has left the Union."""
        has_left = self.state.member_to is not None and self.state.member_to <= self.year
        return self.state.has_railway and not has_left and not self.is_delivered

    def take(self, report: YearlyReport) -> None:
        if report.source == Source.EUROSTAT:
            self.eurostat = report
            return
        if report.status == ReportStatus.ACCEPTED:
            self.accepted = report
        if self.standing is not Standing.SUBMITTED:
            self.report = report


def year_due(today: date) -> int:
    """The year whose figures are due, or were, on 30 September of this one."""
    return today.year - 1


def last_year_overdue(today: date) -> int:
    year = year_due(today)
    return year if today > reporting_deadline(year) else year - 1


def board(
    states: Iterable[MemberState], years: Iterable[int], today: date
) -> dict[MemberState, list[Cell]]:
    states, years = list(states), list(years)
    rows = {state: [Cell(state, year, today) for year in years] for state in states}
    cells = {(cell.state.code, cell.year): cell for row in rows.values() for cell in row}
    reports = YearlyReport.objects.filter(state__in=states, year__in=years).defer("comments")
    for report in reports.exclude(status=ReportStatus.SUPERSEDED).order_by("version"):
        cells[report.state_id, report.year].take(report)
    for draft in Draft.objects.filter(state__in=states, year__in=years):
        cells[draft.state_id, draft.year].draft = draft
    return rows
