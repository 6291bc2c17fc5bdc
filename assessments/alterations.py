"""Step 3 looks back, so publishing one year can alter a later year that is already published."""

from collections.abc import Iterable
from dataclasses import replace

from assessments.changes import step_3_changes
from assessments.method.periods import earlier_assessments
from assessments.method.results import Result
from assessments.models import Publication, Run


def later_years_altered(run: Run) -> dict[int, list[str]]:
    """The published years whose step 3 would differ if this run were published, and how."""
    year, current = run.cycle.year, list(Publication.objects.current().with_runs().reverse())
    effects = {}
    for later in current:
        if year in earlier_assessments(later.cycle.year):
            others = [
                each.run for each in published_since(later, current) if each.cycle.year != year
            ]
            earlier = [each.assessment for each in (*others, run)]
            lines = step_3_changes(earlier, later.run.assessment, later.run.inputs)
            effects[later.cycle.year] = list(lines)
    return {later: lines for later, lines in effects.items() if lines}


def later_effects(run: Run) -> list[str]:
    return [line for lines in later_years_altered(run).values() for line in lines]


def alterations_of(
    publication: Publication, current: Iterable[Publication], only: Result | None = None
) -> list[str]:
    """How the `current` versions of earlier years alter this one, or `only` one of its results."""
    since, run = published_since(publication, current), publication.run
    if not since:
        return []
    later = replace(run.assessment, results=(only,)) if only else run.assessment
    return list(step_3_changes((each.run.assessment for each in since), later, run.inputs))


def published_since(later: Publication, current: Iterable[Publication]) -> list[Publication]:
    """The versions that its step 3 would look back on, but that came after it."""
    return [
        each
        for each in current
        if each.cycle.year in earlier_assessments(later.cycle.year)
        and each.published_at > later.published_at
    ]
