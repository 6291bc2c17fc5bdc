"""One version of a year's figures: the NSA's receipt, and the officer's decision."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import attempt, posted
from accounts.models import User
from accounts.roles import AGENCY_AND_NSAS, Role
from datasets.actions.decisions import accept_report, return_report
from datasets.figures import Source
from datasets.forms.submitting import ReturnForm
from datasets.models import Upload, YearlyReport
from datasets.models.yearly_report import ReportStatus, data_by_report
from datasets.previews import year_before
from datasets.tables import Column
from datasets.views.lookups import visible


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def report(request: UserRequest, pk: int) -> HttpResponse:
    user = request.user
    report = _report(user, pk)
    of_year = YearlyReport.objects.filter(state=report.state, year=report.year)
    versions = list(of_year.select_related("submitted_by").order_by("-source", "-version"))
    context = {
        "report": report,
        "versions": versions,
        "columns": _columns(report, versions),
        "original": Upload.objects.seen_by(user).filter(reports=report).first(),
        "is_waiting": report.status == ReportStatus.SUBMITTED,
        "can_report": user.reports_for(report.state_id),
    }
    return render(request, "datasets/report.html", context)


@require_POST
@for_roles(Role.OFFICER)
def accept(request: UserRequest, pk: int) -> HttpResponse:
    report = _report(request.user, pk)
    if report.status != ReportStatus.ACCEPTED:
        accept_report(actor=request.user, report=report)
    messages.success(request, f"Accepted the figures of {report.state} for {report.year}.")
    return redirect("figures")


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def send_back(request: UserRequest, pk: int) -> HttpResponse:
    report = _report(request.user, pk)
    if report.status == ReportStatus.RETURNED:
        return redirect(report)
    form = ReturnForm(**posted(request))
    if attempt(form, return_report, actor=request.user, report=report):
        messages.success(request, f"Returned the figures of {report.state} for {report.year}.")
        return redirect("figures")
    title = f"Return the figures of {report.state} for {report.year}"
    context = {"title": title, "form": form, "submit": "Return to the NSA", "back": report}
    return render(request, "form_page.html", context)


def _report(user: User, pk: int) -> YearlyReport:
    reports = YearlyReport.objects.select_related("state", "submitted_by", "decided_by", "original")
    return get_object_or_404(visible(user, reports), pk=pk)


def _columns(report: YearlyReport, versions: list[YearlyReport]) -> list[Column]:
    """This version against the one before, then whatever else counts for the year."""
    earlier = (v for v in versions if v.source == report.source and v.version < report.version)
    previous = next(earlier, None)
    counting = (v for v in versions if v == previous or v.status == ReportStatus.ACCEPTED)
    others = [version for version in counting if version != report]
    data = data_by_report([report, *others])
    against = data[previous.pk] if previous else None
    return [
        Column(str(report.year), data[report.pk], _name(report), against=against),
        *(Column(str(v.year), data[v.pk], _name(v), v.get_absolute_url()) for v in others),
        *year_before(report.state_id, report.year),
    ]


def _name(report: YearlyReport) -> str:
    if report.source == Source.EUROSTAT:
        return f"Eurostat, version {report.version}"
    return f"version {report.version}, {report.get_status_display().lower()}"
