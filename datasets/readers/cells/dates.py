"""Years and days as each country writes them. Only 03/04/2023 needs the rest of the file."""

import calendar
import re
from datetime import date, timedelta
from functools import cache, lru_cache

from datasets.findings import quoted
from datasets.readers.cells.countries import LANGUAGES
from datasets.readers.cells.problems import BadCell, Undecided, not_a
from datasets.readers.cells.words import folded
from datasets.readers.grids.grid import Cell, text_of
from datasets.readers.options import DateOrder

_YEAR = re.compile(
    r"'?(19|2[ .,']?\d)(\d\d)(?:[.,]0*)? ?"
    r"(?:\(?(?:[per]|prov\.?|provisional|final|revised)\)?|[rmг]\.)?"
)
_TIME = re.compile(
    r"[t ,]+\d{1,2}[:h]\d\d(:\d\d([.,]\d+)?)? ?([ap]m)? ?(z|utc|[-+]\d\d(:?\d\d)?)?$"
)
_SERIALS = range(32_874, 80_000)
"""From 1990 on, so that a mistyped year such as 20231 is no day in 1955."""
_ADVICE = "Write it as 2023-02-28, or give just the year."


def from_serial(serial: float, from_1904: bool = False) -> date | None:
    """A spreadsheet stores a day as a count of days. A small one is a year in a date's format."""
    start = date(1904, 1, 1) if from_1904 else date(1899, 12, 30)
    return start + timedelta(int(serial)) if 10_000 < serial < 1_000_000 else None


@lru_cache(maxsize=4096)
def as_year(cell: Cell | None) -> int | None:
    """A year, also where a spreadsheet has made it 2,023 or 1 January 2023."""
    text = folded(text_of(cell))
    found = _YEAR.fullmatch(text) or re.fullmatch(r"(19[5-9]|2\d\d)(\d)-(?:01-01|12-31)", text)
    return int(re.sub(r"\D", "", found[1]) + found[2]) if found else None


def year_of(cell: Cell) -> int:
    if (year := as_year(cell)) is None:
        raise not_a("year", cell, "Give one calendar year in four digits, such as 2023.")
    return year


class Dates:
    """Reads the dates of one file, and learns their order from those that show it."""

    def __init__(self, told: DateOrder | None) -> None:
        self.complete = False
        """Whether the whole file has been seen."""
        self._told = told and DateOrder(told)
        self._shown: set[DateOrder] = set()

    def read(self, cell: Cell) -> tuple[int, date | None]:
        """The year and, if the cell gives it, the day."""
        text = _TIME.sub("", folded(text_of(cell)))
        if _YEAR.fullmatch(text):
            return year_of(text), None
        try:
            day = cell if isinstance(cell, date) else self._day(text)
        except (ValueError, OverflowError):
            day = None
        if day and day.year > 1905:  # Earlier, it is a year that was formatted as a date.
            return day.year, day
        raise not_a("date", cell, _ADVICE)

    def _day(self, text: str) -> date | None:
        if (serial := re.fullmatch(r"(\d{5})([.,]\d+)?", text)) and int(serial[1]) in _SERIALS:
            return from_serial(int(serial[1]))
        if re.fullmatch(r"\d{8}", text):
            return date.fromisoformat(text)
        numbers = re.findall(r"\d+", text)
        if len(numbers) == 2 and (month := _month(text)):
            day, year = reversed(numbers) if len(numbers[0]) == 4 else numbers
            return date(_in_full(year), month, int(day))
        if len(numbers) != 3 or re.search(r"[^\W\d]{2}", text):
            return None
        if len(numbers[0]) == 4:
            return date(*map(int, numbers))
        return self._ordered(text, int(numbers[0]), int(numbers[1]), _in_full(numbers[2]))

    def _ordered(self, text: str, first: int, second: int, year: int) -> date:
        if "." in text and self._told is not DateOrder.MONTH_FIRST:
            return date(year, second, first)  # Nobody who writes dots puts the month first.
        if first > 12 or second > 12 or first == second:
            if first != second:
                self._shown.add(DateOrder.DAY_FIRST if first > 12 else DateOrder.MONTH_FIRST)
            return date(year, min(first, second), max(first, second))
        days = {
            DateOrder.DAY_FIRST: date(year, second, first),
            DateOrder.MONTH_FIRST: date(year, first, second),
        }
        if self._told:
            return days[self._told]
        if self.complete and len(self._shown) == 1:
            return days[next(iter(self._shown))]
        raise _undecided(text, days)


def _in_full(year: str) -> int:
    if len(year) not in (2, 4):
        raise ValueError(year)
    return int(year) if len(year) == 4 else int(year) + (2000 if int(year) < 70 else 1900)


def _month(text: str) -> int | None:
    """The one month that a word names. “Listopad” is two, in Polish and in Croatian."""
    words = re.findall(r"[^\W\d]{3,}", text)
    for languages in (("en",), LANGUAGES):
        if months := {month for word in words for month in _months(languages).get(word, ())}:
            return months.pop() if len(months) == 1 else None
    return None


@cache
def _months(languages: tuple[str, ...]) -> dict[str, set[int]]:
    from babel import Locale

    months: dict[str, set[int]] = {"sept": {9}}
    for language in languages:
        for widths in Locale(language).months.values():
            for month, name in (*widths["wide"].items(), *widths["abbreviated"].items()):
                months.setdefault(folded(name).rstrip("."), set()).add(month)
    return months


def _undecided(text: str, days: dict[DateOrder, date]) -> BadCell:
    spelt = {order: f"{d.day} {calendar.month_name[d.month]} {d.year}" for order, d in days.items()}
    message = (
        f"{quoted(text)} could be {' or '.join(spelt.values())}, and the file does not settle "
        "which. Say whether the day or the month comes first, or write dates as 2023-02-28."
    )
    choices = tuple((order.value, f"{quoted(text)} is {day}") for order, day in spelt.items())
    return Undecided("ambiguous_date", message, "date_order", choices)
