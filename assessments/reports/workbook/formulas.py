"""The words that formulas answer with, and the few patterns that every sheet uses.

Only functions that Excel 2007 already had are used, so no program needs an array formula.
"""

from assessments.explanation.phrases import MISSING, WITHHELD
from assessments.method.verdicts import Outcome
from assessments.reports.workbook.tables import Value
from datasets.figures import Indicator

DIGITS = 12
"""Binary arithmetic is sure of about 14 digits of an MWA, so a tie is told at fewer."""

YES, NO = "Yes", "No"
PASSED, FAILED, UNKNOWN = (outcome.label for outcome in Outcome)
OUTCOMES = (PASSED, FAILED, UNKNOWN)
ANSWERS = (YES, NO, UNKNOWN)
NOT_NEEDED = "–"
NONE = "none"


def text(word: str) -> str:
    """A word of our own, as a formula spells it. Users' text never enters a formula."""
    return f'"{word}"'


def choose(*branches: tuple[str, str], otherwise: str) -> str:
    """The result of the first branch whose condition holds."""
    opened = "".join(f"IF({condition},{result}," for condition, result in branches)
    return f"{opened}{otherwise}{')' * len(branches)}"


def when(condition: str, result: str, otherwise: str = text(NOT_NEEDED)) -> str:
    return choose((condition, result), otherwise=otherwise)


def says(cell: str, word: str) -> str:
    return f"{cell}={text(word)}"


def says_not(cell: str, word: str) -> str:
    return f"{cell}<>{text(word)}"


def any_says(cells: str, word: str) -> str:
    return f"COUNTIF({cells},{text(word)})>0"


def yes_or_no(condition: str) -> str:
    return when(condition, text(YES), text(NO))


def at_most(value: str, limit: str) -> str:
    """The difference is rounded, not each side, which could round the two apart."""
    decimals = f"{DIGITS - 1}-INT(LOG10(MAX({limit},0.000001)))"
    return f"ROUND({value}-{limit},{decimals})<=0"


def one_is_enough(tests: str) -> str:
    """The outcome of a step that any of these tests can pass (1.2.3)."""
    return choose(
        (any_says(tests, YES), text(PASSED)),
        (any_says(tests, UNKNOWN), text(UNKNOWN)),
        otherwise=text(FAILED),
    )


def why_not(cells: str, withheld: bool) -> str:
    """The word for a value that these cells cannot give."""
    if not withheld:
        return text(MISSING)
    return when(any_says(cells, MISSING), text(MISSING), text(WITHHELD))


def answer(test: bool | None) -> str:
    return {True: YES, False: NO, None: UNKNOWN}[test]


def value_or(value: Value | None, word: str = NOT_NEEDED) -> Value:
    return word if value is None else value


def numbered(indicator: Indicator) -> str:
    return f"{indicator} {indicator.label}"
