"""Tables pasted from the Official Journal: by tabs, by spaces, or with one cell on each line.

Whichever it is, the text is one run of cells, in which a state or a CST opens a line of values.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from datasets.figures import Indicator, ReferenceValue
from datasets.findings import Place, quoted
from datasets.formatting import counted, listed
from datasets.readers.cells.headers import header_of
from datasets.readers.cells.numbers import is_number
from datasets.readers.cells.problems import is_fault
from datasets.readers.cells.units import without_scale
from datasets.readers.cells.words import folded, is_missing, squashed
from datasets.readers.columns import Field
from datasets.readers.grids.grid import Cell, Row, Sheet, text_of
from datasets.readers.intake import Intake
from datasets.readers.layouts.reference import indicator_of, per_billion, told_base_years
from datasets.readers.options import Kind
from datasets.states import UNION

LABEL = "Table from the Official Journal"

_CODE = r"(1[.,][12]|3[.,][12]|[2456])(?![.,]?\d)"
_NRV = re.compile(rf"\b(?:nrv|vnr|vrn|nrw|kwr|nrh|nvr|нрс|ετα) ?{_CODE}")
_CST = re.compile(rf"\b(?:cst|osc|ocs|gvd|окб|κσα) ?{_CODE}")
_POWERS = re.compile(r"\(?(?:[x×] ?)?(?:10 ?\^?\{?|e)- ?0?[69]\}? ?\)?")
_VALUE = r"(?:-?\d[\d.,]*+|n ?[./] ?[ad]\.?|na|[-:])"
_VALUES = re.compile(rf"{_VALUE}( {_VALUE})*")
_NAME = re.compile(r"(?!table|annex|page|\w{3}$)\w+( \w+){0,2}")
_STATE_AND_CODE = re.compile(r"[^\d()]{3,40}\(\w\w\)")
_OWN_TABLE = {Field.INDICATOR, Field.YEAR, Field.DATE, Field.PER_BILLION}


@dataclass(slots=True)
class _Column:
    indicator: Indicator
    scale: int | None = None
    position: int | None = None


@dataclass(slots=True)
class _Line:
    state: str
    place: Place
    columns: list[_Column]
    values: list[tuple[Cell, Place]] = field(default_factory=list)


def fits(head: Sequence[Row], intake: Intake) -> bool:
    cells = [text_of(cell) for row in head if len(row.cells) < 20 for cell in row.cells.values()]
    wide = [row for row in head if len(row.cells) > 2]
    roles = (intake.headers.single(text_of(c)).role for row in wide for c in row.cells.values())
    if not _OWN_TABLE.isdisjoint(roles):
        return False
    texts = [folded(text) for text in cells]
    if any(_NRV.search(text) or _CST.search(text) for text in texts):
        return True
    pasted = intake.options.indicators or any(map(_STATE_AND_CODE.match, texts))
    return intake.options.expect is Kind.REFERENCE and bool(pasted)


def read(sheet: Sheet, intake: Intake) -> None:
    reader = _Reader(intake)
    for row in sheet.rows:
        for column, cell in row.cells.items():
            reader.read(cell, sheet.place(row.number, column if len(row.cells) > 1 else None))
    reader.close_line()


class _Reader:
    def __init__(self, intake: Intake) -> None:
        self.intake = intake
        self.columns: list[_Column] = []
        self.titled: list[_Column] = []
        self.in_heading = False
        self.title_scale: int | None = None
        self.line: _Line | None = None
        self.unknown: tuple[str, Place] | None = None
        """The last cell, if it said nothing known: a misspelt state, should a value follow."""

    def read(self, cell: Cell, place: Place) -> None:
        text = folded(text_of(cell))
        if not squashed(text) and not (text and is_missing(text)):
            return
        if (
            not self.line
            and self.columns
            and self.unknown
            and is_number(cell)
            and not _is_section(text)
        ):
            self._open_line(*self.unknown)
        if self.line and (not isinstance(cell, str) or is_fault(cell)):
            self.line.values.append((cell, place))
        elif self.line and _VALUES.fullmatch(text) and not _is_section(text):
            self.line.values += self._split(text, place, whole=bool(place.column))
        else:
            self.close_line()
            self.unknown = None
            if not self._open_cst(text, place) and not self._open_state(text_of(cell), place):
                self._read_heading(text_of(cell), place)

    def _split(self, text: str, place: Place, whole: bool = False) -> list[tuple[Cell, Place]]:
        """A space parts two values, unless it groups the thousands of the only one."""
        if (whole or (self.line and self.line.place.row != place.row)) and is_number(text):
            return [(text, place)]
        return [(value, place) for value in re.findall(rf"{_VALUE}(?= |$)|\S+", text)]

    def _open_state(self, original: str, place: Place) -> bool:
        text = folded(original)
        coded = _STATE_AND_CODE.match(text)
        name = coded[0] if coded else re.split(rf" (?={_VALUE})", text, maxsplit=1)[0]
        values = text[len(name) :].strip()
        is_misspelt = self.columns and _VALUES.fullmatch(values) and _NAME.fullmatch(name)
        if not (coded or is_misspelt or self.intake.countries.code(name)) or _CST.match(text):
            return False
        line = self._open_line(" ".join(original.split()[: len(name.split())]), place)
        line.values += self._split(values, place)
        return True

    def _open_line(self, name: str, place: Place) -> _Line:
        told = [_Column(Indicator(indicator)) for indicator in self.intake.options.indicators]
        state = self.intake.state(name, place, union=True)
        self.line = _Line(state or "", place, self.columns or told or self.titled)
        self.in_heading = False
        return self.line

    def _open_cst(self, text: str, place: Place) -> bool:
        found = _CST.search(text)
        values = found and re.match(rf"(?: {_VALUE}(?= |$))*", text[found.end() :])
        if not found or not values or (text[found.end() :] and not values[0]):
            return False
        self.in_heading = False
        self.line = _Line(UNION, place, [_Column(indicator_of(found[1]), self.title_scale)])
        self.line.values += self._split(values[0], place)
        return True

    def _read_heading(self, original: str, place: Place) -> None:
        text = folded(original)
        rest = _POWERS.sub("", _NRV.sub("", text))
        is_header = not squashed(rest) or header_of(rest).role is Field.STATE
        columns = list(_columns(text, place.column))
        if is_header and (columns or squashed(rest)):
            opens = not self.in_heading or bool(squashed(rest))
            self.columns, self.in_heading = columns if opens else self.columns + columns, True
        elif is_header and self.in_heading and self.columns:
            self.columns[-1].scale = without_scale(text)[1]
        elif columns and not original.startswith(("(", "*")) and "express" not in text:
            self.columns, self.titled, self.in_heading = [], columns, False
        elif _POWERS.search(text):
            self.title_scale = without_scale(text)[1]
        elif not _is_section(text):
            self.unknown = (original, place)

    def close_line(self) -> None:
        line, self.line = self.line, None
        if not line or not line.state:
            return
        if not line.columns:
            message = (
                "Nothing says which indicators these are. Paste the heading too, or name them."
            )
            self.intake.error("no_indicators", message, line.place, once_for="table")
        elif pairs := _paired(line):
            scale = next((column.scale for column in line.columns if column.scale), None)
            for column, (cell, place) in pairs:
                action = partial(self._add, line.state, column, cell, column.scale or scale, place)
                self.intake.attempt(place, action)
        else:
            self.intake.error("wrong_count", _mismatch(line), line.place)

    def _add(
        self, state: str, column: _Column, cell: Cell, scale: int | None, place: Place
    ) -> None:
        value = per_billion(cell, scale, self.intake)
        if base := told_base_years(self.intake, place):
            self.intake.add(ReferenceValue(state, column.indicator, value, *base), place)


def _is_section(text: str) -> bool:
    """A number of the Annex, such as “1.2.”, which a browser puts on a line of its own."""
    return bool(re.fullmatch(r"(\d\.)+", text))


def _columns(text: str, position: int | None) -> Iterator[_Column]:
    _, *parts = _NRV.split(text)
    for code, after in zip(parts[::2], parts[1::2], strict=True):
        scale = without_scale(after)[1] if _POWERS.search(after) else None
        yield _Column(indicator_of(code), scale, position if len(parts) == 2 else None)


def _paired(line: _Line) -> list[tuple[_Column, tuple[Cell, Place]]]:
    """Each value with its column: under its header, or else in the only order that fits."""
    by_position = {column.position: column for column in line.columns if column.position}
    positions = [place.column for _, place in line.values]
    if len(positions) < len(line.columns) and by_position.keys() >= set(positions):
        return [(by_position[value[1].column or 0], value) for value in line.values]
    ways = list(_groupings(line.values, len(line.columns))) if len(positions) < 25 else []
    return list(zip(line.columns, ways[0], strict=True)) if len(ways) == 1 else []


def _groupings(values: list[tuple[Cell, Place]], count: int) -> Iterator[list[tuple[Cell, Place]]]:
    """The ways to make `count` numbers of the values, where “1 110,00” may be one or two."""
    if not values or not count:
        yield from [[]] if not values and not count else []
        return
    place = values[0][1]
    for length in range(1, min(3, len(values)) + 1):
        joined = " ".join(text_of(cell) for cell, _ in values[:length])
        if length == 1 or (values[length - 1][1] == place and is_number(joined)):
            first = values[0] if length == 1 else (joined, place)
            yield from ([first, *rest] for rest in _groupings(values[length:], count - 1))


def _mismatch(line: _Line) -> str:
    found = quoted(" ".join(text_of(cell) for cell, _ in line.values[:10]))
    return (
        f"{line.state} should have {counted(len(line.columns), 'value')}, for "
        f"{listed(column.indicator for column in line.columns)}, but has "
        f"{found if line.values else 'none'}. Write n/a where there is no value, and leave out "
        "spaces within numbers."
    )
