"""Cycles and their runs: the work before publication."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import Max, Q, QuerySet
from django.shortcuts import get_object_or_404
from msgspec import Struct

from accounts.permissions import require
from accounts.roles import AGENCY, AGENCY_AND_NSAS, Role
from assessments.actions.runs import start_run
from assessments.api.base import ApiView
from assessments.api.formats import Moment
from assessments.api.operations import lists, reads, writes
from assessments.api.paging import Listing
from assessments.api.resources.jobs import JobRecord, job_record
from assessments.api.resources.results import ResultQuery, summary_csv, summary_of
from assessments.models import Cycle, Run
from assessments.output import AssessmentSummary


class CycleRecord(Struct):
    """The work on one year's assessment."""

    year: int
    deadline: date
    reference_set: str
    confidence: Decimal
    published_version: int | None
    runs_url: str


class RunRecord(Struct):
    """One calculation. `read_at` is when it read its inputs."""

    year: int
    number: int
    read_at: Moment
    method_version: int
    input_sha256: str
    results_url: str


class Cycles(ApiView):
    roles = AGENCY

    @lists("list_cycles", CycleRecord)
    def get(self) -> Listing:
        """The cycles, the newest first.

        For the Agency.
        """
        cycles = Cycle.objects.annotate(published=Max("publications__version"))
        return Listing(cycles.prefetch_related("reference_set").order_by("-year"), self._row)

    def _row(self, cycle: Any) -> CycleRecord:
        settings = (cycle.year, cycle.deadline, cycle.reference_set.citation, cycle.confidence)
        return CycleRecord(*settings, cycle.published, self.link("runs", cycle.year))


class RunView(ApiView):
    roles = AGENCY_AND_NSAS

    def visible(self, year: int) -> QuerySet[Run]:
        runs = Run.objects.filter(cycle__year=year)
        if self.user.is_agency:
            return runs
        shown = runs.filter(Q(sharing__isnull=False) | Q(publications__isnull=False))
        return runs.filter(pk__in=shown.values("pk"))


class Runs(RunView):
    @lists("list_runs", RunRecord)
    def get(self, year: int) -> Listing:
        """A cycle's runs, the newest first.

        An NSA reads those that were shared or published.
        """
        get_object_or_404(Cycle, year=year)
        return Listing(self.visible(year).order_by("-number"), lambda run: self._row(year, run))

    @writes("start_run", JobRecord, {}, statuses=(202,))
    def post(self, year: int) -> tuple[int, JobRecord]:
        """Start a run.

        For officers. If nothing has changed since the last run, the job leads to that one.
        """
        require(self.user, Role.OFFICER)
        job = start_run(actor=self.user, cycle=get_object_or_404(Cycle, year=year))
        return 202, job_record(self, job)

    def _row(self, year: int, run: Run) -> RunRecord:
        results = self.link("run-results", year, run.number)
        return RunRecord(year, run.number, run.read_at, run.method_version, run.sha256, results)


class RunResults(RunView):
    @reads("get_run_results", AssessmentSummary, ResultQuery, summary_csv)
    def get(self, year: int, number: int, **filters: Any) -> AssessmentSummary:
        """A run's verdicts, with nothing withheld.

        The Agency reads all of it. An NSA reads its own state's, once the run is shared or
        published.
        """
        run = get_object_or_404(self.visible(year), number=number)
        seen = run.assessment
        if not self.user.is_agency:
            own = tuple(each for each in seen.results if self.user.sees(each.state.code))
            seen = replace(seen, results=own, union=(), not_assessed=())
        return summary_of(run, seen, **filters)
