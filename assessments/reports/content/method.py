"""Section 2: the method, with this run's settings, and the readings."""

from collections.abc import Iterator

from assessments.explanation.phrases import unit
from assessments.explanation.summaries import SYMBOLS
from assessments.method.accident_test import RELEVANT_ACCIDENTS
from assessments.method.inputs import Rules
from assessments.method.periods import window
from assessments.method.readings import DISCLAIMER, READINGS
from assessments.method.verdicts import Outcome, Verdict, VerdictRule
from assessments.reports.content.blocks import (
    Block,
    Column,
    Facts,
    Heading,
    Paragraph,
    Table,
    table,
)
from assessments.reports.content.wording import DECISION
from assessments.reports.edition import Edition
from datasets.figures import Indicator
from datasets.formatting import percent, years

TERMS = (
    ("FWSI", "Fatalities and weighted serious injuries: ten serious injuries count as one death."),
    ("Observation", "One year’s FWSI in a category, divided by that year’s traffic."),
    ("MWA", "Moving weighted average of the observations. Years far from the mean weigh less."),
    ("NRV", "National reference value: a state’s maximum tolerable risk for one indicator."),
    ("CST", "Common safety target: the Union’s maximum for one indicator."),
    ("Limit", "The NRV or, where that is above the CST, the CST or a step on the way to it."),
    ("NSA", "A state’s national safety authority."),
)


def method(edition: Edition) -> Iterator[Block]:
    yield Heading("Method and readings", new_page=True)
    yield Paragraph(
        f"The method is laid down in {DECISION}. Numbers in brackets, such as (3.2.2), are points "
        "of its Annex. The calculation is exact: values are rounded only for print, and a value "
        "equal to its limit passes."
    )
    yield Heading("Terms and indicators", level=2)
    yield Facts(TERMS)
    yield _indicators()
    yield Heading("The four steps", level=2)
    yield from _steps(edition.assessment.year, edition.inputs.rules)
    yield _verdicts(edition.inputs.rules)
    yield Heading("Readings", level=2)
    yield Paragraph(
        "Where the Decision is silent or unclear, railcst, the program that made this report, "
        f"reads it as follows. {DISCLAIMER}"
    )
    for reading in READINGS:
        yield Paragraph(reading.text, f"{reading.title} ({reading.point}).")


def _indicators() -> Table:
    columns = (
        Column("Indicator", 11),
        Column("Risk category", 22),
        Column("Unit", 35),
        Column("Accidents counted in step 4", 32),
    )
    rows = (
        (each.value, each.category.label, unit(each), RELEVANT_ACCIDENTS[each.category].label)
        for each in Indicator
    )
    note = "Where a category has two indicators, it is enough for one to pass (1.2.3)."
    return table("The indicators of Appendix 1 to the Decision", columns, rows, note=note)


def _steps(year: int, rules: Rules) -> Iterator[Paragraph]:
    observed = window(year)
    yield Paragraph(
        f"Performance is acceptable if the observation of {observed[-1]}, or the MWA of "
        f"{years(observed)}, is within the limit. To find the MWA, each observation is weighted by "
        "the inverse of its distance from the mean, a distance being at least 1% of that mean.",
        "Step 1 (3.2.2).",
    )
    yield Paragraph(
        f"Otherwise it is acceptable if the MWA is within the tolerance: the limit plus "
        f"{percent(rules.tolerance)}. If it is not, the NSA is asked for the worst single accident "
        "of the years observed, other than the base years on which the NRV rests. If that was "
        "worse than the worst of the base years, it is left out and the MWA is tested again.",
        "Step 2 (3.2.3).",
    )
    yield Paragraph(
        "A case that fails step 2 passes this step if it is the first such failure in three years.",
        "Step 3 (3.2.4).",
    )
    yield Paragraph(
        f"The case passes this step if the number of significant accidents in {observed[-1]} is "
        f"within an upper Poisson bound, at {percent(rules.confidence)} confidence. Steps 3 and 4 "
        "together give the verdict.",
        "Step 4 (3.2.5).",
    )


def _verdicts(rules: Rules) -> Table:
    columns = (Column("Step 3", 25), Column("Step 4", 25), Column("Verdict", 50))
    rows = ((rule.step_3.label, rule.step_4.label, _verdict(rule)) for rule in rules.verdicts)
    return table("The verdict on a case that fails step 2", columns, rows)


def _verdict(rule: VerdictRule) -> str:
    unknown = Outcome.UNKNOWN in (rule.step_3, rule.step_4)
    at_least = unknown and rule.verdict is Verdict.POSSIBLE_DETERIORATION
    return f"{SYMBOLS[rule.verdict]} {rule.verdict.label}{', at least' if at_least else ''}"
