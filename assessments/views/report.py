"""The report before it is proposed: the officers' commentary, and draft files to read over."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import attempt, posted
from accounts.permissions import Refused
from accounts.roles import AGENCY, Role
from assessments.actions.cycles import write_commentary
from assessments.actions.report_files import start_draft_files
from assessments.forms.drafts import CommentaryForm
from assessments.models import ReportFile
from assessments.progress import Progress
from assessments.reports.formats import FORMATS
from assessments.views.cycles import cycle_of
from assessments.views.posting import posted_by
from datasets.downloads import download


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*AGENCY)
@posted_by(Role.OFFICER)
def report(request: UserRequest, year: int) -> HttpResponse:
    cycle = cycle_of(year)
    form, progress = CommentaryForm(cycle, **posted(request)), Progress(cycle)
    if attempt(form, write_commentary, actor=request.user, cycle=cycle):
        if progress.run and "make" in request.POST:
            return redirect(start_draft_files(actor=request.user, run=progress.run))
        messages.success(request, "The commentary is saved.")
        return redirect("cycle-report", year)
    made = ReportFile.objects.filter(run=progress.run, publication=None) if progress.run else []
    context = {
        "cycle": cycle,
        "progress": progress,
        "form": form,
        "files": list(made)[-len(FORMATS) :],
    }
    return render(request, "assessments/cycles/report.html", context)


@require_POST
@for_roles(Role.OFFICER, Role.APPROVER)
def make(request: UserRequest, year: int) -> HttpResponse:
    """Of the draft that is under way, if there is one."""
    progress = Progress(cycle_of(year))
    if progress.run is None:
        raise Refused("Run the assessment first.")
    draft = progress.draft if progress.draft and progress.draft.is_under_way else None
    run = draft.run if draft else progress.run
    return redirect(start_draft_files(actor=request.user, run=run, draft=draft))


@require_safe
@for_roles(*AGENCY)
def file(request: UserRequest, pk: int) -> HttpResponse:
    stored = get_object_or_404(ReportFile, pk=pk)
    return download(stored.name, stored.content)
