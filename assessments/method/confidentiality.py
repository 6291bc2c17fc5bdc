"""Copies for the public, without confidential traffic figures or the values that reveal them.

An observation reveals its scaling base, since the FWSI is public. An average reveals an
observation once the others are known. Step 4's expected count and bound reveal train-km. Limits,
outcomes and verdicts stay.
"""

from collections.abc import Sequence
from dataclasses import replace

from assessments.method.accident_test import AccidentTest
from assessments.method.compliance import Comparison
from assessments.method.observations import Series, reveals_traffic
from assessments.method.pool import Pool
from assessments.method.reference import Calculation
from assessments.method.results import Assessment, Result
from datasets.figures import Figures, Indicator


def public_assessment(assessment: Assessment) -> Assessment:
    return replace(
        assessment,
        results=tuple(public_result(result) for result in assessment.results),
        union=tuple(replace(each, pool=_pool(each.pool)) for each in assessment.union),
    )


def public_result(result: Result) -> Result:
    comparisons = tuple(_comparison(each) for each in result.comparisons)
    return replace(
        result,
        compliance=replace(result.compliance, comparisons=comparisons),
        accident_test=result.accident_test and _accident_test(result.accident_test),
    )


def with_marks(calculation: Calculation, figures: Figures) -> Calculation:
    """The same values, with their working as confidential as these figures are."""

    def marked(series: Series, states: Sequence[str], indicator: Indicator) -> Series:
        observations = tuple(
            replace(each, confidential=reveals_traffic(figures, states, indicator, each.year))
            for each in series.observations
        )
        return replace(series, observations=observations)

    def pooled(pool: Pool, indicator: Indicator) -> Pool:
        return replace(pool, series=pool.series and marked(pool.series, pool.states, indicator))

    nrvs = (replace(n, series=marked(n.series, [n.state], n.indicator)) for n in calculation.nrvs)
    csts = (replace(cst, pool=pooled(cst.pool, cst.indicator)) for cst in calculation.csts)
    return replace(calculation, nrvs=tuple(nrvs), csts=tuple(csts))


def public_series(series: Series) -> Series:
    if not any(each.confidential for each in series.observations):
        return series
    observations = tuple(
        replace(each, scaling_base=None, per_billion=None) if each.confidential else each
        for each in series.observations
    )
    return Series(observations, average=None, withheld=True)


def _comparison(comparison: Comparison) -> Comparison:
    reduced = comparison.without_accident
    return replace(
        comparison,
        series=public_series(comparison.series),
        without_accident=reduced and public_series(reduced),
    )


def _accident_test(test: AccidentTest) -> AccidentTest:
    if not test.confidential:
        return test
    return replace(test, earlier_train_km=None, latest_train_km=None, expected=None, bound=None)


def _pool(pool: Pool) -> Pool:
    return replace(pool, series=pool.series and public_series(pool.series))
