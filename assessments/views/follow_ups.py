"""What states owe after a publication, and what the Commission and the Agency say to it."""

from collections.abc import Callable

from django import forms
from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import attempt, posted
from accounts.models import User
from accounts.roles import Role
from assessments.actions.follow_ups import ask_for_opinion, file_follow_up, give_opinion, mark_read
from assessments.forms.follow_ups import FilingForm, OpinionForm, QuestionForm
from assessments.models import FollowUp
from assessments.models.follow_up import unread
from datasets.formatting import in_sentence


def follow_up_for(user: User, pk: int) -> FollowUp:
    return get_object_or_404(_visible(user), pk=pk)


@require_safe
def overview(request: UserRequest) -> HttpResponse:
    context = {"follow_ups": _visible(request.user)}
    return render(request, "assessments/follow_ups/list.html", context)


@require_safe
def detail(request: UserRequest, pk: int) -> HttpResponse:
    user, follow_up = request.user, follow_up_for(request.user, pk)
    status = follow_up.Status
    context = {
        "follow_up": follow_up,
        "entries": follow_up.entries.select_related("author").prefetch_related("attachments"),
        "can_file": user.reports_for(follow_up.state_id) and follow_up.can_become(status.FILED),
        "can_ask": user.is_commission and follow_up.can_become(status.OPINION_ASKED),
        "is_unread": user.is_commission and unread().filter(pk=pk).exists(),
        "can_answer": user.is_officer and follow_up.can_become(status.OPINION_GIVEN),
    }
    return render(request, "assessments/follow_ups/detail.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.NSA, Role.OFFICER)
def file(request: UserRequest, pk: int) -> HttpResponse:
    follow_up = follow_up_for(request.user, pk)
    form = FilingForm(needs_plan=follow_up.needs_plan, **posted(request))
    return _write(request, follow_up, form, file_follow_up, "File with the Commission")


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.COMMISSION)
def ask(request: UserRequest, pk: int) -> HttpResponse:
    follow_up, form = follow_up_for(request.user, pk), QuestionForm(**posted(request))
    return _write(request, follow_up, form, ask_for_opinion, "Ask for a technical opinion")


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def opinion(request: UserRequest, pk: int) -> HttpResponse:
    follow_up, form = follow_up_for(request.user, pk), OpinionForm(**posted(request))
    return _write(request, follow_up, form, give_opinion, "Give the technical opinion")


@require_POST
@for_roles(Role.COMMISSION)
def read(request: UserRequest, pk: int) -> HttpResponse:
    follow_up = mark_read(actor=request.user, follow_up=follow_up_for(request.user, pk))
    messages.success(request, f"Marked as read: {in_sentence(str(follow_up))}.")
    return redirect("home")


def _visible(user: User) -> QuerySet[FollowUp]:
    follow_ups = FollowUp.objects.select_related("cycle", "state")
    return follow_ups.filter(state=user.state) if user.is_nsa else follow_ups


def _write(
    request: UserRequest,
    follow_up: FollowUp,
    form: forms.Form,
    action: Callable[..., FollowUp],
    title: str,
) -> HttpResponse:
    if attempt(form, action, actor=request.user, follow_up=follow_up):
        messages.success(request, "It is sent, and on file below.")
        return redirect(follow_up)
    context = {"title": title, "submit": title, "form": form, "back": follow_up}
    return render(request, "form_page.html", context)
