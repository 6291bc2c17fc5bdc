"""One row for each state and year, with the figures across."""

import re
from functools import lru_cache

from datasets.figures import TRAFFIC, Figure
from datasets.findings import quoted
from datasets.readers.cells.dates import as_year
from datasets.readers.cells.headers import header_of
from datasets.readers.cells.problems import BadCell
from datasets.readers.cells.words import is_no
from datasets.readers.columns import Field, Measure
from datasets.readers.grids.grid import Row, text_of
from datasets.readers.intake import Intake
from datasets.readers.layouts import rows
from datasets.readers.layouts.figures import CONFIDENTIAL_ONLY, Entry, FigureIntake
from datasets.readers.layouts.tables import Columns, Table
from datasets.readers.layouts.titles import titles_of, warn_of_unit

LABEL = "One row for each state and year"

_ROWS_REMEMBERED = 10_000
"""So that a repeated row is passed over quickly."""


def fits(columns: Columns) -> bool:
    roles = {header.role for header in columns.values()}
    measures = sum(header.measure is not None for header in columns.values())
    if any(header.year and not header.role for header in columns.values()):
        return False
    return measures > 1 or (measures == 1 and bool(roles & {Field.STATE, Field.YEAR}))


def read(table: Table, intake: Intake, figures: FigureIntake) -> None:
    reader = _Reader(table, intake, figures)
    if reader.is_complete():
        for row in rows.sound_rows(table, intake, reader.measures):
            reader.read(row)
        if any(h.role in TRAFFIC and not h.scale for h in table.columns.values()):
            warn_of_unit(table.notes, table, intake)


class _Reader:
    def __init__(self, table: Table, intake: Intake, figures: FigureIntake) -> None:
        self.table, self.intake, self.figures = table, intake, figures
        self.seen: set[tuple[object, ...]] = set()
        self.titles = titles_of(table, intake)
        self.state = table.first(Field.STATE, Field.CODE)
        self.year = table.first(Field.YEAR, Field.DATE)
        self.marks = table.first(Field.CONFIDENTIAL)
        self.measures: dict[int, Measure] = {
            column: header.measure for column, header in table.columns.items() if header.measure
        }
        keys = table.all(Field.STATE, Field.CODE, Field.CONFIDENTIAL)
        rows.report_unknown_headers(table, intake, {*self.measures, *keys, self.year or 0})
        if not any(header.scale for header in table.columns.values()):
            warn_of_unit(table.titles, table, intake)

    def is_complete(self) -> bool:
        has = {
            "State": self.state or self.titles.state or self.intake.options.only_state,
            "Year": self.year or self.titles.year or self._years_in_headers(),
        }
        for name in (name for name, found in has.items() if not found):
            rows.report_missing_column(self.table, self.intake, name)
        return all(has.values())

    def _years_in_headers(self) -> bool:
        return all(self.table.columns[column].year for column in self.measures)

    def read(self, row: Row) -> None:
        table, intake = self.table, self.intake
        state_cell = table.key(row, self.state) if self.state else self.titles.state
        year_cell = table.key(row, self.year)
        content = (state_cell, year_cell, *row.cells.items())
        if content in self.seen or not self._is_data(row, text_of(state_cell), as_year(year_cell)):
            return
        if len(self.seen) < _ROWS_REMEMBERED:
            self.seen.add(content)
        if not (state := rows.state_in(table, row, intake, state_cell)):
            return
        year = self.titles.year
        if self.year and not (year := rows.year_in(table, row, intake, self.year, year_cell)):
            return
        confidential = self._confidential(row)
        if year and self.marks:
            for figure in sorted(confidential.difference(self.measures.values())):
                intake.mark_without_value(state, year, figure, table.place(row, self.marks))
        for column, measure in self.measures.items():
            header = table.columns[column]
            if own_year := header.year or year:
                cell, marked = row.cells.get(column), measure in confidential
                entry = Entry(header.state or state, own_year, measure, cell, header.scale, marked)
                self.figures.add(
                    entry, table.place(row, column), column if header.year else self.year
                )

    def _is_data(self, row: Row, state: str, year: int | None) -> bool:
        """A note below the table has no number under a figure, and no state and year."""
        if rows.has_values(row, self.measures):
            return True
        filled = not row.cells.keys().isdisjoint(self.measures)
        keyed = bool(year) or bool(self.state and self.intake.countries.code(state))
        return filled and keyed

    def _confidential(self, row: Row) -> frozenset[Figure]:
        if self.marks not in row.cells or self.marks is None:
            return frozenset()
        text = text_of(row.cells[self.marks])
        found = self.intake.attempt(self.table.place(row, self.marks), lambda: _named(text))
        return found or frozenset()


@lru_cache(maxsize=64)
def _named(text: str) -> frozenset[Figure]:
    if is_no(text):
        return frozenset()
    for separator in (r"[,;|+/\n]| and ", r"[,;|+/\s]+"):
        roles = {header_of(name).role for name in re.split(separator, text) if name.strip()}
        if roles <= set(TRAFFIC):
            return frozenset(figure for figure in TRAFFIC if figure in roles)
    message = f"{quoted(text)} does not name a figure, such as passenger_km. {CONFIDENTIAL_ONLY}"
    raise BadCell("not_confidential", message)
