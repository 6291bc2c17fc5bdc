"""Numbers as each country writes them. Only 1.234 and 1,234 need the rest of the file."""

import re
from collections import defaultdict
from collections.abc import Hashable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from datasets.findings import quoted
from datasets.formatting import number
from datasets.readers.cells.problems import Undecided, not_a
from datasets.readers.cells.units import without_scale
from datasets.readers.cells.vocabulary import is_plain_unit
from datasets.readers.cells.words import is_missing, squashed
from datasets.readers.grids.grid import Cell
from datasets.readers.options import DecimalSign

_POINT, _COMMA = DecimalSign.POINT, DecimalSign.COMMA
_TIDY = str.maketrans(
    {
        **dict.fromkeys("\xa0\u202f\u2009\u2007\u3000", " "),
        **dict.fromkeys("’‘´`ʼ", "'"),
        **dict.fromkeys("−–", "-"),
        **dict.fromkeys("\u200b\u200e\u200f\u202a\u202c\u202d\u2060"),
        **dict(zip("０１２３４５６７８９．，", "0123456789.,", strict=True)),
    }
)
_SHAPES = {
    sign: re.compile(
        rf"([-+]?) ?([1-9]\d{{0,2}}(?:(?:{group}\d{{3}})+|(?:[ ']\d{{3}})+)|\d*)"
        rf"(?:{point}(\d{{3}}(?: \d{{3}})* \d{{1,3}}|\d*))?([eE][-+]?\d{{1,2}})?",
        re.ASCII,
    )
    for sign, point, group in ((_POINT, r"\.", ","), (_COMMA, ",", r"\."))
}
_WITH_SUFFIX = re.compile(r"([-+]?[\d .,']*\d(?:[eE][-+]?\d+)?|:) ?(\D*)")
_FLAGS = re.compile(r"[(\[]?([bcdeprsuz]{1,3})[)\]]?|\*+|\(\*+\)")
_WITHHELD = ("c", "conf", "confidential")
_LONGEST = 60
_TOO_LARGE = 10**15


@dataclass(frozen=True, slots=True)
class Spelling:
    """What a cell would be under each decimal sign that fits it, and what follows the number."""

    values: dict[DecimalSign, Decimal]
    scale: int | None = None
    flags: str = ""


def says_nothing(cell: Cell | None) -> bool:
    """Missing, with or without a flag that says why."""
    if not isinstance(cell, str) or cell[:1].isdigit():
        return cell is None
    flagged = cell.startswith(":") and _FLAGS.fullmatch(cell[1:].strip())
    return is_missing(cell) or bool(flagged) or squashed(cell) in _WITHHELD


@lru_cache(maxsize=4096)
def spelling(cell: Cell) -> Spelling | None:
    if isinstance(cell, Decimal):
        return Spelling(dict.fromkeys(DecimalSign, cell))
    if not isinstance(cell, str) or len(cell) > _LONGEST:
        return None
    text = re.sub(r'^="(.*)"$|^\'(.*)', r"\1\2", cell.translate(_TIDY)).strip()
    if values := _values(text):
        return Spelling(values)
    found = _WITH_SUFFIX.fullmatch(text)
    if not found or not (values := _values(found[1])):
        return None
    if (flags := _FLAGS.fullmatch(found[2])) and not text[found.end(1)].isalpha():
        return Spelling(values, flags=flags[1] or "")
    unit, scale = without_scale(found[2])
    is_unit = (scale or squashed(unit)) and re.fullmatch(r"[a-z .-]*", unit) and is_plain_unit(unit)
    return Spelling(values, scale) if is_unit else None


def is_number(cell: Cell | None) -> bool:
    return cell is not None and spelling(cell) is not None


@lru_cache(maxsize=4096)
def spelt(cell: Cell) -> Spelling:
    found = spelling(cell)
    if found is None:
        raise not_a("number", cell, "Type the number alone, or leave the cell empty if unknown.")
    if any(abs(value) >= _TOO_LARGE for value in found.values.values()):
        raise not_a("number", cell, "It is far too large: check its digits.")
    return found


def _values(text: str) -> dict[DecimalSign, Decimal]:
    values = {}
    for sign, shape in _SHAPES.items():
        if (found := shape.fullmatch(text)) and (found[2] or found[3]):
            whole, fraction = (re.sub(r"\D", "", part or "") for part in (found[2], found[3]))
            if not (found[4] and whole != found[2]):
                values[sign] = Decimal(f"{found[1]}{whole or 0}.{fraction}{found[4] or ''}") + 0
    return values


class Numbers:
    """Reads the numbers of one file, and learns its decimal sign from those that show it."""

    def __init__(self, told: DecimalSign | None) -> None:
        self.complete = False
        """Whether the whole file has been seen."""
        self.customary: DecimalSign | None = None
        """The sign that the file's format implies, as a comma-separated file does the point."""
        self._told = told and DecimalSign(told)
        self._shown: dict[Hashable, set[DecimalSign]] = defaultdict(set)

    def read(
        self, cell: Cell, series: Hashable, least: int = 0, usual: Decimal | int = 0
    ) -> Decimal:
        """A value under `least` is so unlikely that only the same series can vouch for it.

        One under `usual` is not taken on the strength of the file's format alone.
        """
        values = spelt(cell).values
        if len(values) == 1:
            self._shown[series].update(values)
        if len(set(values.values())) == 1:
            return next(iter(values.values()))
        if self._told:
            return values[self._told]
        if self.complete and (sign := self._sign(values, series, least, usual)):
            return values[sign]
        raise _undecided(cell, values)

    def _sign(
        self, values: dict[DecimalSign, Decimal], series: Hashable, least: int, usual: Decimal | int
    ) -> DecimalSign | None:
        if len(self._shown[series]) == 1:
            return next(iter(self._shown[series]))
        signs = set().union(*self._shown.values())
        if not signs and self.customary and usual <= values[self.customary] == min(values.values()):
            signs = {self.customary}
        sign = signs.pop() if len(signs) == 1 else None
        return sign if sign and abs(values[sign]) >= least else None


def _undecided(cell: Cell, values: dict[DecimalSign, Decimal]) -> Undecided:
    small, large = sorted(values.values(), key=abs)
    message = (
        f"{quoted(cell)} could be {number(small)} or {number(large)}, and the file does not settle "
        "which. Say which decimal sign it uses, or write its numbers without thousands separators."
    )
    choices = tuple(
        (sign.value, f"Decimal {sign.value}: {quoted(cell)} is {_unmistakable(value)}")
        for sign, value in values.items()
    )
    return Undecided("ambiguous_number", message, "decimal", choices)


def _unmistakable(value: Decimal) -> str:
    """To someone who writes thousands with a dot, “is 9.824” alone would mean 9 824."""
    about = f", or about {number(round(value))}" if value != round(value) else ""
    return f"{number(value)}{about}"
