"""One worksheet of XlsxWriter, on which text stays text and every formula has its value."""

from math import ceil
from typing import Any

from assessments.reports.characters import printable
from assessments.reports.workbook.styles import Style
from assessments.reports.workbook.tables import Cell, Formula, Input

A4 = 9
LINE_HEIGHT = 12.5
TALLEST_ROW = 409


class Formats:
    """A workbook's formats, each made once."""

    def __init__(self, workbook: Any) -> None:
        self._workbook = workbook
        self._made: dict[tuple[Any, ...], Any] = {}

    def __call__(self, style: Style) -> Any:
        key = tuple(style.items())
        if key not in self._made:
            self._made[key] = self._workbook.add_format(style)
        return self._made[key]


class Canvas:
    def __init__(self, workbook: Any, formats: Formats, name: str, stamp: str) -> None:
        self.sheet = workbook.add_worksheet(name)
        self.formats = formats
        self.sheet.hide_gridlines(2)
        self.sheet.set_paper(A4)
        self.sheet.set_margins(left=0.5, right=0.5, top=0.6, bottom=0.7)
        self.sheet.fit_to_pages(1, 0)
        self.sheet.set_footer(f"&L&8{stamp}&C&8&A&R&8Page &P of &N")
        # Sorting rows would leave the formulas on other sheets pointing at another state.
        self.sheet.protect("", {"autofilter": True, "format_columns": True, "format_rows": True})

    def write(self, row: int, column: int, cell: Cell, style: Style) -> None:
        if isinstance(cell, Formula):
            value = printable(cell.value) if isinstance(cell.value, str) else float(cell.value)
            self.sheet.write_formula(row, column, cell.text, self.formats(style), value)
            return
        content = cell.value if isinstance(cell, Input) else cell
        if content is None:
            self.sheet.write_blank(row, column, None, self.formats(style))
        elif isinstance(content, str):
            self._write_text(row, column, printable(content), style)
        else:
            self.sheet.write_number(row, column, float(content), self.formats(style))

    def write_across(self, row: int, last_column: int, text: str, style: Style) -> None:
        self.sheet.merge_range(row, 0, row, last_column, "", self.formats(style))
        self.write(row, 0, text, style)

    def make_room(self, row: int, lines: int) -> None:
        """Programs do not fit a row to merged cells, and some fit none until it is edited."""
        self.sheet.set_row(row, min(lines * LINE_HEIGHT + 5, TALLEST_ROW))

    def _write_text(self, row: int, column: int, text: str, style: Style) -> None:
        if text.startswith(("=", "+", "-", "@")):  # It stays text even when the cell is edited.
            style = style | {"quote_prefix": True}
        if text.endswith("</r>"):  # XlsxWriter would take it for its own markup.
            text += " "
        self.sheet.write_string(row, column, text, self.formats(style))


def lines_of(text: str, width: int) -> int:
    return sum(max(1, ceil(len(line) / width)) for line in text.split("\n"))
