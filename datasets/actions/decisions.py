"""An officer accepts a submitted report, or returns it."""

from collections.abc import Iterable

from django.db import transaction
from django.utils import timezone

from accounts import audit, mail
from accounts.models import User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from datasets.models import YearlyReport
from datasets.models.member_state import lock_states
from datasets.models.yearly_report import ReportStatus, data_of


@transaction.atomic
def accept_report(*, actor: User, report: YearlyReport) -> YearlyReport:
    """From now on its figures count, in place of the version accepted before."""
    require(actor, Role.OFFICER)
    lock_states([report.state_id])
    same = YearlyReport.objects.filter(
        state=report.state_id, year=report.year, source=report.source
    )
    report.lock()
    if report.can_become(ReportStatus.ACCEPTED) and (standing := same.accepted().first()):
        _protect_later_marks(report, standing)
        standing.become(ReportStatus.SUPERSEDED)
    report.become(ReportStatus.ACCEPTED, decided_by=actor, decided_at=timezone.now())
    audit.record(actor, "report.accepted", report, "Accepted the figures.", state=report.state_id)
    _tell_the_nsa(report, "figures_accepted")
    return report


@transaction.atomic
def accept_reports(*, actor: User, reports: Iterable[YearlyReport]) -> list[YearlyReport]:
    """All or none."""
    require(actor, Role.OFFICER)
    reports = list(reports)
    lock_states(report.state_id for report in reports)
    return [accept_report(actor=actor, report=report) for report in reports]


@transaction.atomic
def return_report(*, actor: User, report: YearlyReport, reason: str) -> YearlyReport:
    require(actor, Role.OFFICER)
    reason = require_text(reason, "the reason for returning the report")
    lock_states([report.state_id])
    decision = {"decided_by": actor, "decided_at": timezone.now(), "return_reason": reason}
    report.become(ReportStatus.RETURNED, **decision)
    summary = f"Returned the figures. {reason}"
    audit.record(actor, "report.returned", report, summary, state=report.state_id)
    _tell_the_nsa(report, "figures_returned")
    return report


def _protect_later_marks(report: YearlyReport, standing: YearlyReport) -> None:
    """The submitter answered for the marks that were there, but not for those loaded since."""
    if standing.version < report.version:
        return
    marked = {datum.figure for datum in data_of([standing]) if datum.confidential}
    if marked - {datum.figure for datum in data_of([report]) if datum.confidential}:
        raise Refused(
            f"{report} lacks a confidential mark that version {standing.version} has gained "
            "since. Return the report, so that the NSA can say whether the mark stays."
        )


def _tell_the_nsa(report: YearlyReport, template: str) -> None:
    mail.send(User.objects.reporting_for(report.state_id), template, {"report": report})
