"""OpenDocument spreadsheets, streamed: a million repeated empty rows cost nothing."""

import re
from collections.abc import Iterator
from datetime import date
from itertools import groupby
from zipfile import ZipFile

from datasets.readers import limits
from datasets.readers.grids.archives import Attributes, Listener, scan, stream
from datasets.readers.grids.grid import Cell, Fault, Progress, Row, Sheet, stored_number

CONTENT = "content.xml"

_ROW_TAG = re.compile(rb"<table:table-row[ >]")
_CELLS = ("table-cell", "covered-table-cell")
_SPACING = {"s": " ", "tab": "\t", "line-break": "\n"}
_MAX_COLUMNS = 16_384
_MAX_CELLS = limits.MAX_UNPACKED_BYTES // 10
"""More cells than this would not fit the limit if they were written out rather than repeated."""


def sheets(archive: ZipFile, file: str, progress: Progress) -> Iterator[Sheet]:
    if sum(map(len, scan(archive, CONTENT, _ROW_TAG))) > limits.MAX_ROWS:
        raise limits.too_many_rows()
    for _, found in groupby(_rows(archive, file, progress), key=lambda pair: id(pair[0])):
        sheet, first = next(found)
        sheet.rows = _from(first, found)  # noqa: B031
        yield sheet


def _from(first: Row, others: Iterator[tuple[Sheet, Row]]) -> Iterator[Row]:
    yield first
    yield from (row for _, row in others)


def _rows(archive: ZipFile, file: str, progress: Progress) -> Iterator[tuple[Sheet, Row]]:
    listener = _Cells(file)
    for share in stream(archive, CONTENT, listener):
        yield from listener.rows
        listener.rows.clear()
        progress(share)


class _Cells(Listener):
    def __init__(self, file: str) -> None:
        self.rows: list[tuple[Sheet, Row]] = []
        self._sheet = Sheet(file, "", iter(()))
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._row = Row(1, {})
        self._repeats = 1
        self._column = 1
        self._cell: Attributes = {}
        self._pieces: list[str] = []
        self._in_paragraph = self._in_comment = False
        self._rows_filled = self._cells_filled = 0

    def start(self, name: str, attributes: Attributes) -> None:
        if name in _CELLS:
            self._cell = attributes
            self._pieces.clear()
        elif name == "table-row":
            self._repeats = int(attributes.get("table:number-rows-repeated", 1))
            self._column = 1
        elif name == "annotation":
            self._in_comment = True
        elif name == "p":
            self._in_paragraph = not self._in_comment
            self.text("\n")
        elif name in _SPACING:
            self.text(_SPACING[name])
        else:
            self._start_sheet_or_style(name, attributes)

    def _start_sheet_or_style(self, name: str, attributes: Attributes) -> None:
        if name == "table":
            hidden = attributes.get("table:style-name") in self._hidden_styles
            self._sheet = Sheet(
                self._sheet.file, attributes.get("table:name", ""), iter(()), hidden
            )
            self._row = Row(1, {})
        elif name == "style":
            self._style = attributes.get("style:name", "")
        elif name == "table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def text(self, text: str) -> None:
        if self._in_paragraph:
            self._pieces.append(text)

    def end(self, name: str) -> None:
        if name in _CELLS:
            self._end_cell(covered=name != "table-cell")
        elif name == "table-row":
            self._end_row()
        elif name == "p":
            self._in_paragraph = False
        elif name == "annotation":
            self._in_comment = False

    def _end_cell(self, covered: bool) -> None:
        first = self._column
        self._column += max(1, int(self._cell.get("table:number-columns-repeated", 1)))
        if covered or (cell := _value(self._cell, "".join(self._pieces))) == "":
            return
        columns = range(first, min(self._column, _MAX_COLUMNS + 1))
        self._cells_filled += len(columns)
        if self._cells_filled > _MAX_CELLS:
            raise limits.too_large_unpacked()
        self._row.cells.update(dict.fromkeys(columns, cell))
        if (span := int(self._cell.get("table:number-rows-spanned", 1))) > 1:
            self._sheet.merged[self._row.number, first] = self._row.number + span - 1

    def _end_row(self) -> None:
        """A repeated row says nothing new, so it counts towards the limit but is read once."""
        if self._row.cells:
            self._rows_filled += self._repeats
            if self._rows_filled > limits.MAX_ROWS:
                raise limits.too_many_rows()
            self.rows.append((self._sheet, self._row))
        self._row = Row(self._row.number + self._repeats, {})


def _value(cell: Attributes, paragraphs: str) -> Cell:
    """A formula that gives empty text has an empty paragraph. One with no value has none."""
    kind, text = cell.get("office:value-type"), paragraphs.strip()
    if cell.get("calcext:value-type") == "error" or kind == "error":
        return Fault(text or "#N/A")
    if kind in ("float", "percentage", "currency") and "office:value" in cell:
        return stored_number(cell["office:value"])
    if kind == "date":
        return date.fromisoformat(cell["office:date-value"][:10])
    if kind == "boolean":
        return cell.get("office:boolean-value", text)
    if "table:formula" in cell and not paragraphs and kind != "string":
        return Fault()
    return text or cell.get("office:string-value", "").strip()
