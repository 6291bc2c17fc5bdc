"""Storing new versions, however they came. The caller holds the states' locks."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from accounts import audit
from accounts.models import AuditEvent, User
from datasets.changes import Change
from datasets.findings import Finding
from datasets.models import MemberState, ReportedFigure, YearlyReport
from datasets.models.yearly_report import ReportStatus

BATCH = 2000

Answer = tuple[Finding, str]
"""A warning and the comment on it."""


def store_versions(
    changes: Sequence[Change],
    states: Mapping[str, MemberState],
    status: ReportStatus,
    reason: str,
    answers: Iterable[Answer],
    **fields: Any,
) -> list[YearlyReport]:
    """Each supersedes the version that had this status."""
    accepted = status is ReportStatus.ACCEPTED
    replaced = (c.versions.accepted if accepted else c.versions.waiting for c in changes)
    keys = [version.report.pk for version in replaced if version]
    for start in range(0, len(keys), BATCH):
        batch = YearlyReport.objects.filter(pk__in=keys[start : start + BATCH])
        batch.update(status=ReportStatus.SUPERSEDED)
    comments = _comments_by_state(answers, {change.key[:2] for change in changes})
    reports = [
        YearlyReport(
            state=states[state],
            year=year,
            source=source,
            version=change.versions.count + 1,
            status=status,
            reason=reason if change.versions.count else "",
            comments=[c for about, c in comments[state] + comments[None] if about in (year, None)],
            **fields,
        )
        for change in changes
        for state, year, source in [change.key]
    ]
    YearlyReport.objects.bulk_create(reports, BATCH)
    ReportedFigure.objects.bulk_create(_figures(reports, changes), BATCH)
    return reports


def record_each(actor: User, action: str, reports: Iterable[YearlyReport], summary: str) -> None:
    events = (audit.event(actor, action, each, summary, state=each.state_id) for each in reports)
    AuditEvent.objects.bulk_create(events, BATCH)


def _comments_by_state(
    answers: Iterable[Answer], stored: set[tuple[str, int]]
) -> defaultdict[str | None, list[tuple[int | None, dict[str, str]]]]:
    """Each with its year, or with None if that has no new version to keep it."""
    found = defaultdict(list)
    for warning, comment in answers:
        if warning.code == "uncertain_encoding":
            continue  # It can quote an accident's description, which must stay erasable.
        year = warning.year if (warning.state, warning.year) in stored else None
        found[warning.state].append((year, {"warning": warning.message, "comment": comment}))
    return found


def _figures(reports: Sequence[YearlyReport], changes: Sequence[Change]) -> list[ReportedFigure]:
    return [
        ReportedFigure(
            report_id=report.pk,
            figure=datum.figure,
            value=datum.value,
            flags=datum.flags,
            confidential=datum.confidential,
        )
        for report, change in zip(reports, changes, strict=True)
        for datum in change.after.values()
    ]
