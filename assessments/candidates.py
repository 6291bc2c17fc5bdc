"""The accidents on record that could answer a request, and what speaks against an answer."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from assessments.method.exclusion import SingleAccident
from assessments.method.observations import observe
from assessments.models import AccidentRequest, RequestAnswer
from datasets.figures import NO_CASUALTIES, Casualties, Category, Figures
from datasets.formatting import years
from datasets.models import WorstAccident, YearlyReport


class Candidate(NamedTuple):
    record: WorstAccident
    counted: SingleAccident


def candidates(request: AccidentRequest, asked: Sequence[int]) -> list[Candidate]:
    """Those with casualties in the category: the worst first, and of two equal ones the later."""
    records = WorstAccident.objects.filter(state=request.state_id, year__in=asked, replaced_by=None)
    found = [Candidate(each, counted) for each in records if (counted := request.counted(each))]
    return sorted(
        found,
        key=lambda each: (
            each.counted.casualties.fwsi,
            each.record.year,
            each.record.day or date.min,
        ),
        reverse=True,
    )


def yearly_casualties(request: AccidentRequest) -> dict[int, Casualties]:
    """The accepted casualties in the category, for the years asked about that have them."""
    asked = (*request.eligible_years, *request.base_years)
    reports = YearlyReport.objects.accepted().filter(state=request.state_id, year__in=asked)
    figures, indicator = Figures(reports.data()), Category(request.category).indicators[0]
    observations = (observe(figures, [request.state_id], indicator, year) for year in asked)
    return {each.year: each.casualties for each in observations if each.casualties is not None}


def doubts(request: AccidentRequest, answer: RequestAnswer) -> list[str]:
    """What an officer should know before accepting the answer."""
    yearly = yearly_casualties(request)
    return [
        *_doubts(request, answer.recent, request.eligible_years, yearly),
        *_doubts(request, answer.base, request.base_years, yearly),
    ]


def _doubts(
    request: AccidentRequest,
    named: WorstAccident | None,
    asked: Sequence[int],
    yearly: dict[int, Casualties],
) -> Iterator[str]:
    counted = request.counted(named)
    if named and WorstAccident.objects.filter(replaces=named).exists():
        yield f"The record of the accident of {named} has since been corrected."
        return
    for worst in candidates(request, asked)[:1]:
        if counted is None or worst.counted.casualties.fwsi > counted.casualties.fwsi:
            yield f"For {years(asked)}, a worse accident is on record: {worst.record}."
            return
        if worst.counted.year > counted.year:
            yield f"The accident of {worst.record} was as bad and later, so it is the one to name."
    harmful = [year for year in asked if yearly.get(year, NO_CASUALTIES) != NO_CASUALTIES]
    if counted is None and harmful:
        yield (
            f"The answer names no accident for {years(asked)}, yet the figures of "
            f"{years(harmful)} show casualties in this category."
        )
