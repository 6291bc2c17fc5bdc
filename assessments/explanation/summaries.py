"""A result in a word, a symbol and a sentence, and results grouped by what they need."""

from collections.abc import Iterable

from assessments.explanation.phrases import capitalised, casualties_text, gaps_text, with_article
from assessments.marks import Mark
from assessments.method.exclusion import ExclusionStatus
from assessments.method.periods import window
from assessments.method.results import Result
from assessments.method.verdicts import Duty, Outcome, Verdict
from datasets.formatting import in_sentence, risk, years

SYMBOLS = {
    Verdict.ACCEPTABLE: "✓",
    Verdict.POSSIBLE_DETERIORATION: "▲",
    Verdict.PROBABLE_DETERIORATION: "■",
    Verdict.NOT_ASSESSABLE: "?",
}

NO_NRV = "No NRV"


AWAITING, EXCLUDED, CLOSED = "awaiting accident", "accident excluded", "request closed unanswered"
_MEANINGS = {
    AWAITING: "the national safety authority has yet to name its worst single accident, which may "
    "then be left out of the average",
    EXCLUDED: "the worst single accident was left out of the average, as the Decision allows",
    CLOSED: "the request for the state’s worst single accident was closed with no accepted answer, "
    "so no accident was left out of the average",
}


def verdict_label(result: Result | Mark) -> str:
    label = result.verdict.label
    return f"At least {in_sentence(label)}" if result.at_least else label


def qualifier(result: Result) -> str:
    """What a reader of the bare verdict should also know, in a few words. Often nothing."""
    exclusion = result.compliance.exclusion
    if result.awaiting_accident:
        return AWAITING
    if exclusion and exclusion.status is ExclusionStatus.EXCLUDED:
        return EXCLUDED
    if exclusion and exclusion.status is ExclusionStatus.CLOSED:
        return CLOSED
    return ""


def qualifiers_explained(results: Iterable[Result]) -> str:
    used = set(map(qualifier, results))
    return " ".join(
        f"“{capitalised(words)}” means that {meaning}."
        for words, meaning in _MEANINGS.items()
        if words in used
    )


def in_numbers(result: Result) -> str:
    """For a result that failed step 2: the latest casualties, and how far above the limit it is."""
    if result.compliance.outcome is not Outcome.FAILED:
        return ""
    latest, sentences = result.comparisons[0].series.observations[-1], []
    if latest.casualties:
        sentences.append(f"In {latest.year} there were {casualties_text(latest.casualties)}.")
    averages = [((c.without_accident or c.series).mwa, c.limit.value) for c in result.comparisons]
    times = [mwa / limit for mwa, limit in averages if mwa and limit]
    if len(times) == len(averages):
        which = f"The average risk of {years(window(result.year))}"
        which += ", without the accident," if qualifier(result) == EXCLUDED else ""
        nearer = ", by the indicator that is nearer to it" if len(times) > 1 else ""
        sentences.append(f"{which} is {risk(min(times), 3)} times the limit{nearer}.")
    return " ".join(sentences)


def reason(result: Result) -> str:
    """Why the verdict is what it is, in one or two sentences."""
    compliance = result.compliance
    if not result.has_nrv:
        return "The reference set has no national reference value (NRV) for this category."
    if compliance.outcome is Outcome.UNKNOWN:
        return _lacks(result)
    if compliance.passed_at_step == 1:
        latest = any(each.latest_within_limit for each in result.comparisons)
        which = "latest year’s" if latest else "average"
        return f"The {which} risk is within the limit."
    if compliance.passed_at_step == 2 and compliance.exclusion:
        return "Without its worst single accident, the average risk is within the tolerance."
    if compliance.passed_at_step == 2:
        return "The average risk is above the limit, but within the tolerance."
    return f"{_after_step_2(result)} {_lacks(result) if result.gaps else ''}".rstrip()


def duty_sentence(result: Result) -> str:
    return capitalised(_duty(result, with_article(result.state.name)))


def _duty(result: Result, name: str) -> str:
    if not result.state.is_member(result.year):
        return f"{name} is not a member state in {result.year}, so Article 5 does not apply."
    if result.verdict is Verdict.NOT_ASSESSABLE:
        return f"Without a verdict, {name} owes nothing for this category under Article 5."
    if result.duty is Duty.NONE:
        return f"For this category, {name} owes the Commission nothing under Article 5."
    point = "5(a)" if result.duty is Duty.REPORT else "5(b)"
    return f"{name} owes the Commission {in_sentence(result.duty.label)} (Article {point})."


def cause(result: Result) -> str:
    """Why a result is not assessable, in words that results with a like cause share."""
    if not result.has_nrv:
        return "The reference set has no NRV"
    if result.compliance.outcome is Outcome.UNKNOWN:
        return "Figures for the moving weighted average are missing"
    if result.accident_test and result.accident_test.outcome is Outcome.UNKNOWN:
        return "Figures for the accident test are missing"
    return "An earlier year’s outcome is unknown"


def by_cause(results: Iterable[Result]) -> dict[str, list[Result]]:
    """The results that are not assessable, with those that merely lack an NRV last."""
    groups: dict[str, list[Result]] = {}
    for result in sorted(results, key=lambda result: not result.has_nrv):
        if result.verdict is Verdict.NOT_ASSESSABLE:
            groups.setdefault(cause(result), []).append(result)
    return groups


def urgency(result: Result) -> int:
    """Lower needs attention sooner. From `QUIET` on, a result needs none."""
    if not result.has_nrv:
        return QUIET + 1
    if result.verdict is Verdict.ACCEPTABLE:
        return 2 if result.awaiting_accident else QUIET
    order = {Verdict.PROBABLE_DETERIORATION: 0, Verdict.POSSIBLE_DETERIORATION: 1}
    return order.get(result.verdict, 3)


QUIET = 4


def _after_step_2(result: Result) -> str:
    step_3 = result.recurrence.outcome if result.recurrence else Outcome.UNKNOWN
    step_4 = result.accident_test.outcome if result.accident_test else Outcome.UNKNOWN
    recurrence = {
        Outcome.PASSED: ", but for the first time in three years",
        Outcome.FAILED: ", and not for the first time in three years",
        Outcome.UNKNOWN: ", and an earlier year’s outcome is unknown",
    }[step_3]
    accidents = {
        Outcome.PASSED: "Accidents have not risen significantly.",
        Outcome.FAILED: "Accidents have risen significantly.",
        Outcome.UNKNOWN: "Whether accidents have risen cannot be told.",
    }[step_4]
    return f"The average risk is above the tolerance{recurrence}. {accidents}"


def _lacks(result: Result) -> str:
    return f"Figures are missing for {with_article(result.state.name)}: {gaps_text(result.gaps)}."


def needing_attention(results: Iterable[Result]) -> list[Result]:
    """The most pressing first."""
    pressing = (result for result in results if urgency(result) < QUIET)
    return sorted(pressing, key=lambda result: (urgency(result), result.state.name))
