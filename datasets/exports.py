"""CSV as railcst writes it, everywhere."""

import csv
import io
from collections.abc import Iterable, Sequence
from decimal import Decimal

from datasets.figures import Figure, Figures, ReferenceValue
from datasets.formatting import plain

_FORMULA_STARTS = ("=", "+", "-", "@")


def to_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """None is an empty cell, and text that a spreadsheet would run as a formula stays text."""
    output = io.StringIO()
    writer = csv.writer(output, lineterminator="\n")
    writer.writerows([_cell(value) for value in row] for row in (header, *rows))
    return output.getvalue()


def figures_csv(figures: Figures) -> str:
    return to_csv(
        ["state", "year", *Figure],
        (
            [state, year, *(figures.value(state, year, figure) for figure in Figure)]
            for state, year in figures.state_years
        ),
    )


def reference_csv(values: Iterable[ReferenceValue]) -> str:
    header = ["state", "indicator", "per_billion", "base_from", "base_to", "status"]
    return to_csv(header, ([getattr(value, name) for name in header] for value in values))


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, Decimal):
        return plain(value)
    if not isinstance(value, str):
        return value
    text = value.replace("\r\n", "\n").replace("\r", "\n")
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text
