"""Excel 97–2003 workbooks, through xlrd, which keeps error cells and pads no rows."""

import io
from collections.abc import Iterator
from typing import Any

from datasets.readers import limits
from datasets.readers.cells.dates import from_serial
from datasets.readers.grids.grid import Cell, Fault, Progress, Row, Sheet, stored_number
from datasets.readers.limits import Unreadable

_EMPTY, _TEXT, _NUMBER, _DATE, _BOOLEAN, _ERROR, _BLANK = range(7)


def sheets(content: bytes, file: str, progress: Progress) -> Iterator[Sheet]:
    book = _opened(content)
    if sum(sheet.nrows for sheet in book.sheets()) > limits.MAX_ROWS:
        raise limits.too_many_rows()
    for done, sheet in enumerate(book.sheets()):
        progress(done / book.nsheets)
        merged = {(top + 1, left + 1): bottom for top, bottom, left, _ in sheet.merged_cells}
        yield Sheet(file, sheet.name, _rows(sheet), bool(sheet.visibility), merged=merged)


def _opened(content: bytes) -> Any:
    import xlrd  # type: ignore[import-untyped]

    try:
        return xlrd.open_workbook(
            file_contents=content, ragged_rows=True, formatting_info=True, logfile=io.StringIO()
        )
    except Exception as error:  # On a damaged file xlrd raises whatever it runs into.
        if "EncryptedPackage".encode("utf-16-le") in content or "encrypted" in str(error):
            raise Unreadable("The workbook has a password. Save a copy without one.") from error
        if "WordDocument".encode("utf-16-le") in content:
            raise limits.not_a_table("a text document") from error
        raise limits.damaged() from error


def _rows(sheet: Any) -> Iterator[Row]:
    for index in range(sheet.nrows):
        stored = enumerate(zip(sheet.row_types(index), sheet.row_values(index), strict=True), 1)
        cells = {
            column: cell
            for column, (kind, value) in stored
            if kind not in (_EMPTY, _BLANK) and (cell := _cell(kind, value, sheet.book)) != ""
        }
        if cells:
            yield Row(index + 1, cells)


def _cell(kind: int, value: Any, book: Any) -> Cell:
    if kind == _TEXT:
        return str(value).strip() if value else Fault()  # How a formula with no value is stored.
    if kind == _ERROR:
        from xlrd import error_text_from_code

        return Fault(error_text_from_code.get(value, "#N/A"))
    if kind == _BOOLEAN:
        return "TRUE" if value else "FALSE"
    return (kind == _DATE and from_serial(value, bool(book.datemode))) or stored_number(value)
