"""The verdict after a small change, by the exact method."""

from dataclasses import replace
from decimal import Decimal

from assessments.foresight.cases import Case
from assessments.foresight.results import Nudge
from assessments.method.exclusion import Answer
from assessments.method.verdicts import Verdict
from datasets.figures import Casualties

_DEATHS = {Nudge.ONE_DEATH_MORE: 1, Nudge.ONE_DEATH_FEWER: -1}
_CONFIDENCES = {Nudge.CONFIDENCE_90: Decimal("0.9"), Nudge.CONFIDENCE_99: Decimal("0.99")}


def nudged(case: Case) -> dict[Nudge, Verdict]:
    """Deaths are those of the latest year. The number of accidents stays as it is."""
    latest = case.result.comparisons[0].series.observations[-1].casualties
    verdicts = {
        nudge: _with_killed(case, latest.killed, latest.killed + change).result.verdict
        for nudge, change in _DEATHS.items()
        if latest and latest.killed + change >= 0
    }
    return verdicts | {nudge: _at(case, level) for nudge, level in _CONFIDENCES.items()}


def _with_killed(case: Case, reported: int, killed: int) -> Case:
    """For society this sets the total, which counts whether or not one was reported."""
    if killed < reported:
        answers = tuple(_spared(case, answer, reported) for answer in case.inputs.answers)
        case = replace(case, inputs=replace(case.inputs, answers=answers))
    return case.with_latest({case.category.killed: killed})


def _spared(case: Case, answer: Answer, reported: int) -> Answer:
    """If all who died that year died in the worst accident, one fewer is one fewer in it too."""
    worst = answer.recent
    own = (answer.state, answer.category) == (case.state.code, case.category)
    if not (
        own and worst and (worst.year, worst.casualties.killed) == (case.latest_year, reported)
    ):
        return answer
    return replace(answer, recent=replace(worst, casualties=worst.casualties - Casualties(1, 0)))


def _at(case: Case, confidence: Decimal) -> Verdict:
    if case.result.accident_test is None:
        return case.result.verdict
    rules = replace(case.inputs.rules, confidence=confidence)
    return replace(case, inputs=replace(case.inputs, rules=rules)).result.verdict
