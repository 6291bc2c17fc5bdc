"""A what-if in words."""

from collections.abc import Iterator

from assessments.explanation.summaries import NO_NRV
from assessments.foresight.scenarios import Pair, Scenario, Shift
from assessments.foresight.wording.phrases import ADVISORY
from assessments.method.verdicts import Verdict
from datasets.formatting import counted, in_sentence, listed, number, percent, years

NEVER_PUBLISHED = f"{ADVISORY} A scenario can never be published."

CHANGES = tuple(shift for shift in Shift if shift is not Shift.UNCHANGED)


def scenario_sentences(scenario: Scenario) -> list[str]:
    return [NEVER_PUBLISHED, _summary(scenario), *_cautions(scenario)]


def scenario_title(scenario: Scenario, reference_title: str = "") -> str:
    """What it changes: the set “Rebased” and 99% confidence."""
    reference = f"the set “{reference_title}”" if reference_title else "the other reference set"
    settings = [
        *([reference] if scenario.other_reference else []),
        *([] if scenario.confidence is None else [f"{percent(scenario.confidence)} confidence"]),
        *([] if scenario.tolerance is None else [f"a tolerance of {percent(scenario.tolerance)}"]),
    ]
    return listed(settings) or "the same settings"


def pair_note(pair: Pair) -> str:
    """What a reader should know before putting a change down to the scenario. Often nothing."""
    notes = []
    if pair.assessed != pair.before:
        notes.append(f"With the earlier outcomes on record, it was “{_label(pair.assessed)}”.")
    if pair.answer_lapsed:
        notes.append("The worst accident was named for other base years, so it is not excluded.")
    elif pair.awaiting_accident:
        notes.append("Step 2 counts as failed without the worst accident being known.")
    return " ".join(notes)


def shifts_text(scenario: Scenario, year: int | None = None) -> str:
    """Stricter: 3; milder: 1."""
    counts = ((shift, scenario.count(shift, year)) for shift in CHANGES)
    return "; ".join(f"{in_sentence(shift.label)}: {number(n)}" for shift, n in counts if n)


def _summary(scenario: Scenario) -> str:
    if not scenario.pairs:
        return "There are no verdicts to compare."
    start = f"With {scenario_title(scenario)}"
    among = f"{counted(len(scenario.pairs), 'verdict')} of {years(scenario.years)}"
    if not scenario.changed:
        return f"{start}, none of the {among} would change."
    changed = number(len(scenario.changed))
    return f"{start}, {changed} of the {among} would change ({shifts_text(scenario)})."


def _cautions(scenario: Scenario) -> Iterator[str]:
    if scenario.other_reference or scenario.tolerance is not None:
        yield (
            "Where a limit or its tolerance changes, the outcomes on record for earlier years no "
            "longer apply. Step 3 is then recalculated on both sides, so that they compare."
        )
    if differing := sum(pair.assessed != pair.before for pair in scenario.pairs):
        yield f"That alone alters {counted(differing, 'verdict')} on the “before” side."
    if lapsed := sum(pair.answer_lapsed for pair in scenario.pairs):
        yield (
            f"For {counted(lapsed, 'verdict')}, the worst accident was named for other base years. "
            "That answer no longer counts, and a new one might make the verdict milder."
        )
    overlapping = {pair.year for pair in scenario.pairs if pair.own_base}
    if overlapping and scenario.other_reference:
        yield (
            f"In {years(overlapping)}, some of the years assessed are also base years of the other "
            "set. Such a year is measured against a limit that it helped to set, and none of its "
            "accidents can be excluded."
        )


def _label(verdict: Verdict | None) -> str:
    return NO_NRV if verdict is None else verdict.label
