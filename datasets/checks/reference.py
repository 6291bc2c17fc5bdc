"""Reference values."""

from collections.abc import Iterator
from datetime import date

from datasets.figures import Category, ReferenceValue
from datasets.findings import Finding, Severity
from datasets.formatting import number
from datasets.readers import Reading


def check(reading: Reading, today: date) -> Iterator[Finding]:
    first: dict[tuple[str, Category], ReferenceValue] = {}
    for value in reading.reference:
        sibling = value
        if value.per_billion is not None:
            sibling = first.setdefault((value.state, value.indicator.category), value)
        for code, problem in _problems(value, sibling, today):
            message = f"{value.state}, indicator {value.indicator}: {problem}"
            yield Finding(Severity.ERROR, code, message, reading.place_of(value), value.state)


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
