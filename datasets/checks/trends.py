"""Figures against the state's other years."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby
from math import sqrt
from statistics import median

from datasets.checks.scope import Scope
from datasets.figures import Datum, Figure
from datasets.findings import Finding, Severity
from datasets.formatting import in_sentence, listed, number

_STEADY = {
    Figure.TRAIN_KM: Decimal("1.3"),
    Figure.PASSENGER_TRAIN_KM: Decimal("1.45"),
    Figure.PASSENGER_KM: Decimal("1.45"),
    Figure.TRACK_KM: Decimal("1.2"),
    Figure.LEVEL_CROSSINGS: Decimal("1.2"),
}
"""The factor by which each may rise or fall from one reported year to the next."""
_REACH = 5
_MANY_STATES = 5
_SHARED_FACTOR = 3

_LEAST_HISTORY = 3
_FAR = 2.5
"""Between square roots, in which a Poisson count has a standard deviation of about a half."""


@dataclass(frozen=True, slots=True)
class _Jump:
    before: Datum
    after: Datum

    @property
    def factor(self) -> Decimal:
        low, high = sorted((self.before.value, self.after.value))
        return high / low

    @property
    def verb(self) -> str:
        return "rises" if self.after.value > self.before.value else "falls"


def check(scope: Scope) -> Iterator[Finding]:
    yield from _jumps(scope)
    yield from _outliers(scope)


def _jumps(scope: Scope) -> Iterator[Finding]:
    """What many states share in one year, as in a pandemic, is told once."""
    pairs = dict.fromkeys(
        jump for d in scope.new if d.figure in _STEADY for jump in _steps(scope, d)
    )
    alike = defaultdict(list)
    for jump in pairs:
        figure, moderate = jump.after.figure, jump.factor < _SHARED_FACTOR
        if jump.factor > _STEADY[figure]:
            alike[figure, jump.after.year, jump.verb, moderate].append(jump)
    for (figure, year, verb, moderate), jumps in alike.items():
        if moderate and len(jumps) >= _MANY_STATES:
            states = listed(f"{jump.after.state} ({_change(jump)})" for jump in jumps)
            message = f"{figure.label} {verb} sharply in {year} in {states}. Check that this is so."
            yield Finding(Severity.WARNING, "jump", message, None, None, year, figure)
        else:
            yield from (_jumped(scope, jump) for jump in jumps)


def _steps(scope: Scope, datum: Datum) -> Iterator[_Jump]:
    for direction in (-1, 1) if datum.value else ():
        around = (scope.beside(datum, direction * distance) for distance in range(1, _REACH + 1))
        if nearest := next((other for other in around if other and other.value), None):
            yield _Jump(nearest, datum) if direction < 0 else _Jump(datum, nearest)


def _change(jump: _Jump) -> str:
    """Neither figure is zero, so a fall never reads as 100%."""
    percent = max(round(100 * (jump.after.value / jump.before.value - 1)), -99)
    return f"{'+' if percent > 0 else '−'}{number(abs(percent))}%"


def _jumped(scope: Scope, jump: _Jump) -> Finding:
    before, after = jump.before, jump.after
    message = (
        f"{after.state} {after.year}: {in_sentence(after.figure.label)} jumps from "
        f"{number(before.value)} in {before.year} to {number(after.value)} ({_change(jump)})."
    )
    return scope.warning("jump", message, after if scope.is_new(after) else before)


def _outliers(scope: Scope) -> Iterator[Finding]:
    """One warning for each state, since one bad accident shows in several counts."""
    counts: dict[tuple[str, Figure], dict[int, int]] = defaultdict(dict)
    for datum in scope.known:
        counts[datum.state, datum.figure][datum.year] = int(datum.value)
    found: dict[str, list[tuple[Datum, str]]] = defaultdict(list)
    for datum in (datum for datum in scope.new if datum.figure not in _STEADY):
        if usual := _usual_range_if_far(datum, counts[datum.state, datum.figure]):
            text = f"{in_sentence(datum.figure.label)} {number(datum.value)} (usually {usual})"
            found[datum.state].append((datum, text))
    for state, cases in found.items():
        by_year = groupby(cases, key=lambda case: case[0].year)
        told = "; ".join(f"in {year}, {listed(text for _, text in own)}" for year, own in by_year)
        message = f"{state} has counts far outside those of its other years: {told}."
        yield scope.warning("outlier", message, max(cases, key=lambda case: case[0].year)[0])


def _usual_range_if_far(datum: Datum, by_year: dict[int, int]) -> str:
    around = range(datum.year - _REACH, datum.year + _REACH + 1)
    others = [by_year[year] for year in around if year != datum.year and year in by_year]
    if len(others) < _LEAST_HISTORY or min(others) <= 2 * datum.value <= 4 * max(others):
        return ""
    if abs(sqrt(datum.value) - sqrt(max(median(others), 0))) <= _FAR:
        return ""
    return " to ".join(map(number, sorted({min(others), max(others)})))
