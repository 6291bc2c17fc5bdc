"""Each of the four steps as plain sentences, with its numbers and its point of the Annex."""

from collections.abc import Iterator
from dataclasses import dataclass

from assessments.explanation.phrases import (
    WITHHELD,
    accident_text,
    mwa_text,
    unit,
    without,
)
from assessments.explanation.summaries import verdict_label
from assessments.method.accident_test import AccidentTest
from assessments.method.compliance import Comparison
from assessments.method.exclusion import Exclusion, ExclusionStatus
from assessments.method.limits import Basis, Limit
from assessments.method.observations import Series
from assessments.method.periods import window
from assessments.method.recurrence import EarlierOutcome, Recurrence
from assessments.method.results import Result
from assessments.method.verdicts import Outcome
from datasets.formatting import RISK_DIGITS, digits_apart, in_sentence, number, percent, risk, years


@dataclass(frozen=True, slots=True)
class Step:
    number: int
    question: str
    point: str
    outcome: Outcome
    sentences: tuple[str, ...]


def steps(result: Result) -> list[Step]:
    """The steps that the result went through. A category with no NRV has none."""
    if not result.has_nrv:
        return []
    taken = [_step_1(result)]
    if result.compliance.passed_at_step != 1:
        taken.append(_step_2(result))
    if result.recurrence and result.accident_test:
        taken += [
            _step_3(result.recurrence),
            _step_4(result, result.recurrence, result.accident_test),
        ]
    return taken


def limit_sentence(limit: Limit) -> str:
    digits = digits_apart(limit.value, limit.nrv)
    start = f"The limit is {risk(limit.value, digits)} {unit(limit.indicator)}"
    if limit.basis is Basis.NRV:
        return f"{start}: the national reference value (NRV), based on {years(limit.base_years)}."
    above = f"the national reference value (NRV) of {risk(limit.nrv, digits)} is above"
    if limit.basis is Basis.CST:
        return f"{start}: the common safety target (CST), since {above} it."
    return f"{start}: this year’s step on the timetable, since {above} the common safety target."


def _step_1(result: Result) -> Step:
    if result.compliance.passed_at_step == 1:
        outcome = Outcome.PASSED
    else:
        outcome = Outcome.UNKNOWN if result.compliance.gaps else Outcome.FAILED
    sentences = [_named(result, each, _against_limit(each)) for each in result.comparisons]
    if len(result.comparisons) > 1:
        sentences.append("It is enough for one of the two indicators to pass (point 1.2.3).")
    question = "Is the latest year, or the average, within the limit?"
    return Step(1, question, "3.2.2", outcome, tuple(sentences))


def _against_limit(comparison: Comparison) -> str:
    series, limit = comparison.series, comparison.limit.value
    digits, latest = digits_apart(limit, series.latest, series.mwa), series.observations[-1]
    if comparison.latest_within_limit is None:
        first = f"The risk in {latest.year} is not known"
    else:
        value = WITHHELD if series.latest is None else risk(series.latest, digits)
        first = f"The risk in {latest.year} ({value}) is {_side(comparison.latest_within_limit)}"
        first += f" the limit of {risk(limit, digits)}"
    average = f"The moving weighted average (MWA) of {_years(series)}"
    if comparison.mwa_within_limit is None:
        return f"{first}. {average} cannot be calculated {without(series.gaps)}."
    side = _side(comparison.mwa_within_limit)
    return f"{first}. {average} ({mwa_text(series, digits)}) is {side} the limit."


def _step_2(result: Result) -> Step:
    compliance = result.compliance
    sentences = [_named(result, each, _against_tolerance(each)) for each in result.comparisons]
    if compliance.exclusion:
        sentences += _exclusion(compliance.exclusion)
    sentences += [
        _named(result, each, _without_accident(each, each.without_accident))
        for each in result.comparisons
        if each.without_accident
    ]
    if compliance.outcome is Outcome.UNKNOWN:
        sentences.append("The missing average might have passed, so no verdict can be told.")
    question = "Is the average within the range of tolerance?"
    return Step(2, question, "3.2.3", compliance.outcome, tuple(sentences))


def _against_tolerance(comparison: Comparison) -> str:
    series, limit = comparison.series, comparison.limit
    if comparison.mwa_within_tolerance is None:
        return f"There is no MWA to compare with {_tolerance(limit)}."
    digits = digits_apart(limit.tolerated, series.mwa)
    side = _side(comparison.mwa_within_tolerance)
    return f"The MWA ({mwa_text(series, digits)}) is {side} {_tolerance(limit, digits)}."


def _without_accident(comparison: Comparison, reduced: Series) -> str:
    tolerated = comparison.limit.tolerated
    digits = digits_apart(tolerated, reduced.mwa)
    side = _side(bool(comparison.within_tolerance_without_accident))
    sentence = (
        f"The MWA without the accident ({mwa_text(reduced, digits)}) is {side} the tolerance, "
        f"which reaches to {risk(tolerated, digits)}."
    )
    if reduced.mwa and comparison.series.mwa and reduced.mwa > comparison.series.mwa:
        return f"{sentence} It has risen, because taking the accident off shifts the weights."
    return sentence


