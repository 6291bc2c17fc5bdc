"""How numbers and lists read, the same on every page, in every report and in the terminal.

Only this module rounds.
"""

from collections.abc import Iterable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from itertools import groupby

Number = int | Decimal | Fraction

THOUSANDS = "\N{NARROW NO-BREAK SPACE}"
"""Neither comma nor dot, each of which half of Europe reads as the decimal sign."""

RISK_DIGITS = 4
MOST_NAMED = 6

_BLANK_POINT, _BLANK_DIGIT = "\N{PUNCTUATION SPACE}", "\N{FIGURE SPACE}"


def significant(value: Number, digits: int) -> Decimal:
    """The value to so many significant digits, with halves rounded up as a spreadsheet does."""
    numerator, denominator = value.as_integer_ratio()
    context = Context(prec=digits, rounding=ROUND_HALF_UP)
    return context.divide(Decimal(numerator), Decimal(denominator))


def plain(value: int | Decimal) -> str:
    """For files: every digit, with no exponent, grouping or trailing zeros."""
    return _trimmed(f"{Decimal(value):f}")


def number(value: Number) -> str:
    """A reported figure or an FWSI, in full: 183 149 563.5746."""
    exact = significant(value, 20) if isinstance(value, Fraction) else Decimal(value)
    return _trimmed(f"{exact:,f}").replace(",", THOUSANDS)


def risk(value: Number, digits: int = RISK_DIGITS) -> str:
    """A calculated value, to four significant digits, but never short of its whole part."""
    return number(significant(value, max(digits, len(str(abs(int(value)))))))


def digits_apart(threshold: Number, *values: Number | None) -> int:
    """The digits to show so that no value looks equal to a threshold from which it differs."""
    unequal = [value for value in values if value is not None and value != threshold]
    digits = RISK_DIGITS
    while any(risk(value, digits) == risk(threshold, digits) for value in unequal):
        digits += 1
    return digits


def aligned(column: Iterable[str]) -> list[str]:
    """Numbers padded with blanks, so that their points line up when they are set flush right."""
    decimals = [(text, sum(map(str.isdigit, text.partition(".")[2]))) for text in column]
    most = max((count for _, count in decimals), default=0)
    return [
        text + _BLANK_POINT * (count == 0 < most) + _BLANK_DIGIT * (most - count)
        if text[:1].isdigit()
        else text
        for text, count in decimals
    ]


def percent(share: Number) -> str:
    return f"{risk(Fraction(share) * 100, 6)}%"


def counted(count: int, singular: str, plural: str = "") -> str:
    """1 accident, 7 accidents."""
    return f"{number(count)} {singular if count == 1 else plural or singular + 's'}"


def listed(items: Iterable[object], conjunction: str = "and") -> str:
    """A, B and C."""
    *others, last = [str(item) for item in items] or [""]
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def some_of(items: Sequence[object]) -> str:
    """A, B and 12 more."""
    if len(items) <= MOST_NAMED + 1:
        return listed(items)
    return listed([*items[:MOST_NAMED], f"{number(len(items) - MOST_NAMED)} more"])


def years(values: Iterable[int]) -> str:
    """2012–2014 and 2016."""
    runs = groupby(enumerate(sorted(set(values))), key=lambda pair: pair[1] - pair[0])
    spans = ([year for _, year in run] for _, run in runs)
    return listed(f"{span[0]}–{span[-1]}" if len(span) > 1 else span[0] for span in spans)


def in_sentence(label: str) -> str:
    """A label as it reads in the middle of a sentence."""
    return label[:1].lower() + label[1:]


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text
