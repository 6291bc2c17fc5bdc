"""Figures side by side: a row for each figure, and a column for each version or year."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from datasets.changes import Data
from datasets.figures import Datum, Figure, Source
from datasets.formatting import number

FLAGS = {
    "b": "break in series",
    "c": "confidential at Eurostat",
    "d": "definition differs",
    "e": "estimated",
    "f": "forecast",
    "i": "imputed",
    "n": "not significant",
    "p": "provisional",
    "r": "revised",
    "s": "Eurostat’s estimate",
    "u": "low reliability",
    "z": "not applicable",
}


@dataclass(frozen=True, slots=True)
class Column:
    heading: str
    data: Data
    detail: str = ""
    url: str = ""
    against: Data | None = None
    """The version before, from which differences are marked."""
    notes: Mapping[Figure, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Entry:
    datum: Datum | None
    changed: bool
    notes: list[str]


def rows(columns: Sequence[Column]) -> list[tuple[Figure, list[Entry]]]:
    return [(figure, [_entry(column, figure) for column in columns]) for figure in Figure]


def _entry(column: Column, figure: Figure) -> Entry:
    datum = column.data.get(figure)
    change = _change(column.against.get(figure), datum) if column.against is not None else ""
    notes = [change, *_marks(datum, column), column.notes.get(figure, "")]
    return Entry(datum, bool(change), [note for note in notes if note])


def _change(before: Datum | None, after: Datum | None) -> str:
    if before == after:
        return ""
    if before is None:
        return "was missing"
    if after is None or after.value != before.value:
        return f"was {number(before.value)}"
    if after.confidential != before.confidential:
        return "was confidential" if before.confidential else "was public"
    return "flags changed"


def _marks(datum: Datum | None, column: Column) -> Iterator[str]:
    if datum is None:
        return
    if datum.source is Source.EUROSTAT and "Eurostat" not in column.heading + column.detail:
        yield "Eurostat"
    if datum.confidential:
        yield "confidential"
    yield from (FLAGS.get(flag.lower(), f"flag {flag}") for flag in datum.flags if flag.isalpha())
