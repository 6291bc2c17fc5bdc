"""Downloading and erasing what is attached to an answer or a follow-up."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from accounts.access import UserRequest, for_roles
from accounts.roles import AGENCY, Role
from assessments.actions.attachments import erase_attachment
from assessments.models import AccidentRequest, FollowUp
from assessments.views.follow_ups import follow_up_for
from assessments.views.requests import request_for
from datasets.downloads import download
from datasets.models import StoredFile


@require_safe
@for_roles(*AGENCY, Role.NSA)
def of_request(request: UserRequest, pk: int, file: int) -> HttpResponse:
    stored = _attached(request_for(request.user, pk), file)
    return download(stored.name, stored.content)


@require_safe
def of_follow_up(request: UserRequest, pk: int, file: int) -> HttpResponse:
    stored = _attached(follow_up_for(request.user, pk), file)
    return download(stored.name, stored.content)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.ADMINISTRATOR)
def erase_of_request(request: UserRequest, pk: int, file: int) -> HttpResponse:
    return _erase(request, request_for(request.user, pk), file)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.ADMINISTRATOR)
def erase_of_follow_up(request: UserRequest, pk: int, file: int) -> HttpResponse:
    return _erase(request, follow_up_for(request.user, pk), file)


def _attached(subject: AccidentRequest | FollowUp, pk: int) -> StoredFile:
    records = subject.answers if isinstance(subject, AccidentRequest) else subject.entries
    return get_object_or_404(StoredFile.objects.filter(pk__in=records.values("attachments")), pk=pk)


def _erase(request: UserRequest, subject: AccidentRequest | FollowUp, pk: int) -> HttpResponse:
    stored = _attached(subject, pk)
    if request.method == "POST":
        erase_attachment(actor=request.user, subject=subject, file=stored)
        messages.success(request, "The attachment is erased.")
        return redirect(subject)
    intro = f"“{stored}” will be gone for good. Earlier backups still hold it."
    words = {"title": "Erase an attachment", "intro": intro, "submit": "Erase it"}
    return render(request, "form_page.html", {**words, "form": "", "back": subject})
