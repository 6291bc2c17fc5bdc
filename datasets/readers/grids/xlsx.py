"""Excel workbooks, streamed: memory follows the filled cells, and error cells stay visible."""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cache
from zipfile import ZipFile

from datasets.readers import limits
from datasets.readers.cells.dates import from_serial
from datasets.readers.grids.archives import Attributes, Listener, elements, scan, stream
from datasets.readers.grids.grid import Cell, Fault, Progress, Row, Sheet, stored_number

WORKBOOK = "xl/workbook.xml"

_TRUE = ("1", "true")
_ROW_TAG = re.compile(rb"<(?:\w+:)?row[ >]")
_MERGE_TAG = re.compile(rb"mergeCell ref=.([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})")
_BUILT_IN_DATES = {*range(14, 18), 22, *range(27, 32), 36, *range(50, 59)}
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|Standard')
_ESCAPE = re.compile(r"_x(00[0-9A-F]{2})_")


@dataclass(frozen=True, slots=True)
class _Book:
    strings: list[str]
    date_styles: set[str]
    from_1904: bool
    uncalculated: bool
    """Its writer left the formulas to be calculated on opening, and stored 0 for them."""


def sheets(archive: ZipFile, file: str, progress: Progress) -> Iterator[Sheet]:
    workbook = elements(archive, WORKBOOK)
    links = [found for _, found in elements(archive, "xl/_rels/workbook.xml.rels") if found]
    targets = {link["Id"]: _part(link["Target"]) for link in links if "Id" in link}
    parts = {targets.get(found["id"]): found for name, found in workbook if name == "sheet"}
    listed = {part: found for part, found in parts.items() if part}
    if (
        sum(len(rows) for part in listed for rows in scan(archive, part, _ROW_TAG))
        > limits.MAX_ROWS
    ):
        raise limits.too_many_rows()
    book = _book(archive, dict(workbook), list(targets.values()))
    for done, (part, found) in enumerate(listed.items()):

        def within(share: float, done: int = done) -> None:
            progress((done + share) / len(listed))

        hidden = found.get("state", "visible") != "visible"
        rows = _rows(archive, part, book, within)
        yield Sheet(file, found["name"], rows, hidden, merged=_merged(archive, part))


def _part(target: str) -> str:
    return posixpath.normpath(posixpath.join("xl", target)).lstrip("/")


def _book(archive: ZipFile, workbook: dict[str, Attributes], parts: list[str]) -> _Book:
    strings = _Strings()
    for part in parts:
        if part.lower().endswith("sharedstrings.xml") and part in archive.namelist():
            for _ in stream(archive, part, strings):
                pass
            break
    return _Book(
        strings.strings,
        _date_styles(elements(archive, "xl/styles.xml")),
        from_1904=workbook.get("workbookPr", {}).get("date1904") in _TRUE,
        uncalculated=workbook.get("calcPr", {}).get("fullCalcOnLoad") in _TRUE,
    )


def _date_styles(styles: list[tuple[str, Attributes]]) -> set[str]:
    dates = {str(number) for number in _BUILT_IN_DATES}
    formats: list[str] = []
    section = ""
    for name, found in styles:
        if name in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = name
        elif (section, name) == ("numFmts", "numFmt"):
            is_date = re.search("[dy]|mmm", _LITERALS.sub("", found["formatCode"][:255]), re.I)
            (dates.add if is_date else dates.discard)(found["numFmtId"])
        elif (section, name) == ("cellXfs", "xf"):
            formats.append(found.get("numFmtId", ""))
    return {str(style) for style, number in enumerate(formats) if number in dates}


def _merged(archive: ZipFile, part: str) -> dict[tuple[int, int], int]:
    spans = (
        span.decode().split(":") for spans in scan(archive, part, _MERGE_TAG) for span in spans
    )
    return {_position(first): _position(last)[0] for first, last in spans}


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), _column(letters[:3])


@cache
def _column(letters: str) -> int:
    return _column(letters[:-1]) * 26 + int(letters[-1], 36) - 9 if letters else 0


def _rows(archive: ZipFile, part: str, book: _Book, progress: Progress) -> Iterator[Row]:
    listener = _Cells(book)
    for share in stream(archive, part, listener):
        yield from listener.rows
        listener.rows.clear()
        progress(share)


class _Text(Listener):
    """Gathers the text of a string or a value, without any phonetic guide."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._gathering = False
        self._in_guide = False

    def start(self, name: str, attributes: Attributes) -> None:
        self._in_guide |= name == "rPh"
        self._gathering = name in ("t", "v") and not self._in_guide

    def end(self, name: str) -> None:
        self._in_guide &= name != "rPh"
        self._gathering = False

    def text(self, text: str) -> None:
        if self._gathering:
            self._pieces.append(text)

    def take(self) -> str:
        text = "".join(self._pieces)
        self._pieces.clear()
        if "_x" in text:
            text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
        return text.strip()


class _Strings(_Text):
    def __init__(self) -> None:
        super().__init__()
        self.strings: list[str] = []

    def end(self, name: str) -> None:
        super().end(name)
        if name == "si":
            self.strings.append(self.take())


class _Cells(_Text):
    def __init__(self, book: _Book) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self._book = book
        self._row = Row(0, {})
        self._column = 0
        self._cell: Attributes = {}
        self._has_formula = False

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "c":
            self._cell, self._has_formula = attributes, False
            self._column = _position(attributes["r"])[1] if "r" in attributes else self._column + 1
        elif name == "row":
            self._row = Row(int(attributes.get("r", self._row.number + 1)), {})
            self._column = 0
        elif name == "f":
            self._has_formula = True
        else:
            super().start(name, attributes)

    def end(self, name: str) -> None:
        if name == "c":
            if (cell := self._value(self.take(), self._cell.get("t", "n"))) != "":
                self._row.cells[self._column] = cell
        elif name == "row" and self._row.cells:
            self.rows.append(self._row)
        else:
            super().end(name)

    def _value(self, text: str, kind: str) -> Cell:
        if self._has_formula and self._lacks_result(text, kind):
            return Fault()
        if kind == "e":
            return Fault(text or "#N/A")
        if not text or kind in ("str", "inlineStr"):
            return text
        if kind == "s":
            return self._book.strings[int(text)]
        if kind == "b":
            return "TRUE" if text in _TRUE else "FALSE"
        if kind == "d":
            return date.fromisoformat(text[:10]) if "-" in text else text
        if self._cell.get("s") in self._book.date_styles:
            return from_serial(float(text), self._book.from_1904) or stored_number(text)
        return stored_number(text)

    def _lacks_result(self, text: str, kind: str) -> bool:
        if self._book.uncalculated:
            return text in ("", "0")
        return not text and kind != "str"
