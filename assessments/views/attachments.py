"""Downloading and erasing what is attached to an answer or a follow-up."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_http_methods, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import ReasonForm, attempt, posted
from accounts.roles import AGENCY_AND_NSAS, Role
from assessments.actions.attachments import attachments_of, erase_attachment
from assessments.models import AccidentRequest, FollowUp
from assessments.views.follow_ups import follow_up_for
from assessments.views.requests import request_for
from datasets.downloads import download
from datasets.findings import quoted
from datasets.models import StoredFile
from datasets.views.erasing import ask_to_erase


@require_safe
@for_roles(*AGENCY_AND_NSAS)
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
    return get_object_or_404(attachments_of(subject), pk=pk)


def _erase(request: UserRequest, subject: AccidentRequest | FollowUp, pk: int) -> HttpResponse:
    stored, form = _attached(subject, pk), ReasonForm(**posted(request))
    if attempt(form, erase_attachment, actor=request.user, subject=subject, file=stored):
        messages.success(request, "The attachment was erased.")
        return redirect(subject)
    reach = f"The file {quoted(stored.name)} will be gone."
    return ask_to_erase(request, form, subject, "Erase the attachment", reach)
