"""An administrator erases personal data."""

from django.contrib import messages
from django.db.models import Model
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods

from accounts.access import UserRequest, for_roles
from accounts.forms import ReasonForm, attempt, posted
from accounts.roles import Role
from datasets.actions.erasing import erase_attachment, erase_description
from datasets.findings import quoted
from datasets.models import WorstAccident

FOR_GOOD = (
    "This cannot be undone, and does not reach earlier backups. Your reason stays in the audit "
    "trail, so name nobody in it."
)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.ADMINISTRATOR)
def description(request: UserRequest, pk: int) -> HttpResponse:
    record = get_object_or_404(WorstAccident, pk=pk)
    form = ReasonForm(**posted(request))
    if attempt(form, erase_description, actor=request.user, record=record):
        messages.success(request, "The description was erased.")
        return redirect(record)
    reach = "It goes from every version of this accident, with every uploaded file that holds it."
    return ask_to_erase(request, form, record, "Erase the description", reach)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.ADMINISTRATOR)
def attachment(request: UserRequest, pk: int, file: int) -> HttpResponse:
    record = get_object_or_404(WorstAccident, pk=pk)
    stored = get_object_or_404(record.attachments, pk=file)
    form = ReasonForm(**posted(request))
    if attempt(form, erase_attachment, actor=request.user, record=record, file=stored):
        messages.success(request, "The attachment was erased.")
        return redirect(record)
    reach = f"The file {quoted(stored.name)} goes from every version of this accident."
    return ask_to_erase(request, form, record, "Erase the attachment", reach)


def ask_to_erase(
    request: UserRequest, form: ReasonForm, record: Model, title: str, reach: str
) -> HttpResponse:
    context = {"title": title, "intro": f"{reach} {FOR_GOOD}", "submit": "Erase for good"}
    return render(request, "form_page.html", context | {"form": form, "back": record})
