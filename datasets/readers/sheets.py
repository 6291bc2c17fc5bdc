"""Choosing the layout in which to read each sheet of a file."""

from collections.abc import Callable
from functools import partial
from itertools import chain, islice

from datasets.findings import Place
from datasets.readers.cells.numbers import is_number
from datasets.readers.grids.grid import Row, Sheet, text_of
from datasets.readers.intake import Intake
from datasets.readers.layouts import accidents, by_figure, by_state, journal, reference
from datasets.readers.layouts.eurostat import sdmx, tsv, workbook
from datasets.readers.layouts.eurostat.observations import EurostatIntake
from datasets.readers.layouts.figures import FigureIntake
from datasets.readers.layouts.headings import Tables
from datasets.readers.layouts.tables import Columns, Table
from datasets.readers.options import DecimalSign

_HEAD_ROWS = 60


class Sheets:
    def __init__(self, intake: Intake) -> None:
        self._intake = intake
        self._figures = FigureIntake(intake)
        self._eurostat = EurostatIntake(intake)
        self._unread: list[tuple[Sheet, list[Row], Row]] = []
        self.has_accidents_heading = False

    def read(self, sheet: Sheet) -> None:
        if sheet.hidden:
            self._intake.note("hidden_sheet", "This hidden sheet was left out.", sheet.place())
            return
        if sheet.separator == ",":
            self._intake.numbers.customary = DecimalSign.POINT
        head = list(islice(sheet.rows, _HEAD_ROWS))
        sheet.rows = chain(head, sheet.rows)
        for layout in (tsv, sdmx, workbook):
            if layout.fits(head):
                self._intake.layouts[layout.LABEL] = None
                layout.read(sheet, self._eurostat)
                return
        if journal.fits(head, self._intake):
            self._intake.layouts[journal.LABEL] = None
            journal.read(sheet, self._intake)
        elif not workbook.is_front_matter(head):
            self._read_tables(sheet, head)

    def finish(self, place: Place) -> None:
        self._intake.settle()
        self._figures.finish()
        self._eurostat.finish(place)
        for sheet, head, stray in self._unread:
            self._report_unread(sheet, head, stray)

    def _read_tables(self, sheet: Sheet, head: list[Row]) -> None:
        tables = Tables(sheet, self._intake.headers, lambda found: bool(self._layout(found)))
        for table in tables:
            if not (layout := self._layout(table.columns)):
                continue
            label, read = layout
            self.has_accidents_heading |= label == accidents.LABEL
            if first := next(table.rows, None):
                table.rows = chain([first], table.rows)
                self._intake.layouts[label] = None
                read(table)
        if tables.first_stray:
            self._unread.append((sheet, head, tables.first_stray))

    def _layout(self, columns: Columns) -> tuple[str, Callable[[Table], None]] | None:
        intake = self._intake
        if reference.fits(columns):
            return reference.LABEL, partial(reference.read, intake=intake)
        if accidents.fits(columns):
            return accidents.LABEL, partial(accidents.read, intake=intake)
        for layout in (by_state, by_figure):
            if layout.fits(columns):
                return layout.LABEL, partial(layout.read, intake=intake, figures=self._figures)
        return None

    def _report_unread(self, sheet: Sheet, head: list[Row], stray: Row) -> None:
        """The row above the first numbers is probably a heading in words that we lack."""
        above = [row for row in head if row.number < stray.number and len(row.cells) > 1]
        if above and not any(map(is_number, above[-1].cells.values())):
            for column, cell in above[-1].cells.items():
                header = self._intake.headers.single(text_of(cell))
                if not header.is_known:
                    self._intake.unknown_header(header.text, sheet.place(above[-1].number, column))
        message = "The numbers from this row on stand under no known heading, and were left out."
        self._intake.warn("no_heading", message, sheet.place(stray.number))
