"""Words and cells that several parts of the report share."""

from collections.abc import Iterable
from datetime import date
from itertools import groupby

from assessments.explanation.phrases import MISSING, WITHHELD, with_article
from assessments.explanation.summaries import SYMBOLS, verdict_label
from assessments.method.results import Result
from assessments.method.verdicts import Verdict
from assessments.reports.content.blocks import Cell, Tone
from assessments.reports.edition import Edition
from datasets.figures import Category, Indicator
from datasets.formatting import in_sentence, listed

DECISION = "Commission Decision 2009/460/EC"

NOTHING = Cell("–", Tone.QUIET)

TONES = {
    Verdict.ACCEPTABLE: Tone.ACCEPTABLE,
    Verdict.POSSIBLE_DETERIORATION: Tone.POSSIBLE,
    Verdict.PROBABLE_DETERIORATION: Tone.PROBABLE,
    Verdict.NOT_ASSESSABLE: Tone.QUIET,
}


def cases(edition: Edition) -> list[Result]:
    """The results that have an NRV, by the name of their state."""
    found = (result for result in edition.assessment.results if result.has_nrv)
    return sorted(found, key=lambda result: result.state.name)


def named(results: Iterable[Result]) -> str:
    """Greece (passengers and employees) and Hungary (employees)."""
    return listed(
        f"{with_article(name)} ({listed(in_sentence(result.category.label) for result in own)})"
        for name, own in groupby(results, key=lambda result: result.state.name)
    )


def states_text(names: Iterable[str]) -> str:
    return listed(with_article(name) for name in sorted(set(names)))


def state_names(edition: Edition) -> dict[str, str]:
    """The name for each code, in the order of the names."""
    states = sorted(edition.inputs.states, key=lambda state: state.name)
    return {state.code: state.name for state in states}


def indicators_text(indicators: Iterable[Indicator]) -> str:
    """Employees (2) and level crossing users (3.1 and 3.2)."""
    groups = groupby(indicators, key=lambda indicator: indicator.category)
    return listed(_indicators_of(category, list(own)) for category, own in groups)


def verdict_text(result: Result) -> str:
    return f"{SYMBOLS[result.verdict]}\N{NO-BREAK SPACE}{verdict_label(result)}"


def verdict_cell(result: Result, detail: str = "") -> Cell:
    return Cell(verdict_text(result), TONES[result.verdict], detail)


def value_cell(text: str, tone: Tone = Tone.PLAIN) -> Cell:
    return Cell(text, Tone.QUIET if text in (MISSING, WITHHELD) else tone)


def day_text(day: date) -> str:
    return f"{day.day} {day:%B %Y}"


def _indicators_of(category: Category, own: list[Indicator]) -> str:
    word = "indicator" if len(own) == 1 else "indicators"
    return f"{in_sentence(category.label)} ({word} {listed(own)})"
