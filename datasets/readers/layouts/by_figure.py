"""One row for each figure, with years or states across, or with a single column of values.

This covers the template and the Agency's indicator workbook, whose blocks name their figure only
in their first row.
"""

import re
from dataclasses import replace

from datasets.figures import TRAFFIC, Figure
from datasets.findings import quoted
from datasets.readers.cells.dates import as_year
from datasets.readers.cells.headers import Header, unit_of
from datasets.readers.cells.numbers import says_nothing
from datasets.readers.cells.words import is_missing, is_no, is_yes
from datasets.readers.columns import Field, Measure
from datasets.readers.grids.grid import Cell, Row, text_of
from datasets.readers.intake import Intake
from datasets.readers.layouts import rows
from datasets.readers.layouts.figures import Entry, FigureIntake
from datasets.readers.layouts.tables import Columns, Table
from datasets.readers.layouts.titles import titles_of, warn_of_unit

LABEL = "One row for each figure"

_NAMING = (Field.CATEGORY, Field.FIGURE, Field.INDICATOR)
_AGENCY_CODE = re.compile(r"[A-Z]{1,3}\d\d\w?")
_AGENCY_CODES = {
    "N00": Header("N00", Figure.ACCIDENTS),
    "R01": Header("R01", Figure.TRAIN_KM, scale=6),
}
"""Only these are confirmed. The workbook's names for the others do not give their units."""


def fits(columns: Columns) -> bool:
    roles = {header.role for header in columns.values()}
    if Field.VALUE in roles and roles & {*_NAMING, Field.CODE, Field.YEAR}:
        return True
    years = sum(bool(header.year) for header in columns.values())
    states = sum(bool(header.state) for header in columns.values())
    if any(header.measure for header in columns.values()):
        return False
    named = roles & {*_NAMING, Field.CODE, Field.STATE, Field.YEAR}
    return max(years, states) >= (1 if named else 2)


def read(table: Table, intake: Intake, figures: FigureIntake) -> None:
    reader = _Reader(table, intake, figures)
    for row in rows.sound_rows(table, intake, reader.values):
        reader.read(row)
    if reader.lacks_unit:
        warn_of_unit(table.notes, table, intake)


