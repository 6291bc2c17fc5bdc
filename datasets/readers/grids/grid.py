"""A grid holds only the cells that are filled, and its rows are read once, as they come."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from datasets.findings import Place
from datasets.formatting import plain
from datasets.readers.reading import Detected

Progress = Callable[[float], None]


@dataclass(frozen=True, slots=True)
class Fault:
    """A cell that holds an error such as #REF! or, with no `shown`, a formula with no value."""

    shown: str = ""


Cell = str | Decimal | date | Fault


@dataclass(slots=True)
class Row:
    number: int
    cells: dict[int, Cell]
    width: int = 0
    """In a text file, how many cells the line has, empty ones included."""


@dataclass(slots=True)
class Sheet:
    file: str
    name: str
    rows: Iterator[Row]
    hidden: bool = False
    separator: str = ""
    merged: dict[tuple[int, int], int] = field(default_factory=dict)
    """From the row and column of a merged cell to the last row that it covers."""

    def place(self, row: int | None = None, column: int | None = None, header: str = "") -> Place:
        return Place(self.file, self.name, row, column, header)


@dataclass(slots=True)
class Grid:
    detected: Detected
    sheets: Iterator[Sheet]
    guessed_encoding: bool = False


def text_of(cell: Cell | None) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Decimal):
        return plain(cell)
    if isinstance(cell, Fault):
        return cell.shown or "="
    return cell.isoformat() if cell else ""


def stored_number(value: str | float) -> Decimal | Fault:
    """To the 15 digits that a spreadsheet shows, so that 37.299999999999997 is 37.3."""
    number = Decimal(f"{float(value):.15g}")
    return number if number.is_finite() else Fault("#NUM!")
