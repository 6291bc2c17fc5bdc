"""A table: its columns, its titles, and its rows as they come."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from datasets.findings import Place
from datasets.readers.cells.headers import Header
from datasets.readers.columns import Role
from datasets.readers.grids.grid import Cell, Row, Sheet

Columns = dict[int, Header]


@dataclass(slots=True)
class Table:
    sheet: Sheet
    heading: Row
    """The last row of the heading."""
    columns: Columns
    titles: list[Row]
    rows: Iterator[Row] = field(default_factory=lambda: iter(()))
    notes: list[Row] = field(default_factory=list)
    """The rows below its last values, once all rows have been read."""
    _last: dict[int, tuple[int, Cell]] = field(default_factory=dict)

    def all(self, *roles: Role) -> list[int]:
        return [column for column, header in self.columns.items() if header.role in roles]

    def first(self, *roles: Role) -> int | None:
        """The column of the first of these roles that the table has."""
        return next((column for role in roles for column in self.all(role)), None)

    def place(self, row: Row, column: int | None = None) -> Place:
        header = self.columns.get(column) if column else None
        return self.sheet.place(row.number, column, _short(header.text) if header else "")

    def key(self, row: Row, column: int | None, blocks: bool = False) -> Cell | None:
        """The cell or, if empty, that above: where merged with it, or in a table of `blocks`."""
        if column is None:
            return None
        if column in row.cells:
            self._last[column] = (row.number, row.cells[column])
            return row.cells[column]
        top, cell = self._last.get(column, (0, None))
        return cell if blocks or self.sheet.merged.get((top, column), 0) >= row.number else None


@lru_cache(maxsize=256)
def _short(text: str) -> str:
    return "".join(filter(str.isprintable, text[:60]))