class _Reader:
    def __init__(self, table: Table, intake: Intake, figures: FigureIntake) -> None:
        self.table, self.intake, self.figures = table, intake, figures
        self.titles = titles_of(table, intake)
        self.values = _value_columns(table.columns)
        across = self.values.values()
        self.state = None if any(h.state for h in across) else table.first(Field.STATE)
        self.year = None if any(h.year for h in across) else table.first(Field.YEAR)
        self.code, self.unit = table.first(Field.CODE), table.first(Field.UNIT)
        self.marks = table.first(Field.CONFIDENTIAL)
        self.names = table.all(*_NAMING)
        self.section = ""
        self.section_ended = False
        """Whether an empty row has come between the section's first figure and this row."""
        self.last_row: int | None = None
        self.label: list[str] = []
        self.started = self.lacks_unit = False

    def read(self, row: Row) -> None:
        if not self.started:
            self._find_unnamed_column(row)
        self.section_ended |= self.last_row is not None and row.number > self.last_row + 1
        self.last_row = row.number
        filled = [c for c in self.values if not says_nothing(row.cells.get(c))]
        header = self._figure(row, is_empty=not filled)
        state = self.table.key(row, self.state, blocks=True) if self.state else self.titles.state
        year = self.table.key(row, self.year, blocks=bool(self.state))
        if header.measure and len(filled) < len(self.values):
            self._note_blanks(row, header.measure, text_of(state), as_year(year))
        if not filled or header.ignored:
            return None
        if not header.measure:
            return self._report_unknown(row, header)
        if not self.started:
            self._start()
        rows.tell_of_injuries(header, self.table.place(row), self.intake)
        header, confidential = self._with_unit(row, header), self._is_confidential(row)
        for column in filled:
            self._read_cell(row, column, header, (state, year), confidential)
        return None

    def _note_blanks(self, row: Row, measure: Measure, named: str, year: int | None) -> None:
        intake = self.intake
        state = intake.countries.code(named) if named else intake.options.only_state
        marked = measure in TRAFFIC and is_yes(text_of(row.cells.get(self.marks or 0)))
        for column, across in self.values.items():
            own_state, own_year = across.state or state, across.year or year or self.titles.year
            if own_state and own_year and says_nothing(row.cells.get(column)):
                intake.blank(own_state, own_year, measure, self.table.place(row, column), marked)

    def _find_unnamed_column(self, row: Row) -> None:
        """The first column often has no header, or the table's title in place of one."""
        taken = {self.state, self.year, self.code, self.unit, self.marks, *self.values}
        spare = [
            column for column in row.cells if column not in taken and column < max(self.values)
        ]
        if not spare or self.names or self.code:
            return
        if not self.titles.figure or self.intake.headers.single(text_of(row.cells[spare[0]])).role:
            self.names = spare[:1]
            if corner := self.table.columns.get(spare[0]):
                self.titles.state = corner.text if corner.state else self.titles.state
        elif any(header.year for header in self.values.values()):
            self.state = self.state or spare[0]
        else:
            self.year = self.year or spare[0]

    def _start(self) -> None:
        self.started = True
        keys = {self.state, self.year, self.code, self.unit, self.marks, *self.names}
        used = {*self.values, *filter(None, keys), *self.table.all(Field.STATE, Field.DESCRIPTION)}
        rows.report_unknown_headers(self.table, self.intake, used)
        if self.names and not self.code:
            warn_of_unit(self.table.titles, self.table, self.intake)

    def _figure(self, row: Row, is_empty: bool) -> Header:
        """The figure of the row or, where it has a state or year but no name, of its block."""
        columns = [*filter(None, [self.code]), *self.names]
        if not columns:
            return self.titles.figure or Header()
        texts = [
            text_of(self.table.key(row, column, blocks=column != columns[-1])) for column in columns
        ]
        if any(column in row.cells for column in columns):
            self.label = (
                [text_of(row.cells.get(self.code)), *texts[1:]] if self.code else ["", *texts]
            )
        elif not row.cells.keys() & {self.state, self.year}:
            return Header()
        code, *names = self.label or [""]
        header = self._named(code, [name for name in names if name])
        if is_empty and len(row.cells) == 1 and not header.measure:
            self._open_section(text_of(next(iter(row.cells.values()))))
        return header

    def _named(self, code: str, names: list[str]) -> Header:
        headers = self.intake.headers
        texts = [self.section, *names] if self.section and names else names
        by_name = headers.stacked(texts)
        if self.section_ended and not by_name.measure and (alone := headers.stacked(names)).measure:
            by_name = alone
        by_code = headers.single(code)
        if by_code.measure or by_code.ignored:
            return replace(by_code, scale=by_code.scale or by_name.scale)
        if _AGENCY_CODE.fullmatch(code.upper()):
            return _AGENCY_CODES.get(code.upper(), Header(code))
        return by_name if by_name.measure or by_name.ignored else Header(" ".join(texts) or code)

    def _open_section(self, text: str) -> None:
        """A row with nothing but a name heads the rows below: “Killed”, or a state."""
        self.section_ended, self.last_row = False, None
        if self.intake.countries.code(text):
            self.titles.state, self.section = text, ""
        else:
            self.section = text

    def _report_unknown(self, row: Row, header: Header) -> None:
        if not rows.has_values(row, self.values):
            return
        place = self.table.place(row, self.code or next(iter(self.names), None))
        if _AGENCY_CODE.fullmatch(header.text):
            message = (
                "Of the Agency’s indicator codes, only N00 and R01 are read. The others, such as "
                f"{header.text}, were left out. To use one, say which figure it is."
            )
            self.intake.note("unknown_code", message, place, once_for="codes")
            self.intake.offer_for_mapping(header.text)
        elif header.text:
            self.intake.unknown_header(header.text, place, "row")
        else:
            message = "These numbers were left out, as nothing says which figure they are."
            self.intake.warn("no_figure", message, place, once_for=self.table.sheet.name)

    def _with_unit(self, row: Row, header: Header) -> Header:
        cell = self.table.key(
            row, self.unit, blocks=not row.cells.keys() & {self.code, *self.names}
        )
        if is_missing(cell):
            return header
        scale = unit_of(text_of(cell))
        if scale is None or (scale and header.scale and scale != header.scale):
            message = (
                f"The unit {quoted(text_of(cell))} is unknown, or differs from that in the "
                "figure’s name. Use “number”, “km”, “thousand” or “million”."
            )
            self.intake.error("unknown_unit", message, self.table.place(row, self.unit), cell)
        return replace(header, scale=scale or header.scale)

    def _is_confidential(self, row: Row) -> bool:
        mark = text_of(row.cells.get(self.marks or 0))
        if not is_yes(mark) and not is_no(mark):
            message = (
                f"{quoted(mark)} does not say whether the figure is confidential. Use yes or no."
            )
            self.intake.error("not_confidential", message, self.table.place(row, self.marks))
        return is_yes(mark)

    def _read_cell(
        self, row: Row, column: int, figure: Header, keys: tuple[Cell | None, ...], marked: bool
    ) -> None:
        table, intake, across = self.table, self.intake, self.values[column]
        if across.state or not across.is_known:
            if not across.state and not rows.has_values(row, [column]):
                return None
            state = intake.state(across.state or across.text, table.place(table.heading, column))
        elif keys[0] is None and not self.state and not intake.options.only_state:
            return rows.report_missing_column(table, intake, "State")
        else:
            state = rows.state_in(table, row, intake, keys[0])
        year = across.year or (None if self.year else self.titles.year)
        if not year and not self.year:
            return rows.report_missing_column(table, intake, "Year")
        year = year or rows.year_in(table, row, intake, self.year, keys[1])
        if state and year and figure.measure:
            scale = figure.scale or across.scale
            entry = Entry(state, year, figure.measure, row.cells[column], scale, marked)
            self.lacks_unit |= figure.measure in TRAFFIC and not (scale or self.unit)
            self.figures.add(entry, table.place(row, column), column if across.year else self.year)
        return None


def _value_columns(columns: Columns) -> Columns:
    """Among states across, an unknown header is taken for a misspelt state, not passed over."""
    if values := {c: h for c, h in columns.items() if h.role is Field.VALUE}:
        return values
    if years := {c: h for c, h in columns.items() if h.year}:
        return years
    first = min(column for column, header in columns.items() if header.state)
    keys = [column for column, header in columns.items() if header.role and column < first]
    start = max(keys) + 1 if keys else first
    return {c: h for c, h in columns.items() if c >= start and (h.state or not h.is_known)}
