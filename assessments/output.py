"""Results as programs get them, from the terminal and the API alike. No Django.

Risks are numbers per billion. What was not reached, is unknown or is withheld is null.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import msgspec

from assessments.explanation.summaries import reason
from assessments.method.compliance import Comparison
from assessments.method.observations import Gap
from assessments.method.pool import Pool
from assessments.method.results import Assessment, Result, UnionResult
from assessments.method.verdicts import Duty, Outcome, Verdict
from datasets.exports import to_csv
from datasets.figures import Category, Indicator


@dataclass(frozen=True, slots=True)
class IndicatorSummary:
    indicator: Indicator
    limit: Fraction
    latest: Fraction | None
    mwa: Fraction | None
    mwa_without_accident: Fraction | None
    withheld: bool


@dataclass(frozen=True, slots=True)
class AccidentTestSummary:
    observed: int | None
    expected: Fraction | None
    bound: int | None
    passed: bool


@dataclass(frozen=True, slots=True)
class ResultSummary:
    state: str
    category: Category
    verdict: Verdict
    decided_at_step: int | None
    awaiting_accident: bool
    at_least: bool
    duty: Duty
    reason: str
    indicators: tuple[IndicatorSummary, ...]
    first_time: bool | None
    accident_test: AccidentTestSummary | None
    missing: tuple[Gap, ...]
    working: Result


@dataclass(frozen=True, slots=True)
class UnionSummary:
    indicator: Indicator
    cst: Decimal | None
    latest: Fraction | None
    mwa: Fraction | None
    pool: Pool


@dataclass(frozen=True, slots=True)
class AssessmentSummary:
    year: int
    method_version: int
    input_sha256: str
    results: tuple[ResultSummary, ...]
    union: tuple[UnionSummary, ...]
    not_assessed: tuple[str, ...]


def summarise(assessment: Assessment, *, method_version: int, sha256: str) -> AssessmentSummary:
    return AssessmentSummary(
        year=assessment.year,
        method_version=method_version,
        input_sha256=sha256,
        results=tuple(result_summary(result) for result in assessment.results),
        union=tuple(_union(each) for each in assessment.union),
        not_assessed=tuple(state.code for state in assessment.not_assessed),
    )


def result_summary(result: Result) -> ResultSummary:
    step_3, test = result.recurrence, result.accident_test
    return ResultSummary(
        state=result.state.code,
        category=result.category,
        verdict=result.verdict,
        decided_at_step=result.decided_at_step,
        awaiting_accident=result.awaiting_accident,
        at_least=result.at_least,
        duty=result.duty,
        reason=reason(result),
        indicators=tuple(_indicator(each) for each in result.comparisons),
        first_time=None if step_3 is None else _PASSED[step_3.outcome],
        accident_test=None
        if test is None or (passed := _PASSED[test.outcome]) is None
        else AccidentTestSummary(test.observed, test.expected, test.bound, passed),
        missing=result.gaps,
        working=result,
    )


def to_json(value: object) -> bytes:
    return msgspec.json.Encoder(enc_hook=float, decimal_format="number").encode(value)


CSV_HEADER = (
    *("year", "state", "category", "verdict", "decided_at_step", "awaiting_accident", "at_least"),
    *("indicator", "limit", "latest", "mwa", "mwa_without_accident"),
    *("indicator_2", "limit_2", "latest_2", "mwa_2", "mwa_without_accident_2"),
    *("first_time", "accidents_observed", "accidents_expected", "accidents_bound"),
    *("accident_test_passed", "duty", "reason"),
)


def results_csv(results: Iterable[ResultSummary]) -> str:
    """One row for each state and category. The columns that end in _2 are its second indicator."""
    return to_csv(CSV_HEADER, (_row(result) for result in results))


_PASSED = {Outcome.PASSED: True, Outcome.FAILED: False, Outcome.UNKNOWN: None}


def _indicator(comparison: Comparison) -> IndicatorSummary:
    series, reduced = comparison.series, comparison.without_accident
    return IndicatorSummary(
        indicator=comparison.indicator,
        limit=comparison.limit.value,
        latest=series.latest,
        mwa=series.mwa,
        mwa_without_accident=None if reduced is None else reduced.mwa,
        withheld=series.withheld,
    )


def _union(result: UnionResult) -> UnionSummary:
    series = result.pool.series
    latest, mwa = (series.latest, series.mwa) if series else (None, None)
    return UnionSummary(result.indicator, result.cst, latest, mwa, result.pool)


def _row(result: ResultSummary) -> list[object]:
    test = result.accident_test
    cells: list[object] = [result.working.year, result.state, result.category, result.verdict]
    cells += [result.decided_at_step, result.awaiting_accident, result.at_least]
    for each in result.indicators:
        cells += [each.indicator, each.limit, each.latest, each.mwa, each.mwa_without_accident]
    cells += [None] * 5 * (2 - len(result.indicators))
    cells += [result.first_time]
    cells += [test.observed, test.expected, test.bound, test.passed] if test else [None] * 4
    cells += [result.duty, result.reason]
    return [float(cell) if isinstance(cell, Fraction) else cell for cell in cells]
