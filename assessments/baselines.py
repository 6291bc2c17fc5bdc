"""What a scenario is compared with, year by year."""

from collections.abc import Iterator

from assessments.basis import basis_of
from assessments.foresight.cases import assessment_of
from assessments.foresight.scenarios import Baseline
from assessments.method.inputs import Inputs
from assessments.method.periods import FIRST_ASSESSMENT
from assessments.models import Cycle, Publication, ReferenceSet, Run
from datasets.models import YearlyReport


def baselines(on_trial: ReferenceSet | None) -> Iterator[tuple[Baseline, Inputs]]:
    """Each cycle's published run, else its latest, and every other year that has its figures."""
    published = {each.cycle.year: each for each in Publication.objects.current().with_runs()}
    latest = {run.cycle.year: run for run in Run.objects.select_related("cycle")}
    opened = set(Cycle.objects.values_list("year", flat=True))
    for year in sorted({*latest, *years_with_figures()}):
        if version := published.get(year):
            source, run = f"Published, version {version.version}", version.run
            yield _of(run.inputs, source, version.reference_title, version.get_absolute_url())
        elif year in latest:
            run = latest[year]
            source = f"Run {run.number}, not published"
            yield _of(run.inputs, source, run.reference_set.citation, run.get_absolute_url())
        elif basis := basis_of(year, rather_than=on_trial):
            source = f"{'Not run yet' if year in opened else 'No cycle'}: accepted figures"
            yield _of(basis.inputs(), source, str(basis))


def years_with_figures() -> list[int]:
    """The assessments whose latest year has accepted figures, from any state."""
    reported = YearlyReport.objects.accepted().order_by("year").values_list("year", flat=True)
    return [year for year in map(assessment_of, reported.distinct()) if year >= FIRST_ASSESSMENT]


def _of(inputs: Inputs, source: str, reference: str, url: str = "") -> tuple[Baseline, Inputs]:
    return Baseline(inputs.year, source, reference, inputs.rules.confidence, url), inputs
