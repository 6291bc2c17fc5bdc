"""The strength of a verdict in words, and as an annex of the report."""

from collections.abc import Iterator

from assessments.explanation.phrases import WITHHELD, gaps_text, without
from assessments.foresight.confidentiality import public_strengths
from assessments.foresight.results import FlagRates, Nudge, RateRatio, Strength, Strengths
from assessments.foresight.wording.phrases import (
    ADVISORY,
    MODEL_LIMITS,
    UNKNOWN,
    about,
    chance,
    flag_cell,
    sampling_sentence,
)
from assessments.method.periods import window, years_needed
from assessments.method.verdicts import Outcome
from assessments.reports.edition import Annex
from datasets.formatting import in_sentence, listed, number, percent, years

STRENGTH_HEADER = (
    *("State", "Category", "Verdict", "Flagged at the limit", "Flagged at doubled risk"),
    *("Accident rate ratio (interval)", "Verdict changes with"),
)


def strength_notes(strengths: Strengths) -> list[str]:
    """What holds for every state and category."""
    *earlier, latest = window(strengths.year)
    return [
        ADVISORY,
        f"Each trial makes up the years {years(years_needed(strengths.year))} on the state’s real "
        "traffic, and goes through all four steps. A flag is a possible or probable deterioration. "
        "With its true risk at the limit, a state is flagged by chance alone. A doubled risk is "
        "twice the limit in all those years, with twice the accidents. The trials keep the state’s "
        "own accident rate and its mix of deaths and serious injuries.",
        "The limit itself rests on a few years of chance. Where those were lucky, it lies below "
        "the true risk, and the state is flagged more often although nothing has changed.",
        MODEL_LIMITS,
        sampling_sentence(strengths.trials, strengths.seed),
        f"The rate ratio compares accidents per train-km in {latest} with {years(earlier)}: 1 is "
        "no change and 2 is twice as many. Its exact test and interval allow for chance in the "
        "earlier years too, which step 4 does not.",
        f"Each verdict is also worked out again with one death more and one fewer in {latest}, and "
        "with step 4 at 90% and 99% confidence.",
    ]


def strength_annex(strengths: Strengths) -> Annex:
    """With confidential values withheld."""
    shown = public_strengths(strengths)
    levels = {percent(each.rate_ratio.confidence) for each in shown.results if each.rate_ratio}
    notes = strength_notes(shown) + [f"Intervals are at {level} confidence." for level in levels]
    if any(each.withheld for each in shown.results):
        notes.append("Values that would reveal a confidential traffic figure are withheld.")
    rows = tuple(strength_row(each) for each in shown.results)
    return Annex("Strength of the verdicts (advisory)", tuple(notes), STRENGTH_HEADER, rows)


def strength_row(strength: Strength) -> tuple[str, ...]:
    """The cells under `STRENGTH_HEADER`."""
    rates, ratio = strength.rates, strength.rate_ratio
    lacking = WITHHELD if strength.withheld else UNKNOWN
    return (
        strength.state.name,
        strength.category.label,
        strength.verdict.label,
        flag_cell(rates.at_limit) if rates else lacking,
        flag_cell(rates.doubled) if rates else lacking,
        _ratio_cell(ratio) if ratio else UNKNOWN if strength.accident_gaps else WITHHELD,
        listed((in_sentence(nudge.label) for nudge in strength.changes), "or") or "none of these",
    )


def rate_sentences(strength: Strength) -> Iterator[str]:
    rates = strength.rates
    if rates is None:
        cause = "are withheld, because traffic is confidential"
        if not strength.withheld:
            cause = f"cannot be told {without(strength.gaps)}"
        yield f"The chances of a flag {cause}."
        return
    open_share = rates.doubled.without_verdict
    if open_share and not rates.doubled.flagged:
        yield f"No trial flagged {strength.state.name}, even at twice the limit."
    else:
        yield from _flagged(strength, rates)
    if open_share:
        missing = gaps_text({*strength.gaps, *strength.accident_gaps})
        yield (
            f"For want of figures on {missing}, there would be no verdict in "
            f"{chance(rates.at_limit.without_verdict)} of assessments at the limit, and "
            f"in {chance(open_share)} at twice the limit."
        )


def ratio_sentences(strength: Strength) -> Iterator[str]:
    test, (*earlier, latest) = strength.rate_ratio, window(strength.year)
    if test is None:
        cause = "is withheld, because train-km is confidential"
        if strength.accident_gaps:
            cause = f"cannot be given {without(strength.accident_gaps)}"
        yield f"A second opinion on step 4 {cause}."
        return
    yield (
        f"The count of {in_sentence(test.figure.label)} was {number(test.earlier)} in "
        f"{years(earlier)} together, and {number(test.observed)} in {latest}."
    )
    if test.ratio is not None:
        yield (
            f"Per train-km, {latest} had {about(test.ratio)} times the earlier rate "
            f"({percent(test.confidence)} confidence interval: {_interval(test)})."
        )
    yield _second_opinion(test)
    if test.significant and test.lower <= 1:
        yield (
            "It is a close call: the test, like step 4, asks only about a rise, while the interval "
            "allows for a fall too and still includes 1."
        )


def nudge_sentences(strength: Strength) -> Iterator[str]:
    for nudge, verdict in strength.changes.items():
        yield f"With {in_sentence(nudge.label)}, the verdict would be “{verdict.label}”."
    same = [nudge for nudge in Nudge if strength.nudged.get(nudge) is strength.verdict]
    nudges = listed((in_sentence(nudge.label) for nudge in same), "or")
    if same:
        yield f"The verdict would be the same with {nudges}."


def _flagged(strength: Strength, rates: FlagRates) -> Iterator[str]:
    needed = years_needed(strength.year)
    yield (
        f"With its true risk exactly at the limit ({about(rates.limit_fwsi)} FWSI in "
        f"{needed[-1]}), {strength.state.name} would be flagged by chance alone in "
        f"{chance(rates.at_limit.flagged)} of assessments."
    )
    yield (
        f"A risk of twice the limit since {needed[0]} would be caught in "
        f"{chance(rates.doubled.flagged)} of them. If casualties and accidents had doubled only in "
        f"{needed[-1]}, that would be caught in {chance(rates.just_doubled.flagged)}."
    )


def _second_opinion(test: RateRatio) -> str:
    agrees = test.significant == (test.step_4 is Outcome.FAILED)
    return (
        f"At an unchanged rate, the chance of so many or more is {chance(test.p_value)}. So the "
        f"exact test finds {'a' if test.significant else 'no'} significant rise, and "
        f"{'agrees' if agrees else 'disagrees'} with what step 4 gives on these counts."
    )


def _ratio_cell(test: RateRatio) -> str:
    return (
        "no earlier accidents" if test.ratio is None else f"{about(test.ratio)} ({_interval(test)})"
    )


def _interval(test: RateRatio) -> str:
    return about(test.lower) + (" or more" if test.upper is None else f" to {about(test.upper)}")
