"""The outlook in words. The headroom is where the test reacts, and never an allowance."""

from collections.abc import Iterator

from assessments.explanation.phrases import without
from assessments.foresight.results import CaseOutlook, Outlook
from assessments.foresight.wording.phrases import (
    ADVISORY,
    MODEL_LIMITS,
    UNKNOWN,
    about,
    chances_text,
    flag_cell,
    sampling_sentence,
)
from assessments.method.periods import window
from assessments.method.verdicts import Outcome
from datasets.formatting import in_sentence, number, years

NOT_AN_ALLOWANCE = (
    "The point at which the test reacts (the headroom) is not an allowance: the average "
    "discounts one bad year so heavily that the test can stay silent far above the limit."
)

OUTLOOK_HEADER = (
    *("State", "Category", "Limit as FWSI", "Test reacts above (FWSI)"),
    *("Step 3 would fail", "Step 4 fails at (accidents)", "Chance of a flag"),
)


def outlook_notes(outlook: Outlook) -> list[str]:
    """What holds for every state and category."""
    latest = window(outlook.year)[-1]
    return [
        ADVISORY,
        f"The assessment of {outlook.year} turns on the figures for {latest}. The outlook sets "
        f"aside any that exist, and supposes the traffic and network of {latest - 1}.",
        NOT_AN_ALLOWANCE,
        *trial_notes(outlook),
    ]


def trial_notes(outlook: Outlook) -> list[str]:
    """The model behind the chances, its limits and its sampling error."""
    earlier = window(outlook.year)[:-1]
    return [
        f"The chances suppose that casualties and accidents keep to their rates of "
        f"{years(earlier)}, and take those rates as exact, so one grave accident then weighs on "
        "every trial. A flag is a possible or probable deterioration.",
        MODEL_LIMITS,
        sampling_sentence(outlook.trials, outlook.seed),
    ]


def outlook_sentences(case: CaseOutlook) -> list[str]:
    if not case.has_nrv:
        return ["The reference set has no national reference value (NRV) for this category."]
    return [*headroom_sentences(case), _step_3(case), _step_4(case), chances_sentence(case)]


def outlook_row(case: CaseOutlook) -> tuple[str, ...]:
    """The cells under `OUTLOOK_HEADER`."""
    limit, fails_at = case.limit_fwsi, case.step_4_fails_at
    at_least = f"{UNKNOWN}, at least {number(case.passes_up_to)}" if case.passes_up_to else UNKNOWN
    return (
        case.state.name,
        case.category.label,
        UNKNOWN if limit is None else about(limit),
        at_least if case.headroom_fwsi is None else number(case.headroom_fwsi),
        {True: "yes", False: "no", None: UNKNOWN}[case.step_3_fails],
        UNKNOWN if fails_at is None else number(fails_at),
        UNKNOWN if case.chances is None else flag_cell(case.chances),
    )


def headroom_sentences(case: CaseOutlook) -> Iterator[str]:
    latest = window(case.year)[-1]
    if case.limit_fwsi is not None:
        yield f"The limit corresponds to {about(case.limit_fwsi)} FWSI in {latest}."
    if case.headroom_fwsi is not None:
        yield f"The test first reacts above {number(case.headroom_fwsi)} FWSI: step 2 then fails."
        if case.headroom_fwsi <= (case.limit_fwsi or 0):
            yield "That is as soon as the limit is exceeded, since the average is too high to pass."
        return
    yield f"The point at which the test reacts cannot be told {without(case.gaps)}."
    if case.passes_up_to is not None:
        silent = f"The test is silent up to {number(case.passes_up_to)} FWSI."
        yield f"{silent} Just above that, there would be no verdict."


def chances_sentence(case: CaseOutlook) -> str:
    if case.chances is None or case.usual_fwsi is None:
        return "Too many figures are missing to tell the chance of each verdict."
    return (
        f"If risk stays as in recent years, at {about(case.usual_fwsi)} FWSI a year on average, "
        f"the chances are: {chances_text(case.chances)}."
    )


def _step_3(case: CaseOutlook) -> str:
    earlier = case.step_3.earlier if case.step_3 else ()
    if case.step_3_fails is None:
        unknown = years(each.year for each in earlier if each.outcome is Outcome.UNKNOWN)
        return f"Whether step 3 would fail cannot be told, as step 2 has no outcome for {unknown}."
    if not case.step_3_fails:
        return "A failure of step 2 would be the first in three years, so step 3 would pass."
    failures = [each for each in earlier if each.outcome is Outcome.FAILED]
    awaited = all(each.awaiting_accident for each in failures)
    return (
        f"Step 3 would already fail, because step 2 failed in {years(f.year for f in failures)}"
        f"{', with the worst accident not known' if awaited else ''}. It is reached only if step 2 "
        "fails again."
    )


def _step_4(case: CaseOutlook) -> str:
    if case.step_4_fails_at is not None and case.accident_figure:
        return (
            f"If reached, step 4 would fail once the count of "
            f"{in_sentence(case.accident_figure.label)} is {number(case.step_4_fails_at)} or more."
        )
    return f"Step 4 could not be made {without(case.accident_gaps)}."
