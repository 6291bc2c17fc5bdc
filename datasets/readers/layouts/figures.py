"""Turning a cell into a figure, whichever layout it stands in."""

import re
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from datasets.figures import TRAFFIC, Datum, Figure, Source
from datasets.findings import Finding, Place, Severity, quoted
from datasets.formatting import in_sentence, listed
from datasets.readers.cells.numbers import Spelling, says_nothing, spelt
from datasets.readers.cells.problems import BadCell
from datasets.readers.columns import Measure, Part
from datasets.readers.grids.grid import Cell
from datasets.readers.intake import Intake

LEAST_NETWORK = 100
"""With fewer track-km or level crossings, “9.824” is too likely to mean 9 824 to be assumed."""

_USUAL_TRAFFIC: dict[Measure, Decimal] = {
    Figure.TRAIN_KM: Decimal(10**6),
    Figure.PASSENGER_TRAIN_KM: Decimal(10**6),
    Figure.PASSENGER_KM: Decimal(150 * 10**6),
}
"""With less, “74.400” million passenger-km may well mean 74 400, even between commas."""

CONFIDENTIAL_ONLY = f"Only {listed(in_sentence(f.label) for f in TRAFFIC)} can be confidential."

_ROUNDED = re.compile(r"\d[.,]\d{1,5}E\+\d\d")


class Entry(NamedTuple):
    state: str
    year: int
    measure: Measure
    cell: Cell | None
    scale: int | None = None
    confidential: bool = False


class FigureIntake:
    def __init__(self, intake: Intake) -> None:
        self._intake = intake
        self._seen: set[Entry] = set()
        self._parts: dict[tuple[str, int, Figure], dict[Part, tuple[Decimal, Place]]] = {}

    def add(self, entry: Entry, place: Place, year_column: int | None) -> None:
        if entry in self._seen:
            return
        if (cell := entry.cell) is None or says_nothing(cell):
            self._intake.blank(entry.state, entry.year, entry.measure, place, entry.confidential)
        elif entry.year > self._intake.today.year:
            self._intake.future(entry.year, replace(place, column=year_column, header=""))
        else:
            self._seen.add(entry)
            self._intake.attempt(place, lambda: self._read(entry, cell, place))

    def finish(self) -> None:
        """Add up the two parts of “others”. One alone is not their total."""
        given = {(d.state, d.year, d.figure) for d in self._intake.reading.data}
        for (state, year, whole), parts in self._parts.items():
            values, places = zip(*parts.values(), strict=True)
            if len(parts) == 2:
                self._intake.add(Datum(state, year, whole, sum(values, Decimal())), places[0])
            elif (state, year, whole) not in given:
                message = (
                    f"{state} {year} gives only one part of {in_sentence(whole.label)}, which "
                    "therefore counts as missing. Give both those at a platform and those not."
                )
                about = (places[0], state, year, whole)
                self._intake.report(Finding(Severity.WARNING, "half_of_others", message, *about))

    def _read(self, entry: Entry, cell: Cell, place: Place) -> None:
        spelling = spelt(cell)
        value, flags = self._value(entry, cell, spelling), spelling.flags
        self._warn_if_rounded(entry, place)
        if isinstance(entry.measure, Part):
            return self._add_part(entry, entry.measure, value, place)
        confidential = entry.confidential or "c" in flags
        if confidential and entry.measure not in TRAFFIC:
            raise BadCell("not_confidential", f"{CONFIDENTIAL_ONLY} Remove the mark.")
        datum = Datum(
            entry.state, entry.year, entry.measure, value, Source.NSA, flags, confidential
        )
        return self._intake.add(datum, place)

    def _value(self, entry: Entry, cell: Cell, spelling: Spelling) -> Decimal:
        if entry.scale and spelling.scale not in (None, entry.scale):
            raise BadCell("two_units", f"{quoted(cell)} has another unit than its heading.")
        scale = spelling.scale or entry.scale or 0
        if entry.measure is Figure.LEVEL_CROSSINGS and not scale:
            whole = {value for value in spelling.values.values() if value == int(value)}
            if len(whole) == 1:  # 3.456 crossings can only be 3 456.
                return scaled(whole.pop(), 0)
        is_network = entry.measure in (Figure.TRACK_KM, Figure.LEVEL_CROSSINGS) and not scale
        least = LEAST_NETWORK if is_network else 0
        usual = _USUAL_TRAFFIC.get(entry.measure, Decimal()).scaleb(-scale) if scale else 0
        return scaled(self._intake.numbers.read(cell, entry.measure, least, usual), scale)

    def _warn_if_rounded(self, entry: Entry, place: Place) -> None:
        if isinstance(entry.cell, str) and _ROUNDED.fullmatch(entry.cell):
            message = (
                f"{quoted(entry.cell)} looks rounded by a spreadsheet. To keep every digit, widen "
                "the column and format it as a number before saving, or send the workbook itself."
            )
            self._intake.warn("rounded", message, place, once_for=entry.measure)

    def _add_part(self, entry: Entry, part: Part, value: Decimal, place: Place) -> None:
        if value < 0 or value != int(value):
            raise BadCell("not_a_count", f"{part.label} must be a whole number, 0 or more.")
        parts = self._parts.setdefault((entry.state, entry.year, part.whole), {})
        earlier, where = parts.setdefault(part, (value, place))
        if earlier != value:
            raise BadCell(
                "conflict",
                f"{entry.state} {entry.year} has two values for {in_sentence(part.label)}: "
                f"{value} here and {earlier} in {where}. Keep only the right one.",
            )


def scaled(value: Decimal, power: int) -> Decimal:
    """In plain units, and written without an exponent or needless zeros."""
    return Decimal(f"{value.scaleb(power).normalize():f}")
