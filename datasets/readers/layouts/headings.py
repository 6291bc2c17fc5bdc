"""Finding the tables of a sheet among its titles and notes."""

import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import islice

from datasets.readers.cells.dates import as_year
from datasets.readers.cells.headers import Headers, header_of, names_a_field, unit_of
from datasets.readers.cells.numbers import is_number
from datasets.readers.columns import Field
from datasets.readers.grids.grid import Cell, Row, Sheet, text_of
from datasets.readers.layouts.tables import Columns, Table

_HEADING_ROWS = 3
_TITLE_ROWS = 20
_WIDEST = 2000
_SEARCHES = 2000


class Tables:
    """`fits` says whether some layout can read a table with such columns."""

    def __init__(self, sheet: Sheet, headers: Headers, fits: Callable[[Columns], bool]) -> None:
        self._sheet = sheet
        self._headers = headers
        self._fits = fits
        self._ahead: deque[Row] = deque()
        self._titles: deque[Row] = deque(maxlen=_TITLE_ROWS)
        self._searches = 0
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
            table = Table(self._sheet, heading, self._with_units(columns), titles)
            table.rows = self._body(table)
            yield table
            for _ in table.rows:
                pass

    def _body(self, table: Table) -> Iterator[Row]:
        while self._peek(1) and not ((found := self._heading()) and _ends(table.columns, found[1])):
            yield self._take()
        table.notes = [row for row in self._titles if row.number > table.heading.number]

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
        if not (rows := self._candidates()):
            return None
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

    def _candidates(self) -> list[Row]:
        """The next rows that could make a heading. Far into a sheet, one must name a field."""
        first = self._ahead[0]
        if _has_values(first):
            return []
        self._searches += 1
        if self._searches > _SEARCHES and not any(map(names_a_field, first.cells.values())):
            return []
        self._peek(_HEADING_ROWS)
        rows: list[Row] = []
        for row in islice(self._ahead, _HEADING_ROWS):
            if _has_values(row) or len(row.cells) > _WIDEST or (rows and _is_body(row, rows[-1])):
                break
            rows.append(row)
        return rows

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


def _is_body(row: Row, above: Row) -> bool:
    """A section's name, or a row with a year under the header “Year”."""
    years = (c for c, cell in above.cells.items() if header_of(text_of(cell)).role is Field.YEAR)
    return list(row.cells) == [min(above.cells)] or any(as_year(row.cells.get(c)) for c in years)


def _is_title(row: Row, columns: Columns) -> bool:
    return list(row.cells) == [min(columns)]


def _ends(current: Columns, columns: Columns) -> bool:
    """Within a table, a row of values that look like years is no new heading."""
    known = sum(header.is_known for header in columns.values())
    named = any(isinstance(header.role, Field) for header in columns.values())
    only_years = len(columns) > 1 and all(header.year for header in columns.values())
    has_years_across = any(header.year for header in current.values())
    return (only_years and has_years_across) or (named and known > 1)


def _may_have_states_across(columns: Columns) -> bool:
    """Only then is it worth loading the states' names in every language."""
    unknown = sum(not header.is_known for header in columns.values())
    return unknown > 0 and len(columns) > 1 and not any(h.measure for h in columns.values())
