"""CSV as railcst writes it, everywhere."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

from datasets.figures import Datum, Figure, Figures, ReferenceValue
from datasets.formatting import plain

_FORMULA_STARTS = ("=", "+", "-", "@")


def to_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """None is an empty cell, and text that a spreadsheet would run as a formula stays text."""
    output = io.StringIO()
    writer = csv.writer(output, lineterminator="\n")
    writer.writerows([_cell(value) for value in row] for row in (header, *rows))
    return output.getvalue()


def figures_csv(figures: Figures) -> str:
    """With a last column that names the confidential figures, if there are any."""
    header = ["state", "year", *Figure]
    if any(datum.confidential for datum in figures):
        header.append("confidential")
    return to_csv(header, (_row(figures, *key)[: len(header)] for key in figures.state_years))


def reference_csv(values: Iterable[ReferenceValue]) -> str:
    header = ["state", "indicator", "per_billion", "base_from", "base_to", "status"]
    return to_csv(header, ([getattr(value, name) for name in header] for value in values))


def _row(figures: Figures, state: str, year: int) -> list[object]:
    data = [figures.datum(state, year, figure) for figure in Figure]
    confidential = " ".join(datum.figure for datum in data if datum and datum.confidential)
    return [state, year, *(datum and _unmistakable(datum) for datum in data), confidential]


def _unmistakable(datum: Datum) -> Decimal | str:
    """A reader would have to ask whether a track length of 9.824 means 9 824, but not of 9.8240."""
    text = plain(datum.value)
    doubtful = datum.figure is Figure.TRACK_KM and re.fullmatch(r"\d\d?\.\d{3}", text)
    return f"{text}0" if doubtful else datum.value


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, Decimal):
        return plain(value)
    if not isinstance(value, str):
        return value
    text = value.replace("\r\n", "\n").replace("\r", "\n")
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text
