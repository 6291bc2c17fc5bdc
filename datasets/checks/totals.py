"""Figures of one year that must fit together."""

from collections.abc import Iterator

from datasets.checks.scope import Scope, Uses, about
from datasets.figures import GROUPS, GROUPS_OF, Datum, Figure, Figures
from datasets.findings import Finding, Severity
from datasets.formatting import in_sentence, number, years
from datasets.readers import Reading

_CASUALTIES = [each for total, groups in GROUPS_OF.items() for each in (total, *groups)]
_PARTS = {
    **GROUPS_OF,
    Figure.ACCIDENTS: [Figure.CROSSING_ACCIDENTS, Figure.ROLLING_STOCK_ACCIDENTS],
}
_AT_MOST = (
    (Figure.PASSENGER_TRAIN_KM, Figure.TRAIN_KM, "passenger_trains_above_all"),
    (Figure.PASSENGER_TRAIN_KM, Figure.PASSENGER_KM, "empty_trains"),
)


def check(scope: Scope) -> Iterator[Finding]:
    years_of: dict[str, list[int]] = {}
    for state, year in scope.new.state_years:
        years_of.setdefault(state, []).append(year)
        for total in _PARTS:
            yield from _against_parts(scope, state, year, total)
    for state, own in years_of.items():
        yield from _casualties_without_accidents(scope, state, own)
        for rule in _AT_MOST:
            yield from _above(scope, state, own, *rule)


def _against_parts(scope: Scope, state: str, year: int, figure: Figure) -> Iterator[Finding]:
    total = scope.own(state, year, figure) if scope.uses(state, year, figure) else None
    parts = [part for each in _PARTS[figure] if (part := scope.own(state, year, each))]
    if not total or not (given := list(filter(scope.is_new, (total, *parts)))):
        return
    new = next(filter(scope.reading.place_of, given), given[0])
    added, message = sum(part.value for part in parts), _beside_parts(total, parts)
    if scope.reading.place_of(new) and not scope.reading.place_of(total):
        message += " The file does not give that total, so the one on record counts."
    if total.value < added:
        advice = "A total cannot be below its parts: correct one or the other."
        yield scope.error("total_below_parts", f"{message} {advice}", new)
    elif total.value > added and len(parts) == len(GROUPS):
        yield scope.warning("total_above_parts", message, new)


def across_sources(reading: Reading, figures: Figures, uses: Uses) -> Iterator[Finding]:
    """Eurostat's figures fill an NSA's gaps, so a total and its parts can be of both."""
    new = set(reading.data)
    for state, year in sorted({(datum.state, datum.year) for datum in new}):
        for figure, names in _PARTS.items():
            total = figures.datum(state, year, figure) if uses(state, year, figure) else None
            parts = [part for name in names if (part := figures.datum(state, year, name))]
            if not total or all(part.source is total.source for part in parts):
                continue
            given = new.intersection((total, *parts))
            if given and total.value < sum(part.value for part in parts):
                message = (
                    f"{_beside_parts(total, parts)} Some of these are the NSA’s figures and some "
                    "Eurostat’s. Give the NSA’s own for all of them."
                )
                datum = next(each for each in (total, *parts) if each in given)
                yield about(reading, datum, Severity.WARNING, "sources_at_odds", message)


def _beside_parts(total: Datum, parts: list[Datum]) -> str:
    whose = "the groups" if total.figure in GROUPS_OF else "those at level crossings and to persons"
    return (
        f"{total.state} {total.year}: the figure for {in_sentence(total.figure.label)} is "
        f"{number(total.value)}, but {whose} add up to {number(sum(p.value for p in parts))}."
    )


def _casualties_without_accidents(scope: Scope, state: str, own: list[int]) -> Iterator[Finding]:
    cases = [
        accidents
        for year in own
        if (accidents := scope.new.datum(state, year, Figure.ACCIDENTS))
        and not accidents.value
        and any(found.value for each in _CASUALTIES if (found := scope.own(state, year, each)))
    ]
    if cases:
        when = years(datum.year for datum in cases)
        message = f"{state} has casualties but no significant accidents in {when}."
        yield scope.warning("no_accidents", message, cases[-1])


def _above(
    scope: Scope, state: str, own: list[int], part: Figure, whole: Figure, code: str
) -> Iterator[Finding]:
    """One warning for all of a state's years."""
    cases: list[tuple[Datum, Datum]] = []
    for year in own:
        less, more = (scope.known.datum(state, year, figure) for figure in (part, whole))
        if less and more and less.value > more.value and (scope.is_new(less) or scope.is_new(more)):
            cases.append((less, more))
    if cases:
        less, more = cases[-1]
        when = f" in {less.year}" if len(cases) > 1 else ""
        message = (
            f"{state} {years(datum.year for datum, _ in cases)}: {in_sentence(part.label)} exceeds "
            f"{in_sentence(whole.label)} ({number(less.value)} against {number(more.value)}{when})."
        )
        yield scope.warning(code, message, less if scope.is_new(less) else more)
