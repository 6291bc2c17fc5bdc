"""Text files: finding the separator, and splitting lines into cells."""

import csv
import re
from collections.abc import Iterator
from itertools import chain, islice

from datasets.readers import limits
from datasets.readers.cells.countries import is_familiar
from datasets.readers.cells.headers import header_of
from datasets.readers.decoding import ENCODINGS, decode
from datasets.readers.grids.grid import Cell, Grid, Progress, Row, Sheet
from datasets.readers.limits import Unreadable
from datasets.readers.reading import Detected

_SEPARATORS = {"\t": "tab", ";": "semicolon", "|": "vertical bar", ",": "comma"}
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_DECLARED = re.compile(r"\"?sep=([^\w\r\n\"])\"?[,;\t ]*(?=[\r\n])", re.IGNORECASE)
_EUROSTAT_TSV = re.compile(r",\w+\\\w+\"? *\t")
_WRAPPED = re.compile(r'^(?:"((?:[^"\r\n]|"")*+)";*|([^";\r\n]+);++)(?=\r?$)', re.MULTILINE)
_SAMPLE_LINES = 100
_SAMPLE_WIDTH = 2000
_LONGEST_LINE = limits.MEGABYTE
_END = "\0"
"""Stands after the last line, where only an open quotation mark can swallow it."""


def open_text(content: bytes, name: str, encoding: str | None, progress: Progress) -> Grid:
    text, used, guessed = decode(content, encoding)
    breaks = text.count("\n") + text.count("\r") - text.count("\r\n")
    if breaks + (not text.endswith(("\n", "\r"))) > limits.MAX_ROWS:
        raise limits.too_many_rows()
    text = _unwrapped(text)
    declared = _DECLARED.match(text)
    separator = declared[1] if declared else _separator(text)
    rows = _rows(_lines(text, declared.end() if declared else 0, progress), separator)
    named = {**_SEPARATORS, " ": "space"}.get(separator, separator)
    detected = Detected(name, "Text table", ENCODINGS.get(used, used), named)
    return Grid(detected, iter([Sheet(name, "", rows, separator=separator)]), guessed)


def _lines(text: str, start: int, progress: Progress) -> Iterator[str]:
    for count, line in enumerate(_LINE.finditer(text, start)):
        if count % 2000 == 0:
            progress(line.start() / len(text))
        if line.end() - line.start() > _LONGEST_LINE:
            raise Unreadable(f"Line {count + 1} is longer than the limit of 1 MB.", "limit")
        yield line[0]


def _rows(lines: Iterator[str], separator: str) -> Iterator[Row]:
    if separator:
        return _split(lines, separator)
    stripped = enumerate(map(str.strip, lines), 1)
    return (Row(number, {1: line}, 1) for number, line in stripped if line)


def _split(lines: Iterator[str], separator: str) -> Iterator[Row]:
    if separator == " ":
        lines = (line.strip() + "\n" for line in lines)
    number = 0
    try:
        records = csv.reader(chain(lines, [_END]), delimiter=separator, skipinitialspace=True)
        for number, record in enumerate(records, 1):
            if record and record[-1].endswith(_END):
                if record != [_END]:
                    raise _open_quote(number)
                return
            stripped = enumerate(map(str.strip, record), 1)
            cells: dict[int, Cell] = {column: text for column, text in stripped if text}
            if cells:
                yield Row(number, cells, len(record))
    except csv.Error:
        raise _open_quote(number + 1) from None


def _open_quote(row: int) -> Unreadable:
    return Unreadable(f'A quotation mark (") in row {row} is never closed. Close or remove it.')


def _sample(text: str) -> list[str]:
    lines = (line[0][:_SAMPLE_WIDTH].strip("\r\n") for line in _LINE.finditer(text))
    return list(islice((line for line in lines if line.strip()), _SAMPLE_LINES))


def _unwrapped(text: str) -> str:
    """Excel opens a CSV of another locale in one column, and saves each line as one cell."""
    sample = _sample(text)
    if len(sample) < 2 or not all(_WRAPPED.fullmatch(line) for line in sample):
        return text
    return _WRAPPED.sub(lambda line: line[2] or line[1].replace('""', '"'), text)


def _separator(text: str) -> str:
    """The one that brings out the most headers and states. None leaves each line whole."""
    sample = _sample(text)
    if sample and _EUROSTAT_TSV.search(sample[0]):
        return "\t"
    scores = {mark: _score(sample, mark) for mark in _SEPARATORS}
    best = max(scores, key=lambda mark: scores[mark])
    if scores[best][0] > 1:
        return best
    if any(_is_spaced_header(line) for line in sample):
        return " "
    best = max(scores, key=lambda mark: scores[mark][1])
    if scores[best][1]:
        return best
    present = (mark for mark in "\t;|" if sum(mark in line for line in sample) * 2 >= len(sample))
    return next(present, "," if sample and re.search(r"\D,\D", sample[0]) else "")


def _score(sample: list[str], separator: str) -> tuple[int, int]:
    rows = [row for line in sample if len(row := next(csv.reader([line], delimiter=separator))) > 1]
    headers = max((sum(header_of(cell).is_known for cell in row) for row in rows), default=0)
    return headers, sum(is_familiar(cell) for row in rows for cell in row)


def _is_spaced_header(line: str) -> bool:
    words = line.split()
    return len(words) > 2 and all(header_of(word).role for word in words)
