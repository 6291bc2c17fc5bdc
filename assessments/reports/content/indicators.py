"""Annex B: for each indicator, every state's NRV, latest observation, MWA and steps."""

from collections.abc import Iterator

from assessments.explanation.phrases import mwa_text, observation_text, unit
from assessments.method.compliance import Comparison
from assessments.method.limits import Basis
from assessments.method.periods import window
from assessments.method.results import Result
from assessments.method.verdicts import Outcome
from assessments.reports.charts import digits_for
from assessments.reports.content.blocks import (
    Block,
    Cell,
    Column,
    Heading,
    Paragraph,
    Row,
    Tone,
    table,
)
from assessments.reports.content.wording import (
    NOTHING,
    cases,
    indicators_text,
    value_cell,
    verdict_cell,
)
from assessments.reports.edition import Edition
from datasets.figures import Indicator
from datasets.formatting import in_sentence, risk


def results_by_indicator(edition: Edition) -> Iterator[Block]:
    rows: dict[Indicator, list[Row]] = {indicator: [] for indicator in Indicator}
    for result in cases(edition):
        for comparison in result.comparisons:
            rows[comparison.indicator].append(_row(result, comparison))
    text = (
        "Steps 1 and 2 are shown for each indicator by itself. Steps 3 and 4 and the verdict "
        "belong to the risk category, which passes if either of its indicators does. A dash marks "
        "a step that was not reached."
    )
    if any(each.without_accident for result in cases(edition) for each in result.comparisons):
        text += " An MWA in brackets leaves out the worst single accident."
    if lacking := [indicator for indicator in Indicator if not rows[indicator]]:
        text += f" No state has an NRV for {indicators_text(lacking)}."
    yield Heading("Results by indicator", new_page=True)
    yield Paragraph(text)
    columns = _columns(edition.assessment.year)
    for each in filter(rows.get, Indicator):
        caption = f"Indicator {each}: {in_sentence(each.category.label)}, in {unit(each)}"
        yield table(caption, columns, rows[each], dense=True)


def _columns(year: int) -> tuple[Column, ...]:
    return (
        Column("State", 15),
        Column("NRV", 9, numeric=True),
        Column(f"Risk in {window(year)[-1]}", 12, numeric=True),
        Column("MWA", 10, numeric=True),
        *(Column(f"Step {step}", width) for step, width in enumerate((11, 9, 9, 9), start=1)),
        Column("Verdict", 16),
    )


def _row(result: Result, comparison: Comparison) -> Row:
    limit, series, digits = comparison.limit, comparison.series, digits_for(comparison)
    lower = "" if limit.basis is Basis.NRV else f"limit {risk(limit.value, digits)}"
    reduced = comparison.without_accident
    mwa = value_cell(mwa_text(series, digits))
    return (
        result.state.name,
        Cell(risk(limit.nrv, digits), detail=lower),
        value_cell(observation_text(series.observations[-1], digits)),
        Cell(mwa.text, mwa.tone, f"({mwa_text(reduced, digits)})" if reduced else ""),
        *map(_outcome_cell, _outcomes(result, comparison)),
        verdict_cell(result),
    )


def _outcomes(result: Result, comparison: Comparison) -> Iterator[Outcome | None]:
    not_passed = Outcome.UNKNOWN if comparison.series.gaps else Outcome.FAILED
    tolerated = comparison.mwa_within_tolerance or comparison.within_tolerance_without_accident
    yield Outcome.PASSED if comparison.passes_step_1 else not_passed
    if result.compliance.passed_at_step == 1:
        yield None
    else:
        yield Outcome.PASSED if tolerated else not_passed
    yield from (
        step.outcome if step else None for step in (result.recurrence, result.accident_test)
    )


def _outcome_cell(outcome: Outcome | None) -> Cell:
    if outcome is None:
        return NOTHING
    tones = {Outcome.PASSED: Tone.PLAIN, Outcome.FAILED: Tone.STRONG, Outcome.UNKNOWN: Tone.QUIET}
    return Cell(outcome.label, tones[outcome])
