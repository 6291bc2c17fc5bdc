"""Section 1: the findings in sentences, and the officers' commentary."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from assessments.explanation.summaries import SYMBOLS
from assessments.method.periods import window
from assessments.method.results import Result
from assessments.method.verdicts import DETERIORATIONS, Verdict
from assessments.reports.characters import printable
from assessments.reports.content.blocks import (
    Block,
    Cell,
    Column,
    Finding,
    Heading,
    Paragraph,
    Table,
    Tone,
    table,
)
from assessments.reports.content.duties import who_owes
from assessments.reports.content.union import union_findings
from assessments.reports.content.wording import DECISION, TONES, cases, named, states_text
from assessments.reports.edition import Edition
from datasets.figures import Category
from datasets.formatting import counted, in_sentence, listed, years

MOST_NAMED = 12
"""Beyond this many, the cases without a verdict are left to their table."""


def summary(edition: Edition) -> Iterator[Block]:
    results = cases(edition)
    yield Heading("Summary", new_page=True)
    if edition.simulated:
        yield Paragraph("They say nothing of any real railway.", "The figures are simulated.")
    yield Paragraph(_scope(edition, results))
    yield Paragraph(_tally(results))
    yield from _deteriorations(results)
    yield from _reservations(edition, results)
    yield Paragraph(union_findings(edition), "The Union.")
    yield Paragraph(who_owes(results), "What follows.")
    if results:
        yield _counts(results)
    if commentary := printable(edition.commentary).strip():
        yield Heading("Commentary", level=2)
        yield from map(Paragraph, re.split(r"\n\s*\n", commentary))


def _scope(edition: Edition, results: Sequence[Result]) -> str:
    year, states = edition.assessment.year, {result.state for result in results}
    others = [state.name for state in states if not state.is_member(year)]
    covered = counted(len(states) - len(others), "member state")
    if others:
        covered += f" and, outside the Union, {states_text(others)}"
    return (
        f"This is the assessment of {year} under {DECISION}. It compares the risk on each state’s "
        f"railway in {years(window(year))} with that state’s national reference values (NRVs), "
        f"and the risk in the Union with the common safety targets (CSTs). It covers {covered}."
    )


def _tally(results: Sequence[Result]) -> str:
    if not results:
        return "No state has an NRV in the reference set, so there are no verdicts."
    counts = Counter(result.verdict for result in results)
    acceptable = counts[Verdict.ACCEPTABLE]
    start = "Each state is assessed in every risk category for which it has an NRV, which makes"
    if acceptable == len(results):
        found = "Safety performance is acceptable throughout."
    elif len(results) == 1:
        found = f"The verdict is “{in_sentence(results[0].verdict.label)}”."
    else:
        found = f"Safety performance is acceptable in {acceptable or 'none'} of them."
    if not any(counts[verdict] for verdict in DETERIORATIONS):
        found += " No possible or probable deterioration is found."
    elif not counts[Verdict.PROBABLE_DETERIORATION]:
        found += " No probable deterioration is found."
    return f"{start} {counted(len(results), 'case')}. {found}"


def _deteriorations(results: Sequence[Result]) -> Iterator[Finding]:
    for verdict in DETERIORATIONS:
        found = [result for result in results if result.verdict is verdict]
        if not found:
            continue
        text = f"A {in_sentence(verdict.label)} of safety performance is found for {named(found)}."
        if unsure := [result for result in found if result.at_least]:
            text += f" For {named(unsure)} a step is unknown, which could make it a probable one."
        title = f"{SYMBOLS[verdict]} {verdict.label}: {counted(len(found), 'case')}"
        yield Finding(title, text, TONES[verdict])


def _reservations(edition: Edition, results: Sequence[Result]) -> Iterator[Paragraph]:
    if awaiting := [result for result in results if result.awaiting_accident]:
        yield Paragraph(_awaiting(awaiting), "Awaiting an accident.")
    if excluded := [result for result in results if _has_exclusion(result)]:
        text = f"The worst single accident is left out of the average for {named(excluded)}."
        yield Paragraph(text, "Accident excluded.")
    if unknown := [result for result in results if result.verdict is Verdict.NOT_ASSESSABLE]:
        which = (
            f"for {named(unknown)}" if len(unknown) <= MOST_NAMED else f"in {len(unknown)} cases"
        )
        text = f"No verdict can be told {which}. Section 3 says what is missing."
        yield Paragraph(text, "Not assessable.")
    if text := " ".join(_not_assessed(edition)):
        yield Paragraph(text, "Not assessed.")
    if edition.cautions:
        yield Paragraph("Section 3 lists doubts about some of the figures.", "Caution.")


def _not_assessed(edition: Edition) -> Iterator[str]:
    if left_out := edition.assessment.not_assessed:
        names = states_text(state.name for state in left_out)
        yield f"There are no verdicts for {names}. Section 3 says why."
    if lacking := sum(not result.has_nrv for result in edition.assessment.results):
        yield (
            f"The reference set has no NRV for {lacking} of the {len(edition.assessment.results)} "
            "pairs of an assessed state and a risk category. This report says nothing of those."
        )


def _awaiting(results: Sequence[Result]) -> str:
    unsettled = [result for result in results if result.verdict is not Verdict.ACCEPTABLE]
    settled = [result for result in results if result.verdict is Verdict.ACCEPTABLE]
    text = (
        f"In {counted(len(results), 'case')}, the worst single accident, which step 2 may leave "
        "out, is not yet established."
    )
    if unsettled:
        text += f" It could still make the verdict acceptable for {named(unsettled)}."
    if settled:
        text += f" The verdict is acceptable either way for {named(settled)}."
    return text


def _has_exclusion(result: Result) -> bool:
    return bool(result.compliance.exclusion and result.compliance.exclusion.excluded)


def _counts(results: Sequence[Result]) -> Table:
    order = (Verdict.ACCEPTABLE, *reversed(DETERIORATIONS), Verdict.NOT_ASSESSABLE)
    counts = Counter((result.category, result.verdict) for result in results)
    assessed = [each for each in Category if any(counts[each, verdict] for verdict in order)]
    rows: list[list[Cell | str]] = [
        [each.label, *(str(counts[each, verdict]) for verdict in order)] for each in assessed
    ]
    totals = (str(sum(counts[each, verdict] for each in assessed)) for verdict in order)
    rows.append([Cell(text, Tone.STRONG) for text in ("All cases", *totals)])
    columns = (Column(verdict.label, 18, numeric=True) for verdict in order)
    lacking = listed((in_sentence(each.label) for each in Category if each not in assessed), "or")
    note = f"No state has an NRV for {lacking}." if lacking else ""
    caption = "Number of cases, by risk category and verdict"
    return table(caption, (Column("Risk category", 28), *columns), rows, note=note)
