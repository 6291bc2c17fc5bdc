"""Finding the tables of a sheet among its titles and notes."""

import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import islice

from datasets.findings import Place
from datasets.readers.cells.dates import as_year
from datasets.readers.cells.headers import Header, Headers, unit_of
from datasets.readers.cells.numbers import is_number
from datasets.readers.columns import Field, Role
from datasets.readers.grids.grid import Cell, Row, Sheet, text_of

Columns = dict[int, Header]

_HEADING_ROWS = 3
_TITLE_ROWS = 20
_WIDEST = 2000


@dataclass(slots=True)
class Table:
    sheet: Sheet
    heading: Row
    """The last row of the heading."""
    columns: Columns
    titles: list[Row]
    rows: Iterator[Row] = field(default_factory=lambda: iter(()))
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


def _short(text: str) -> str:
    return "".join(filter(str.isprintable, text[:60]))


class Tables:
    """`fits` says whether some layout can read a table with such columns."""

    def __init__(self, sheet: Sheet, headers: Headers, fits: Callable[[Columns], bool]) -> None:
        self._sheet = sheet
        self._headers = headers
        self._fits = fits
        self._ahead: deque[Row] = deque()
        self._titles: deque[Row] = deque(maxlen=_TITLE_ROWS)
        self.first_stray: Row | None = None
        """The first row with several numbers that belongs to no table."""

    def __iter__(self) -> Iterator[Table]:
        while self._peek(1):
            if not (found := self._heading()):
                row = self._take()
                if not self.first_stray and _has_values(row) and len(row.cells) > 2:
                    self.first_stray = row
                continue
            height, columns = found
            titles = list(self._titles)
            heading = [self._take() for _ in range(height)][-1]
            table = Table(self._sheet, heading, self._with_units(columns), titles, self._body())
            yield table
            for _ in table.rows:
                pass

    def _body(self) -> Iterator[Row]:
        while self._peek(1) and not ((found := self._heading()) and _is_explicit(found[1])):
            yield self._take()

    def _peek(self, count: int) -> bool:
        if len(self._ahead) < count:
            self._ahead.extend(islice(self._sheet.rows, count - len(self._ahead)))
        return len(self._ahead) >= count

    def _take(self) -> Row:
        row = self._ahead.popleft()
        if _has_values(row):
            self._titles.clear()
        else:
            self._titles.append(row)
        return row

    def _heading(self) -> tuple[int, Columns] | None:
        """The height and columns of the heading that starts at the next row, if one does."""
        if _has_values(self._ahead[0]):
            return None
        self._peek(_HEADING_ROWS)
        rows: list[Row] = []
        for row in islice(self._ahead, _HEADING_ROWS):
            is_section = rows and list(row.cells) == [min(rows[-1].cells)]
            if is_section or _has_values(row) or len(row.cells) > _WIDEST:
                break
            rows.append(row)
        readings = [(height, self._columns(rows[:height])) for height in range(1, len(rows) + 1)]
        fitting = [(height, columns) for height, columns in readings if self._fits(columns)]
        if not fitting:
            return None
        height, columns = max(fitting, key=lambda reading: _worth(reading[1]))
        if height > 1 and _is_title(rows[0], columns):
            return None
        if height > 1 and _worth(self._columns(rows[1:height])) >= _worth(columns):
            return None
        return height, columns

    def _columns(self, rows: Sequence[Row]) -> Columns:
        """An upper header also stands over the empty cells to its right."""
        texts: dict[int, list[str]] = {}
        above = [""] * len(rows)
        for column in sorted({column for row in rows for column in row.cells}):
            for level, row in enumerate(rows):
                if column in row.cells:
                    above[level:] = [text_of(row.cells[column])] + [""] * (len(rows) - level - 1)
                    if self._is_key(above[level]):
                        texts[column] = [above[level]]
                        above[level] = ""
            texts.setdefault(column, list(dict.fromkeys(filter(None, above))))
            above[-1] = ""
        columns = {column: self._headers.stacked(parts) for column, parts in texts.items()}
        if _may_have_states_across(columns):
            return {column: self._headers.stacked(parts, True) for column, parts in texts.items()}
        return columns

    def _is_key(self, text: str) -> bool:
        role = self._headers.single(text).role
        return isinstance(role, Field) and role not in (Field.KILLED, Field.INJURED, Field.VALUE)

    def _with_units(self, columns: Columns) -> Columns:
        """A row of units may follow the heading."""
        if not self._peek(1):
            return columns
        cells = self._ahead[0].cells
        keys = [cells.get(c) for c, header in columns.items() if header.role is Field.YEAR]
        units = {
            c: unit_of(text_of(cells[c])) for c, h in columns.items() if h.measure and c in cells
        }
        if (
            not any(units.values())
            or any(map(as_year, keys))
            or (not keys and _has_values(self._ahead[0]))
        ):
            return columns
        self._take()
        return {c: replace(h, scale=units.get(c) or h.scale) for c, h in columns.items()}


def _has_values(row: Row) -> bool:
    """Whether the row has a number that cannot be a year in a heading."""
    return any(is_number(cell) and not _is_year(cell) for cell in row.cells.values())


def _is_year(cell: Cell) -> bool:
    year = as_year(cell)
    return bool(
        year and year < 2100 and (isinstance(cell, Decimal) or re.match(r"\d{4}", str(cell)))
    )


def _worth(columns: Columns) -> int:
    return sum(header.worth for header in columns.values())


def _is_title(row: Row, columns: Columns) -> bool:
    return list(row.cells) == [min(columns)]


def _is_explicit(columns: Columns) -> bool:
    """Within a table, a row of values that look like years is no new heading."""
    known = sum(header.is_known for header in columns.values())
    named = any(isinstance(header.role, Field) for header in columns.values())
    only_years = len(columns) > 1 and all(header.year for header in columns.values())
    return only_years or (named and known > 1)


def _may_have_states_across(columns: Columns) -> bool:
    """Only then is it worth loading the states' names in every language."""
    unknown = sum(not header.is_known for header in columns.values())
    return unknown > 0 and len(columns) > 1 and not any(h.measure for h in columns.values())
