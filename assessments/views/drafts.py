"""Proposing, approving and publishing a version."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from accounts.access import UserRequest, for_roles
from accounts.forms import ReasonForm, attempt, posted
from accounts.roles import AGENCY, Role
from assessments.actions import drafts
from assessments.actions.publishing import PUBLISHERS, start_publishing
from assessments.cautions import cautions
from assessments.editions import changes_since
from assessments.explanation.summaries import by_cause
from assessments.forms.drafts import ApprovalForm, ProposalForm
from assessments.models import Draft
from assessments.models.consultation import awaiting_reply
from assessments.progress import Progress
from assessments.reports.formats import FORMATS
from assessments.views.cycles import cycle_of
from assessments.views.posting import posted_by
from assessments.views.results import Matrix


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def propose(request: UserRequest, year: int) -> HttpResponse:
    progress = Progress(cycle_of(year))
    run, published = progress.run, progress.publication
    form = ProposalForm(is_correction=published is not None, **posted(request))
    if draft := attempt(form, drafts.propose, actor=request.user, cycle=progress.cycle):
        messages.success(request, "The draft is with the approvers, who have been told.")
        return redirect(draft)
    context = {
        "cycle": progress.cycle,
        "progress": progress,
        "form": form,
        "changes": changes_since(published, run) if published and run else None,
    }
    return render(request, "assessments/drafts/propose.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*AGENCY)
@posted_by(Role.APPROVER)
def draft(request: UserRequest, pk: int) -> HttpResponse:
    draft = get_object_or_404(Draft, pk=pk)
    assessment = draft.run.assessment
    causes = by_cause(assessment.results)
    form = ApprovalForm(has_gaps=bool(causes or assessment.not_assessed), **posted(request))
    if attempt(form, drafts.approve, actor=request.user, draft=draft):
        messages.success(request, "The draft is approved. It can now be published.")
        return redirect(draft)
    draft.refresh_from_db(fields=["status", "approved_by", "approved_at"])
    before = draft.cycle.publications.filter(version__lt=draft.version).first()
    context = {
        "cycle": draft.cycle,
        "draft": draft,
        "form": form,
        "obstacles": Progress(draft.cycle).obstacles_to(draft) if draft.is_under_way else [],
        "is_own": request.user in (draft.proposed_by, draft.run.started_by),
        "findings": Matrix(draft.run).attention,
        "causes": causes,
        "cautions": cautions(draft.run.inputs),
        "not_assessed": assessment.not_assessed,
        "changes": changes_since(before, draft.run) if before else None,
        "files": list(draft.files.all())[-len(FORMATS) :],
        "unanswered_comments": awaiting_reply().filter(cycle=draft.cycle).count(),
    }
    return render(request, "assessments/drafts/detail.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.APPROVER)
def send_back(request: UserRequest, pk: int) -> HttpResponse:
    draft, form = get_object_or_404(Draft, pk=pk), ReasonForm(**posted(request))
    if attempt(form, drafts.return_draft, actor=request.user, draft=draft):
        messages.success(request, "The draft is returned, and the officer has been told why.")
        return redirect(draft)
    words = {"title": "Return the draft", "submit": "Return the draft"}
    return render(request, "form_page.html", {**words, "form": form, "back": draft})


@require_POST
@for_roles(Role.OFFICER)
def withdraw(request: UserRequest, pk: int) -> HttpResponse:
    draft = drafts.withdraw_draft(actor=request.user, draft=get_object_or_404(Draft, pk=pk))
    messages.success(request, "The draft is withdrawn.")
    return redirect(draft.cycle)


@require_POST
@for_roles(*PUBLISHERS)
def publish(request: UserRequest, pk: int) -> HttpResponse:
    return redirect(start_publishing(actor=request.user, draft=get_object_or_404(Draft, pk=pk)))
