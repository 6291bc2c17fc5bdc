"""Reference values."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import islice

from datasets.figures import Category, Indicator, ReferenceValue
from datasets.findings import Finding, Severity
from datasets.formatting import number, plain
from datasets.readers import Reading
from datasets.states import UNION

SUSPECT_FACTOR = 100
"""The two units of the Official Journal are 1000 apart, and a CST is near the highest NRV."""
_LEAST = Decimal("0.0001")
"""Far below any risk per billion, and far above any risk per kilometre."""


def check(reading: Reading, today: date) -> Iterator[Finding]:
    first: dict[tuple[str, Category], ReferenceValue] = {}
    for value in reading.reference:
        sibling = value
        if value.per_billion is not None:
            sibling = first.setdefault((value.state, value.indicator.category), value)
        for code, problem in _problems(value, sibling, today):
            message = f"{value.state}, indicator {value.indicator}: {problem}"
            yield Finding(Severity.ERROR, code, message, reading.place_of(value), value.state)
    yield from _doubted_units(reading)


def _doubted_units(reading: Reading) -> Iterator[Finding]:
    """A wrong unit affects a whole column, and is told once for each indicator."""
    for indicator in Indicator:
        own = {v.state: v for v in reading.reference if v.indicator is indicator}
        amounts = {state: value.per_billion for state, value in own.items() if value.per_billion}
        for state, doubt in islice(_doubts(amounts), 1):
            message = (
                f"{state}, indicator {indicator}: the value is {plain(amounts[state])} per "
                f"billion, {doubt}. Check the unit: NRVs are printed ×10⁻⁹, and CSTs ×10⁻⁶."
            )
            yield Finding(Severity.WARNING, "unit", message, reading.place_of(own[state]), state)


def _doubts(amounts: dict[str, Decimal]) -> Iterator[tuple[str, str]]:
    for state, amount in amounts.items():
        if 0 < amount < _LEAST:
            yield state, "which is far too small"
    highest = max((amount for state, amount in amounts.items() if state != UNION), default=0)
    if highest > 0 < amounts.get(UNION, 0):
        low, high = sorted((Decimal(highest), amounts[UNION]))
        if high >= SUSPECT_FACTOR * low:
            yield UNION, f"while the highest NRV is {number(highest)}"


def _problems(
    value: ReferenceValue, sibling: ReferenceValue, today: date
) -> Iterator[tuple[str, str]]:
    span = f"the base years {value.base_from}–{value.base_to}"
    if value.per_billion is not None and value.per_billion < 0:
        yield "negative", f"the value is {number(value.per_billion)}. It cannot be negative."
    if value.base_from > value.base_to:
        yield "base_years", f"{span} end before they begin. Give the earlier year first."
    elif value.base_to > today.year:
        yield "future_year", f"{span} reach into the future. Correct them."
    elif value.base_years != sibling.base_years:
        advice = "Both indicators of a category have the same."
        yield "base_years", f"{span} differ from those of indicator {sibling.indicator}. {advice}"
