"""Each figure by itself."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date

from datasets.checks.scope import about, error_for
from datasets.figures import TRAFFIC, Datum, Figure
from datasets.findings import Finding, Severity
from datasets.formatting import in_sentence, number, years
from datasets.readers import Reading
from datasets.readers.layouts.figures import LEAST_NETWORK

LEAST_TRAFFIC = 100_000
_MOST = {
    Figure.TRAIN_KM: 5 * 10**9,
    Figure.PASSENGER_TRAIN_KM: 5 * 10**9,
    Figure.PASSENGER_KM: 500 * 10**9,
    Figure.TRACK_KM: 300_000,
    Figure.LEVEL_CROSSINGS: 100_000,
}
_MOST_CASUALTIES = 5_000
"""These bounds are several times what the Union's largest railways report."""


def is_impossible(datum: Datum) -> bool:
    return datum.value < 0 or _is_fractional(datum) or _is_too_small(datum)


def check(reading: Reading, today: date) -> Iterator[Finding]:
    doubtful: dict[tuple[str, str, Figure, str], list[Datum]] = defaultdict(list)
    for datum in reading.data:
        if datum.value < 0:
            message = f"{_named(datum)} is {number(datum.value)}. It cannot be negative."
            yield about(reading, datum, Severity.ERROR, "negative", message)
        elif _is_fractional(datum):
            message = f"{_named(datum)} is {number(datum.value)}. Give a whole number."
            yield about(reading, datum, Severity.ERROR, "fractional", message)
        elif code := _doubt(datum):
            doubtful[code, datum.state, datum.figure, datum.source].append(datum)
    for (code, *_), data in doubtful.items():
        yield _doubted(reading, code, data)
    yield from _unfinished_years(reading, today)


def _is_fractional(datum: Datum) -> bool:
    return datum.figure.is_count and datum.value != int(datum.value)


def _is_too_small(datum: Datum) -> bool:
    return datum.figure in TRAFFIC and 0 < datum.value < LEAST_TRAFFIC


def _doubt(datum: Datum) -> str:
    if _is_too_small(datum):
        return "too_small"
    if datum.value > _MOST.get(datum.figure, _MOST_CASUALTIES):
        return "too_large"
    if datum.figure is Figure.TRACK_KM and 0 < datum.value < LEAST_NETWORK:
        return "small_network"
    return "zero_base" if datum.value == 0 and not datum.figure.is_count else ""


def _doubted(reading: Reading, code: str, data: list[Datum]) -> Finding:
    """A wrong unit affects every year, and is told once."""
    first, *others = data
    in_header = f", or name the unit in its header, as in “{first.figure.label} (million)”"
    other_way = in_header if reading.place_of(first) else ""
    advice = {
        "too_small": f"Is this in millions? Give it in kilometres{other_way}.",
        "too_large": "No state comes near that. Check its unit and decimal sign.",
        "small_network": "No state has so little. Check its unit and decimal sign.",
        "zero_base": "No risk can be calculated from that. If it is unknown, leave it empty.",
    }[code]
    also = f" The same goes for {years(datum.year for datum in others)}." if others else ""
    severity = error_for(first.source) if code == "too_small" else Severity.WARNING
    message = f"{_named(first)} is {number(first.value)}. {advice}{also}"
    return about(reading, first, severity, code, message)


def _unfinished_years(reading: Reading, today: date) -> Iterator[Finding]:
    late = {(d.state, d.year): d for d in reversed(reading.data) if d.year >= today.year}
    for (state, year), datum in sorted(late.items()):
        if year > today.year:
            message = f"{state} {year} is in the future. Correct the year."
            yield about(reading, datum, Severity.ERROR, "future_year", message)
        else:
            message = f"{state} {year}: the year is not over, so its figures cannot be complete."
            yield about(reading, datum, Severity.WARNING, "unfinished_year", message)


def _named(datum: Datum) -> str:
    return f"{datum.state} {datum.year}: the figure for {in_sentence(datum.figure.label)}"
