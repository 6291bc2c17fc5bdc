"""Steps 1 and 2: whether the observed risk keeps to the limit (3.2.2, 3.2.3).

Where a category has two indicators, one that passes is enough (1.2.3). A value equal to its limit
passes.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from assessments.method import exclusion
from assessments.method.exclusion import Answer, Exclusion, SingleAccident
from assessments.method.limits import Limit
from assessments.method.observations import Gap, Series, series
from assessments.method.periods import window
from assessments.method.verdicts import Outcome
from datasets.figures import Figures, Indicator


@dataclass(frozen=True, slots=True)
class Comparison:
    """One indicator against its limit. A test is None where its value is missing."""

    limit: Limit
    series: Series
    latest_within_limit: bool | None
    mwa_within_limit: bool | None
    mwa_within_tolerance: bool | None
    without_accident: Series | None = None
    within_tolerance_without_accident: bool | None = None

    @property
    def indicator(self) -> Indicator:
        return self.limit.indicator

    @property
    def passes_step_1(self) -> bool:
        return bool(self.latest_within_limit or self.mwa_within_limit)


@dataclass(frozen=True, slots=True)
class Compliance:
    comparisons: tuple[Comparison, ...]
    outcome: Outcome
    passed_at_step: int | None = None
    exclusion: Exclusion | None = None

    @property
    def awaiting_accident(self) -> bool:
        return self.exclusion is not None and self.exclusion.awaiting

    @property
    def gaps(self) -> tuple[Gap, ...]:
        return tuple(sorted({gap for each in self.comparisons for gap in each.series.gaps}))


def compliance(
    figures: Figures, state: str, limits: Sequence[Limit], year: int, answer: Answer | None = None
) -> Compliance:
    """Steps 1 and 2 for the limits of one category."""
    comparisons = tuple(
        _compare(limit, series(figures, state, limit.indicator, window(year))) for limit in limits
    )
    if any(each.passes_step_1 for each in comparisons):
        return Compliance(comparisons, Outcome.PASSED, passed_at_step=1)
    if any(each.mwa_within_tolerance for each in comparisons):
        return Compliance(comparisons, Outcome.PASSED, passed_at_step=2)
    if not comparisons or any(each.series.gaps for each in comparisons):
        return Compliance(comparisons, Outcome.UNKNOWN)  # The missing MWA might have passed.
    return _with_exclusion(comparisons, year, answer)


def _compare(limit: Limit, observed: Series) -> Comparison:
    return Comparison(
        limit=limit,
        series=observed,
        latest_within_limit=at_most(observed.latest, limit.value),
        mwa_within_limit=at_most(observed.mwa, limit.value),
        mwa_within_tolerance=at_most(observed.mwa, limit.tolerated),
    )


def _with_exclusion(
    comparisons: tuple[Comparison, ...], year: int, answer: Answer | None
) -> Compliance:
    first = comparisons[0]  # A category's indicators share their casualties and base years.
    yearly = {each.year: each.casualties for each in first.series.observations if each.casualties}
    decision = exclusion.decide(year, first.limit.base_years, answer, yearly)
    if decision.excluded:
        comparisons = tuple(_without(each, decision.excluded) for each in comparisons)
    if any(each.within_tolerance_without_accident for each in comparisons):
        return Compliance(comparisons, Outcome.PASSED, passed_at_step=2, exclusion=decision)
    return Compliance(comparisons, Outcome.FAILED, exclusion=decision)


def _without(comparison: Comparison, accident: SingleAccident) -> Comparison:
    """Only the MWA is tested again."""
    reduced = comparison.series.without(accident.year, accident.casualties)
    within = at_most(reduced.mwa, comparison.limit.tolerated)
    return replace(comparison, without_accident=reduced, within_tolerance_without_accident=within)


def at_most(value: Fraction | None, limit: Fraction) -> bool | None:
    return None if value is None else value <= limit
