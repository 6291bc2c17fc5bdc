"""The outlook: advice on an assessment still to come, which never alters a verdict."""

from collections.abc import Collection
from dataclasses import dataclass, fields, replace
from fractions import Fraction

from rest_framework.exceptions import NotFound

from accounts.roles import AGENCY_AND_NSAS
from assessments.actions.foresight import start_outlook
from assessments.advice import outlook_for
from assessments.api.base import ApiView
from assessments.api.formats import Moment
from assessments.api.inputs import among
from assessments.api.operations import reads, writes
from assessments.api.resources.jobs import JobRecord, job_record
from assessments.api.resources.results import CaseQuery
from assessments.foresight.output import CaseOutlookSummary, OutlookSummary, outlook_summary
from assessments.method.verdicts import Verdict
from datasets.exports import to_csv

COLUMNS = (
    *("state", "category", "headroom_fwsi", "passes_up_to_fwsi", "limit_fwsi"),
    *("step_3_would_fail", "step_4_fails_at", "usual_fwsi", "confidential"),
)


@dataclass(frozen=True, slots=True)
class OutlookRecord(OutlookSummary):
    """`headroom_fwsi` is the point at which the test reacts, never an allowance.

    `stale` says that its inputs have changed since it was made.
    """

    basis: str
    made_at: Moment
    stale: bool


def outlook_csv(outlook: OutlookRecord) -> str:
    header = ("advisory_for_year", *COLUMNS, *(f"chance_{verdict}" for verdict in Verdict))
    return to_csv(header, ([outlook.year, *_cells(case)] for case in outlook.results))


class Outlook(ApiView):
    roles = AGENCY_AND_NSAS

    @reads("get_outlook", OutlookRecord, CaseQuery, outlook_csv)
    def get(
        self, year: int, state: Collection[str] = (), category: Collection[str] = ()
    ) -> OutlookRecord:
        """The outlook for a year's assessment.

        Advisory. The results are those of `railcst outlook`. An NSA reads only its own state's.
        """
        if not (stored := outlook_for(year, self.user)):
            raise NotFound(f"There is no outlook for {year} yet. A POST to this address makes it.")
        cases = tuple(
            case
            for case in stored.outlook.results
            if self.user.sees(case.state.code)
            and among(case.state.code, state)
            and among(case.category, category)
        )
        summary = outlook_summary(replace(stored.outlook, results=cases))
        parts = {field.name: getattr(summary, field.name) for field in fields(summary)}
        return OutlookRecord(
            **parts, basis=stored.basis, made_at=stored.made_at, stale=stored.is_stale
        )

    @writes("start_outlook", JobRecord, {}, statuses=(202,))
    def post(self, year: int) -> tuple[int, JobRecord]:
        """Make the outlook, or bring it up to date."""
        return 202, job_record(self, start_outlook(actor=self.user, year=year))


def _cells(case: CaseOutlookSummary) -> list[object]:
    cells = [getattr(case, name) for name in COLUMNS]
    cells += [case.chances[verdict] if case.chances else None for verdict in Verdict]
    return [float(cell) if isinstance(cell, Fraction) else cell for cell in cells]