def _tolerance(limit: Limit, digits: int = RISK_DIGITS) -> str:
    reach = f"the tolerance, which reaches to {risk(limit.tolerated, digits)}"
    if not limit.value:
        return f"{reach} like the limit"
    return f"{reach} (the limit plus {percent(limit.tolerated / limit.value - 1)})"


def _exclusion(exclusion: Exclusion) -> Iterator[str]:
    eligible, base = years(exclusion.eligible_years), years(exclusion.base_years)
    if exclusion.recent:
        yield f"The worst single accident of {eligible} was {accident_text(exclusion.recent)}."
        if exclusion.base:
            yield f"The worst of the base years, {base}, was {accident_text(exclusion.base)}."
        else:
            yield f"The base years, {base}, had no accident with casualties in this category."
    yield _EXCLUSION_SENTENCES[exclusion.status].format(eligible=eligible, base=base)


_EXCLUSION_SENTENCES = {
    ExclusionStatus.NO_ELIGIBLE_YEARS: (
        "Every year observed is also a base year ({base}), so no accident can be excluded."
    ),
    ExclusionStatus.AWAITING: (
        "The worst single accident of {eligible} is left out if it was worse than the worst of the "
        "base years, {base}. Until the national safety authority has named both, this step "
        "counts as failed."
    ),
    ExclusionStatus.CONTRADICTED: (
        "The recent accident has more casualties than were reported for its whole year. Until the "
        "accident or the year is corrected, nothing is excluded and this step counts as failed."
    ),
    ExclusionStatus.CLOSED: (
        "The request for the worst single accident of {eligible} was closed without an answer, so "
        "the verdict stands without an exclusion."
    ),
    ExclusionStatus.NO_ACCIDENT: (
        "No accident of {eligible} had casualties in this category, so there is nothing to exclude."
    ),
    ExclusionStatus.NOT_WORSE: "The recent accident was not worse, so it stays in the figures.",
    ExclusionStatus.EXCLUDED: "The recent accident was worse, so it is taken off its year.",
}


def _step_3(recurrence: Recurrence) -> Step:
    conclusion = {
        Outcome.PASSED: "This is the first failure of step 2 in three years.",
        Outcome.FAILED: "This is not the first failure of step 2 in three years.",
        Outcome.UNKNOWN: "It cannot be told whether this is the first failure in three years.",
    }[recurrence.outcome]
    sentences = [_earlier(each) for each in recurrence.earlier] or ["No assessment came before."]
    question = "Is this the first failure of step 2 in three years?"
    return Step(3, question, "3.2.4", recurrence.outcome, (*sentences, conclusion))


def _earlier(earlier: EarlierOutcome) -> str:
    start = f"The assessment of {earlier.year}, {earlier.origin.label},"
    if earlier.outcome is Outcome.PASSED:
        return f"{start} passed at step 1 or 2."
    if earlier.outcome is Outcome.FAILED:
        note = ", with its worst accident not known" if earlier.awaiting_accident else ""
        return f"{start} failed step 2{note}."
    if earlier.gaps:
        return f"{start} has no outcome {without(earlier.gaps)}."
    return f"{start} has no outcome for this category."


def _step_4(result: Result, recurrence: Recurrence, test: AccidentTest) -> Step:
    question = "Has the number of accidents stayed within what chance explains?"
    conclusion = (
        f"With step 3 {recurrence.outcome} and step 4 {test.outcome}, the result is "
        f"“{in_sentence(verdict_label(result))}”."
    )
    sentences = (*_accidents(test, window(result.year)), conclusion)
    return Step(4, question, "3.2.5", test.outcome, sentences)


def _accidents(test: AccidentTest, observed_years: range) -> Iterator[str]:
    latest, earlier = observed_years[-1], years(observed_years[:-1])
    if test.observed is None or test.earlier_accidents is None:
        yield f"The test cannot be made {without(test.gaps)}."
        return
    yield (
        f"The count of {in_sentence(test.figure.label)} was {number(test.earlier_accidents)} in "
        f"{earlier} together, and {number(test.observed)} in {latest}."
    )
    side = _side(test.outcome is Outcome.PASSED)
    if test.expected is None or test.bound is None:
        yield (
            f"The count of {latest} is {side} the Poisson bound, which is withheld because "
            "train-km is confidential."
        )
        return
    yield (
        f"At the earlier years’ rate per train-km, the count expected in {latest} was "
        f"{risk(test.expected)}, and chance alone explains up to {number(test.bound)} (the Poisson "
        f"bound at {percent(test.confidence)} confidence). The count of {number(test.observed)} is "
        f"{side} that bound."
    )


def _named(result: Result, comparison: Comparison, text: str) -> str:
    """Says which indicator is meant, where there are two."""
    if len(result.comparisons) == 1:
        return text
    return f"Indicator {comparison.indicator} ({unit(comparison.indicator)}): {in_sentence(text)}"


def _side(within: bool) -> str:
    return "within" if within else "above"


def _years(series: Series) -> str:
    return years(observation.year for observation in series.observations)
