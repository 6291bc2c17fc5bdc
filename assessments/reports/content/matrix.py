"""Section 5: every verdict, by state and risk category."""

from collections.abc import Iterator
from itertools import groupby

from assessments.explanation.summaries import qualifier
from assessments.method.results import Result
from assessments.method.verdicts import Verdict
from assessments.reports.content.blocks import Block, Cell, Column, Heading, Paragraph, Row, table
from assessments.reports.content.wording import NOTHING, states_text, verdict_cell
from assessments.reports.edition import Edition
from datasets.figures import Category


def matrix(edition: Edition) -> Iterator[Block]:
    assessment = edition.assessment
    yield Heading("Verdicts by state and risk category", new_page=bool(assessment.results))
    if not assessment.results:
        yield Paragraph("There are no verdicts.")
        return
    notes = ["An acceptable case passed at step 1, unless a later step is named."]
    if not all(result.has_nrv for result in assessment.results):
        notes.append("A dash means that the state has no NRV for the category.")
    if assessment.not_assessed:
        notes.append(f"Not assessed: {states_text(s.name for s in assessment.not_assessed)}.")
    columns = (Column("State", 16), *(Column(category.label, 14) for category in Category))
    caption = f"The verdicts of {assessment.year}"
    yield table(caption, columns, _rows(edition), note=" ".join(notes), dense=True)


def _rows(edition: Edition) -> Iterator[Row]:
    results = sorted(edition.assessment.results, key=lambda result: result.state.name)
    for state, own in groupby(results, key=lambda result: result.state):
        detail = "" if state.is_member(edition.assessment.year) else "not a member"
        yield [Cell(state.name, detail=detail), *map(_cell, own)]


def _cell(result: Result) -> Cell:
    if not result.has_nrv:
        return NOTHING
    late = result.verdict is Verdict.ACCEPTABLE and result.decided_at_step != 1
    step = f"at step {result.decided_at_step}" if late else ""
    return verdict_cell(result, "\n".join(filter(None, (step, qualifier(result)))))
