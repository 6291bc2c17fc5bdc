"""Section 3: where the figures come from, and what is missing."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from assessments.explanation.phrases import capitalised, gaps_text
from assessments.explanation.summaries import cause, verdict_label
from assessments.method.periods import window, years_needed
from assessments.method.results import Result
from assessments.method.verdicts import Verdict
from assessments.reports.content.blocks import (
    Block,
    Bullets,
    Column,
    Heading,
    Paragraph,
    Table,
    table,
)
from assessments.reports.content.wording import cases, state_names, states_text
from assessments.reports.edition import Edition
from datasets.figures import Source
from datasets.formatting import counted, in_sentence, listed, number, years


def data_and_gaps(edition: Edition) -> Iterator[Block]:
    yield Heading("Data, sources and gaps")
    yield Heading("Figures and reference values", level=2)
    yield Paragraph(f"{_period(edition.assessment.year)} {_sources(edition)}")
    title = f", from the reference set “{edition.reference_title}”"
    yield Paragraph(f"Annex A lists the NRVs and CSTs{title if edition.reference_title else ''}.")
    yield from _confidential(edition)
    yield Heading("Gaps", level=2)
    yield from _gaps(cases(edition))
    yield from _not_assessed(edition)
    if edition.cautions:
        yield Heading("Doubts about the figures", level=2)
        yield Paragraph("These figures count as they were reported:", introduces=True)
        yield Bullets(edition.cautions)


def _period(year: int) -> str:
    text = f"The assessment observes the years {years(window(year))}."
    if earlier := set(years_needed(year)) - set(window(year)):
        text += f" Figures for {years(earlier)} serve only to look back in step 3."
    return text


def _sources(edition: Edition) -> str:
    counts = Counter(datum.source for datum in edition.inputs.figures)
    if not counts:
        return "There are no figures for these years."
    start = f"Annex C lists the {counted(counts.total(), 'figure')} used"
    if edition.simulated:
        return f"{start}, which are simulated."
    if len(counts) == 1:
        whose = "Eurostat" if Source.EUROSTAT in counts else "the national safety authorities"
        return f"{start}, all recorded as coming from {whose}."
    return (
        f"{start}. Of these, {number(counts[Source.NSA])} are recorded as coming from the national "
        f"safety authorities and {number(counts[Source.EUROSTAT])} from Eurostat."
    )


def _confidential(edition: Edition) -> Iterator[Paragraph]:
    names = state_names(edition)
    marked = {names.get(d.state, d.state) for d in edition.inputs.figures if d.confidential}
    if not marked:
        return
    treatment = (
        "This report withholds them, and the values that would reveal them."
        if edition.public
        else "This copy shows them, so it is not for publication."
    )
    yield Paragraph(
        f"Some traffic figures of {states_text(marked)} are confidential. They count in the "
        f"assessment like any other. {treatment}"
    )


def _gaps(results: Sequence[Result]) -> Iterator[Block]:
    start = "A missing figure is never taken as zero."
    if left_open := [each for each in results if _is_open(each)]:
        count = counted(len(left_open), "case")
        yield Paragraph(f"{start} Gaps leave the verdict open in {count}.", introduces=True)
        yield _open_cases(left_open)
    else:
        yield Paragraph(f"{start} No gap leaves a verdict open.")
    if others := [each for each in results if each.compliance.gaps and not _is_open(each)]:
        yield Paragraph(
            f"In {counted(len(others), 'case')}, figures are missing but the verdict stands "
            "without them, since the latest year or the category’s other indicator passes. This "
            f"concerns {states_text(each.state.name for each in others)}. Annex B shows which "
            "values are missing."
        )


def _is_open(result: Result) -> bool:
    return result.verdict is Verdict.NOT_ASSESSABLE or result.at_least


def _open_cases(results: Sequence[Result]) -> Table:
    columns = (
        Column("State", 17),
        Column("Risk category", 23),
        Column("Verdict", 16),
        Column("What is missing", 44),
    )
    groups = groupby(results, lambda each: (each.state.name, verdict_label(each), _lacks(each)))
    rows = (
        (name, listed(in_sentence(each.category.label) for each in own).capitalize(), label, lacks)
        for (name, label, lacks), own in groups
    )
    return table("Cases whose verdict is left open", columns, rows)


def _lacks(result: Result) -> str:
    return capitalised(gaps_text(result.gaps) or cause(result))


def _not_assessed(edition: Edition) -> Iterator[Paragraph]:
    covered, states = edition.inputs.covered, edition.assessment.not_assessed
    if names := states_text(state.name for state in states if state.code in covered):
        yield Paragraph(f"The reference set has no NRV for {names}.", "Members not assessed.")
    if names := states_text(state.name for state in states if state.code not in covered):
        yield Paragraph(f"This assessment does not extend to {names}.", "Members not covered.")
