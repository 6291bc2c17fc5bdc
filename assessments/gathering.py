"""A cycle's inputs as they stand in the database, and whether a run still matches them."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import TypeVar, cast

from django.core.cache import caches
from django.db import connection, transaction
from django.db.models import Count, Max, Q

from accounts.models import AuditEvent
from assessments.method import METHOD_VERSION
from assessments.method.documents import sha256, to_document
from assessments.method.exclusion import Answer
from assessments.method.inputs import Inputs, Rules, base_years_in, make_inputs
from assessments.method.periods import earlier_assessments, years_needed
from assessments.method.recurrence import EarlierOutcome, Origin
from assessments.method.verdicts import Outcome
from assessments.models import AccidentRequest, Cycle, EarlierRecord, Publication, ReferenceSet, Run
from assessments.models.accident_request import SETTLED
from datasets.figures import Category, ReferenceValue, Source
from datasets.models import MemberState, YearlyReport
from datasets.models.member_state import known_states
from datasets.models.yearly_report import YearlyReportQuerySet

T = TypeVar("T")
Case = tuple[int, str, Category]


def gather(cycle: Cycle, with_figures: bool = True) -> Inputs:
    covered = cycle.covered.all()
    return inputs_of(cycle.year, cycle.reference_set, covered, cycle.confidence, with_figures)


def inputs_of(
    year: int,
    reference_set: ReferenceSet,
    covered: Iterable[MemberState],
    confidence: Decimal,
    with_figures: bool = True,
) -> Inputs:
    reference = reference_set.values()
    return make_inputs(
        year=year,
        states=known_states(),
        covered=[state.code for state in covered],
        figures=_reports(year).data() if with_figures else (),
        reference=reference,
        timetable=[step.plain() for step in reference_set.timetable.all()],
        answers=_answers(year, reference),
        earlier=(recorded_outcomes(year) | published_outcomes(year)).values(),
        rules=Rules(confidence=confidence),
    )


@contextmanager
def snapshot() -> Iterator[None]:
    """All that is read inside is of one moment, whatever others write meanwhile."""
    outermost = not connection.in_atomic_block
    with transaction.atomic():
        if outermost and connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        yield


def is_stale(run: Run) -> bool:
    """Whether running the cycle again would start from anything different."""
    cycle = run.cycle
    if (run.method_version, run.reference_set_id) != (METHOD_VERSION, cycle.reference_set_id):
        return True
    return sha256(to_document(gather(cycle))) != run.sha256


def looks_stale(run: Run) -> bool:
    """`is_stale`, at a cost that a page can bear."""
    return until_the_next_write(f"stale:{run.pk}", lambda: _is_stale_by_now(run))


def _is_stale_by_now(run: Run) -> bool:
    """Most writes touch no input. A report's figures never change, so its key stands for them."""
    if _lacks_a_new_figure(run):
        return True
    cycle, reports = run.cycle, _reports(run.cycle.year).values_list("pk", flat=True)
    rest = gather(cycle, with_figures=False)
    facts = [run.sha256, run.read_at, cycle.reference_set_id, list(reports), rest]
    key = f"stale:{run.pk}:{sha256(to_document(facts))}"
    return bool(caches["local"].get_or_set(key, lambda: is_stale(run), timeout=3600))


def _lacks_a_new_figure(run: Run) -> bool:
    """The usual cause of staleness, and the cheapest to find: an NSA's figure always counts."""
    since = Q(submitted_at__gt=run.read_at) | Q(decided_at__gt=run.read_at)
    reports = _reports(run.cycle.year).filter(since, source=Source.NSA)
    new = [datum for datum in reports.data() if datum.state in run.inputs.covered]
    return bool(new) and not set(new).issubset(run.inputs.figures)


def until_the_next_write(name: str, find_out: Callable[[], T]) -> T:
    """Every write extends the audit trail, so an answer holds for as long as that is the same."""
    trail = AuditEvent.objects.aggregate(events=Count("pk"), last=Max("at"))
    key = f"{name}:{trail['events']}:{trail['last'] and trail['last'].timestamp()}"
    return cast(T, caches["local"].get_or_set(key, find_out, timeout=3600))


def published_outcomes(year: int) -> dict[Case, EarlierOutcome]:
    publications = Publication.objects.current().filter(cycle__year__in=earlier_assessments(year))
    return _by_case(
        EarlierOutcome.of(r.year, r.state.code, r.category, r.compliance, Origin.PUBLISHED)
        for publication in publications.with_runs()
        for r in publication.run.assessment.results
        if r.has_nrv
    )


def recorded_outcomes(year: int) -> dict[Case, EarlierOutcome]:
    latest = _by_case(
        EarlierOutcome(
            each.year,
            each.state_id,
            Category(each.category),
            Outcome(each.outcome),
            Origin.RECORDED,
        )
        for each in EarlierRecord.objects.filter(year__in=earlier_assessments(year))
    )
    return {case: each for case, each in latest.items() if each.outcome is not Outcome.UNKNOWN}


def _reports(year: int) -> YearlyReportQuerySet:
    return YearlyReport.objects.accepted().filter(year__in=years_needed(year))


def _by_case(outcomes: Iterable[EarlierOutcome]) -> dict[Case, EarlierOutcome]:
    return {(each.year, each.state, each.category): each for each in outcomes}


def _answers(year: int, reference: list[ReferenceValue]) -> Iterator[Answer]:
    """Of this cycle, and of those that step 3 may recalculate. Each cycle needs its own."""
    base_years = base_years_in(reference)
    settled = AccidentRequest.objects.filter(
        cycle__year__in=[*earlier_assessments(year), year], status__in=SETTLED
    )
    for request in settled.select_related("cycle", "answer__recent", "answer__base"):
        answer = request.plain()
        if answer.base_years == tuple(base_years.get((answer.state, answer.category), ())):
            yield answer
