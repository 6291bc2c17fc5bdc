"""What the verdicts of several years would be under another reference set or other settings.

A scenario holds verdicts alone, so it reveals no confidential figure and nothing can publish it.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import chain

from assessments.foresight.cases import Progress, Unworkable, worked_through
from assessments.method.assessment import Assessor
from assessments.method.inputs import Inputs
from assessments.method.limits import YearlyLimit
from assessments.method.periods import earlier_assessments, window
from assessments.method.results import Result
from assessments.method.verdicts import Verdict
from datasets.figures import Category, Labelled, ReferenceValue
from datasets.states import UNION, State


class Shift(Labelled):
    STRICTER = "stricter", "Stricter"
    MILDER = "milder", "Milder"
    GAINED = "gained", "Gains a verdict"
    LOST = "lost", "Loses its verdict"
    UNCHANGED = "unchanged", "Unchanged"


_SEVERITY: dict[Verdict | None, int] = {
    Verdict.ACCEPTABLE: 0,
    Verdict.POSSIBLE_DETERIORATION: 1,
    Verdict.PROBABLE_DETERIORATION: 2,
}


@dataclass(frozen=True, slots=True)
class Pair:
    """One state, category and year, side by side. A verdict is None where there is no NRV."""

    year: int
    state: State
    category: Category
    assessed: Verdict | None
    """As the baseline gives it, with the earlier outcomes that were published or recorded."""
    before: Verdict | None
    """The same, but with step 3 recalculated wherever the scenario has to recalculate it."""
    after: Verdict | None
    awaiting_accident: bool = False
    """In the scenario, step 2 of this year or of one that step 3 recalls lacks its accident."""
    answer_lapsed: bool = False
    """It had one, but for other base years, so the answer no longer counts."""
    own_base: bool = False
    """The scenario's base years overlap the window, so years are measured against themselves."""

    @property
    def shift(self) -> Shift:
        before, after = _SEVERITY.get(self.before), _SEVERITY.get(self.after)
        if before == after:
            return Shift.UNCHANGED
        if before is None or after is None:
            return Shift.GAINED if before is None else Shift.LOST
        return Shift.STRICTER if after > before else Shift.MILDER


@dataclass(frozen=True, slots=True)
class Scenario:
    years: tuple[int, ...]
    other_reference: bool
    confidence: Decimal | None
    tolerance: Decimal | None
    pairs: tuple[Pair, ...]
    """Every case that has an NRV on either side."""

    @property
    def changed(self) -> tuple[Pair, ...]:
        return tuple(pair for pair in self.pairs if pair.shift is not Shift.UNCHANGED)

    def count(self, shift: Shift, year: int | None = None) -> int:
        return sum(pair.shift is shift and year in (None, pair.year) for pair in self.pairs)


@dataclass(frozen=True, slots=True)
class Baseline:
    """Where one year's "before" comes from."""

    year: int
    source: str
    reference: str
    confidence: Decimal
    url: str = ""
    """Of its verdicts, if they were ever run."""


def compare(
    baseline: Iterable[Inputs],
    *,
    reference: Iterable[ReferenceValue] | None = None,
    confidence: Decimal | None = None,
    tolerance: Decimal | None = None,
    progress: Progress | None = None,
) -> Scenario:
    """What is None stays as it is in each year. A tolerance of 20% is 0.2."""
    check_rules(confidence, tolerance)
    values = None if reference is None else tuple(reference)
    yearly = sorted(baseline, key=lambda inputs: inputs.year)

    def side_by_side(inputs: Inputs) -> list[Pair]:
        return list(_pairs(inputs, _altered(inputs, values, confidence, tolerance)))

    pairs = tuple(chain.from_iterable(worked_through(yearly, side_by_side, progress)))
    years = tuple(inputs.year for inputs in yearly)
    return Scenario(years, values is not None, confidence, tolerance, pairs)


def check_rules(confidence: Decimal | None, tolerance: Decimal | None) -> None:
    if confidence is not None and not (confidence.is_finite() and 0 < confidence < 1):
        raise Unworkable("The confidence level must be above 0% and below 100%.")
    if tolerance is not None and not (tolerance.is_finite() and tolerance >= 0):
        raise Unworkable("The range of tolerance must be 0% or more.")


def _altered(
    inputs: Inputs,
    reference: tuple[ReferenceValue, ...] | None,
    confidence: Decimal | None,
    tolerance: Decimal | None,
) -> Inputs:
    rules = replace(
        inputs.rules,
        confidence=inputs.rules.confidence if confidence is None else confidence,
        tolerance=inputs.rules.tolerance if tolerance is None else tolerance,
    )
    if reference is None:
        return replace(inputs, rules=rules)
    timetable = tuple(
        step for step in inputs.timetable if _ends(step, inputs.reference) == _ends(step, reference)
    )
    return replace(inputs, rules=rules, reference=reference, timetable=timetable)


def _ends(step: YearlyLimit, reference: Iterable[ReferenceValue]) -> dict[str, Decimal | None]:
    """A timetable leads from one NRV to one CST, and lapses if either changes."""
    own = (value for value in reference if value.indicator is step.indicator)
    return {value.state: value.per_billion for value in own if value.state in (step.state, UNION)}


def _pairs(baseline: Inputs, scenario: Inputs) -> Iterator[Pair]:
    """An outcome on record was reached under the old limits. Where those change, both sides do
    without it, so that a correction made since is not put down to the scenario."""
    assessed, altered = Assessor(baseline), Assessor(scenario)
    still_valid = tuple(
        each
        for each in baseline.earlier
        if _thresholds(assessed, each.state, each.category)
        == _thresholds(altered, each.state, each.category)
    )
    before = Assessor(replace(baseline, earlier=still_valid))
    after = Assessor(replace(scenario, earlier=still_valid))
    for state in sorted({*before.states(), *after.states()}, key=lambda state: state.code):
        for category in Category:
            old, new = before.result(state, category), after.result(state, category)
            recalculated = old.recurrence and still_valid != baseline.earlier
            if old.has_nrv or new.has_nrv:
                original = assessed.result(state, category) if recalculated else old
                yield _pair(baseline, original, old, new)


def _thresholds(assessor: Assessor, state: str, category: Category) -> list[object]:
    return [
        (limit.indicator, limit.value, limit.tolerated, limit.base_years)
        for year in earlier_assessments(assessor.inputs.year)
        for limit in assessor.limits.of(state, category, year)
    ]


def _pair(baseline: Inputs, assessed: Result, before: Result, after: Result) -> Pair:
    recalled = after.recurrence.earlier if after.recurrence else ()
    awaited = {each.year for each in recalled if each.awaiting_accident}
    if after.awaiting_accident:
        awaited.add(after.year)
    base_years = tuple(after.comparisons[0].limit.base_years) if after.has_nrv else ()
    return Pair(
        year=after.year,
        state=after.state,
        category=after.category,
        assessed=_verdict(assessed),
        before=_verdict(before),
        after=_verdict(after),
        awaiting_accident=bool(awaited),
        answer_lapsed=any(
            answer.year in awaited and answer.base_years != base_years and not answer.closed
            for answer in baseline.answers
            if (answer.state, answer.category) == (after.state.code, after.category)
        ),
        own_base=any(year in base_years for year in window(after.year)),
    )


def _verdict(result: Result) -> Verdict | None:
    return result.verdict if result.has_nrv else None
