"""What new figures would change, set against the versions on record."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto

from datasets.figures import Datum, Figure, Source
from datasets.models import YearlyReport
from datasets.models.yearly_report import ReportStatus, data_by_report

Key = tuple[str, int, Source]
Data = Mapping[Figure, Datum]


class Mode(Enum):
    """How new figures meet the version before."""

    REPLACE = auto()
    """They are the whole new version, as from the form."""
    AMEND = auto()
    """What they leave out is carried over from the version last submitted."""
    LOAD = auto()
    """What they leave out is carried over from the accepted version."""


@dataclass(frozen=True, slots=True)
class Version:
    report: YearlyReport
    data: Data


@dataclass(slots=True)
class Versions:
    """Those of one state, year and source. `current` is the waiting one, or else the newest."""

    count: int = 0
    accepted: Version | None = None
    current: Version | None = None

    @property
    def waiting(self) -> Version | None:
        is_waiting = self.current and self.current.report.status == ReportStatus.SUBMITTED
        return self.current if is_waiting else None

    @property
    def confidential(self) -> set[Figure]:
        versions = filter(None, (self.accepted, self.current))
        return {d.figure for version in versions for d in version.data.values() if d.confidential}


@dataclass(frozen=True, slots=True)
class Change:
    key: Key
    versions: Versions
    base: Version | None
    given: Data
    after: Data

    @property
    def before(self) -> Data:
        return self.base.data if self.base else {}

    @property
    def is_new_version(self) -> bool:
        """Returned figures can be sent again as they were, with a reason."""
        returned = self.base is not None and self.base.report.status == ReportStatus.RETURNED
        return returned or self.after != self.before


def versions_of(states: Iterable[str], year: int | None = None) -> defaultdict[Key, Versions]:
    reports = YearlyReport.objects.filter(state__in=set(states))
    if year is not None:
        reports = reports.filter(year=year)
    data = data_by_report(reports.exclude(status=ReportStatus.SUPERSEDED).values("pk"))
    found: defaultdict[Key, Versions] = defaultdict(Versions)
    for report in reports.order_by("version"):
        versions = found[report.state_id, report.year, Source(report.source)]
        versions.count = report.version
        if report.status == ReportStatus.ACCEPTED:
            versions.accepted = Version(report, data[report.pk])
        if report.status != ReportStatus.SUPERSEDED and not versions.waiting:
            versions.current = Version(report, data[report.pk])
    return found


def changes_of(data: Iterable[Datum], known: Mapping[Key, Versions], mode: Mode) -> list[Change]:
    """One for each state, year and source, whether or not it makes a new version."""
    groups: defaultdict[Key, dict[Figure, Datum]] = defaultdict(dict)
    for datum in data:
        groups[datum.state, datum.year, datum.source][datum.figure] = datum
    return [_change(key, groups[key], known.get(key, Versions()), mode) for key in sorted(groups)]


def _change(key: Key, given: Data, versions: Versions, mode: Mode) -> Change:
    base = versions.accepted if mode is Mode.LOAD else versions.current
    if mode is Mode.REPLACE:
        return Change(key, versions, base, given, after=given)
    after = {**(base.data if base else {}), **given}
    for figure in versions.confidential & set(given):
        after[figure] = replace(given[figure], confidential=True)
    return Change(key, versions, base, given, after)
