"""What a preview shows of a review."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from datasets.changes import Change, Data
from datasets.figures import Figure, Figures, Source
from datasets.models import YearlyReport
from datasets.readers import Reading
from datasets.review import Review
from datasets.tables import Column


@dataclass(slots=True)
class Extent:
    """The years of one state and source, by what would become of them."""

    code: str
    name: str
    source: Source
    new: list[int] = field(default_factory=list)
    changed: list[int] = field(default_factory=list)
    unchanged: list[int] = field(default_factory=list)


def to_compare(state: str, years: Iterable[int]) -> Figures:
    """The accepted figures, or else the waiting ones."""
    reports = YearlyReport.objects.filter(state=state, year__in=years)
    return Figures([*reports.waiting().data(), *reports.accepted().data()])


def figures_of(state: str, year: int) -> Data:
    return {datum.figure: datum for datum in to_compare(state, [year])}


def year_before(state: str, year: int) -> list[Column]:
    data = figures_of(state, year - 1)
    return [Column(str(year - 1), data, "to compare")] if data else []


def extents(review: Review, names: Mapping[str, str]) -> list[Extent]:
    found: dict[tuple[str, Source], Extent] = {}
    for change in (*review.changes, *review.unchanged):
        code, year, source = change.key
        extent = found.setdefault((code, source), Extent(code, names.get(code, code), source))
        if not change.is_new_version:
            extent.unchanged.append(year)
        else:
            (extent.changed if change.base else extent.new).append(year)
    return sorted(found.values(), key=lambda extent: (extent.name, extent.source))


def columns_for(state: str, review: Review, reading: Reading) -> list[Column]:
    """A single year stands beside the one before it, and names the cell of each figure."""
    changes = [each for each in (*review.changes, *review.unchanged) if each.key[0] == state]
    changes.sort(key=lambda change: change.key, reverse=True)
    if len(changes) != 1:
        return [_column(change, _kept(change) | _doubted(change, review)) for change in changes]
    (change,) = changes
    places = ((figure, reading.place_of(datum)) for figure, datum in change.given.items())
    cells = {figure: f"cell {place.cell}" for figure, place in places if place and place.cell}
    notes = cells | _kept(change) | _doubted(change, review)
    return [_column(change, notes), *year_before(state, change.key[1])]


def _column(change: Change, notes: dict[Figure, str]) -> Column:
    _, year, source = change.key
    version = f"version {change.versions.count + 1}" if change.base else "new"
    detail = version if change.is_new_version else "no change"
    if source is Source.EUROSTAT:
        detail = f"Eurostat, {detail}"
    against = change.before if change.base else None
    return Column(str(year), change.after, detail, against=against, notes=notes)


def _kept(change: Change) -> dict[Figure, str]:
    return dict.fromkeys(change.after.keys() - change.given.keys(), "kept")


def _doubted(change: Change, review: Review) -> dict[Figure, str]:
    return {
        finding.figure: f"see {finding.severity.label.lower()}"
        for finding in reversed(review.findings)
        if finding.figure
        and finding.figure in change.after
        and (finding.state, finding.year) == change.key[:2]
    }
