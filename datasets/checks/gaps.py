"""Missing figures, told in few warnings: a bulk load has thousands of gaps, in few patterns."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from datasets.checks.scope import Scope
from datasets.checks.topics import advised
from datasets.figures import GROUPS_OF, Figure, Source
from datasets.findings import Finding, Severity
from datasets.formatting import in_sentence, listed, years

_Gap = tuple[int, Figure]
_MANY_STATES = 3
_MOST_NAMED = 8
_FIRST_BASE_YEAR = 2004


def check(scope: Scope) -> Iterator[Finding]:
    gaps, covered = _gaps(scope)
    lacking = Counter(gap for own in gaps.values() for gap in own)
    shared = {gap for gap, count in lacking.items() if _MANY_STATES <= count == covered[gap[0]]}
    if shared:
        yield _warning(scope, None, shared)
    for state, own in gaps.items():
        lacks = Counter(year for year, _ in own)
        kinds = defaultdict(list)
        for year, figure in (gap for gap in own if gap not in shared):
            kinds["year" if lacks[year] == len(Figure) else figure.is_count].append((year, figure))
        yield from (_warning(scope, state, each) for each in kinds.values())


def _gaps(scope: Scope) -> tuple[dict[str, list[_Gap]], dict[int, int]]:
    """Each state's gaps from its first new year to its last, and how many states each year has."""
    spans: dict[str, range] = {}
    for state, year in scope.given.state_years:
        spans[state] = range(spans[state].start if state in spans else year, year + 1)
    given = {datum.figure for datum in scope.given}
    expected = [figure for figure in Figure if scope.source is Source.NSA or figure in given]
    gaps: dict[str, list[_Gap]] = defaultdict(list)
    covered: dict[int, int] = defaultdict(int)
    for state, span in spans.items():
        for year in span:
            covered[year] += 1
            gaps[state] += [(year, f) for f in expected if _is_gap(scope, state, year, f)]
    return _within_series(scope, gaps) if scope.source is Source.EUROSTAT else gaps, covered


def _is_gap(scope: Scope, state: str, year: int, figure: Figure) -> bool:
    if scope.has(state, year, figure) or not scope.uses(state, year, figure):
        return False
    return figure not in GROUPS_OF or not all(scope.has(state, year, f) for f in GROUPS_OF[figure])


def _within_series(scope: Scope, gaps: dict[str, list[_Gap]]) -> dict[str, list[_Gap]]:
    """Eurostat's datasets begin in different decades, so the years before each are no gaps."""
    first: dict[tuple[str, Figure], int] = {}
    for datum in scope.given:
        first.setdefault((datum.state, datum.figure), max(datum.year, _FIRST_BASE_YEAR))
    return {
        state: [(year, f) for year, f in own if year >= first.get((state, f), year + 1)]
        for state, own in gaps.items()
    }


def _warning(scope: Scope, state: str | None, gaps: Iterable[_Gap]) -> Finding:
    by_figure: dict[Figure, list[int]] = {figure: [] for figure in Figure}
    for year, figure in gaps:
        by_figure[figure].append(year)
    by_years: dict[str, list[Figure]] = defaultdict(list)
    for figure in filter(by_figure.get, Figure):
        by_years[years(by_figure[figure])].append(figure)
    lacks = "; ".join(f"{_named(figures)} for {span}" for span, figures in by_years.items())
    first = next(filter(by_figure.get, Figure))
    year = max(by_figure[first])
    message = advised("gap", f"{state or 'Every state'} lacks {lacks}.")
    place = scope.reading.place_for(state, year, first) if state else None
    return Finding(Severity.WARNING, "gap", message, place, state, year, first)


def _named(figures: list[Figure]) -> str:
    if len(figures) == len(Figure):
        return "all figures"
    if len(figures) > _MOST_NAMED:
        named = ", ".join(in_sentence(figure.label) for figure in figures[:3])
        return f"{named} and {len(figures) - 3} more figures"
    return listed(in_sentence(figure.label) for figure in figures)
