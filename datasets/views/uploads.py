"""An upload: its preview while it is open, and its receipt afterwards."""

from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import posted, restamp
from accounts.models import User
from accounts.permissions import Refused
from accounts.roles import AGENCY_AND_NSAS
from datasets.actions.confirming import confirm_upload
from datasets.actions.uploads import discard_upload, read_again, receive_files, require_to_upload
from datasets.downloads import download
from datasets.forms.submitting import LoadForm, SubmitForm
from datasets.forms.uploads import FilesForm, ReadingForm
from datasets.models import MemberState, Upload
from datasets.previews import columns_for, extents
from datasets.readers import Reading
from datasets.review import Review, review
from datasets.uploads import mode_for
from datasets.views.lookups import REPORTERS

PER_PAGE = 100


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*AGENCY_AND_NSAS)
def upload(request: UserRequest, pk: int) -> HttpResponse:
    upload = _upload(request.user, pk)
    if not upload.is_open and request.method != "POST":
        return _receipt(request, upload)
    require_to_upload(request.user, upload.state_id)
    if not upload.is_open:
        return redirect(upload)
    job = upload.job
    if job and not job.is_finished and (request.user.is_agency or job.started_by == request.user):
        return redirect(job)
    if (reading := upload.reading()) is None:
        return render(request, "datasets/upload_unread.html", {"upload": upload})
    found = review(reading, mode_for(upload.state_id), upload.state_id)
    bound = {"initial": {"stamp": upload.revision}, **posted(request)}
    form = SubmitForm(found, **bound) if upload.state_id else LoadForm(**bound)
    if form.is_valid() and _confirmed(request.user, upload, form):
        return redirect(upload)
    context = _preview(upload, reading, found, request.GET.get("state", ""))
    return render(request, "datasets/upload_preview.html", context | {"form": form})


@require_POST
@for_roles(*REPORTERS)
def reread(request: UserRequest, pk: int) -> HttpResponse:
    upload = _upload(request.user, pk)
    form = ReadingForm(upload, upload.reading() or Reading(), data=request.POST)
    if not form.is_valid():
        raise Refused("The files were read anew in the meantime. Choose again.")
    return redirect(read_again(actor=request.user, upload=upload, **form.answers()))


@require_POST
@for_roles(*REPORTERS)
def resend(request: UserRequest, pk: int) -> HttpResponse:
    old = _upload(request.user, pk)
    form = FilesForm(**posted(request))
    if not form.is_valid():
        raise Refused(str(form.errors["file"][0]))
    files = form.cleaned_data["file"]
    return redirect(
        receive_files(actor=request.user, state=old.state_id, files=files, instead_of=old)
    )


@require_POST
@for_roles(*REPORTERS)
def discard(request: UserRequest, pk: int) -> HttpResponse:
    discard_upload(actor=request.user, upload=_upload(request.user, pk))
    messages.success(request, "The upload was discarded. Nothing from it was stored.")
    return redirect("figures")


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def original(request: UserRequest, pk: int, file: int) -> HttpResponse:
    stored = get_object_or_404(_upload(request.user, pk).files, pk=file)
    return download(stored.name, stored.content)


def _upload(user: User, pk: int) -> Upload:
    return get_object_or_404(Upload.objects.seen_by(user).select_related("state", "job"), pk=pk)


def _confirmed(user: User, upload: Upload, form: SubmitForm | LoadForm) -> bool:
    stamp = form.cleaned_data["stamp"]
    revision = int(stamp) if stamp.isdecimal() else 0
    try:
        confirm_upload(actor=user, upload=upload, revision=revision, **form.answers())
    except Refused as refusal:
        upload.refresh_from_db()
        form.add_error(None, str(refusal))
        restamp(form, "stamp", form.initial["stamp"])
        return not upload.is_open
    return True


def _preview(upload: Upload, reading: Reading, found: Review, code: str) -> dict[str, Any]:
    names = dict(MemberState.objects.values_list("code", "name"))
    held = extents(found, names)
    shown = next((each for each in held if each.code == code), held[0] if held else None)
    return {
        "upload": upload,
        "reading": reading,
        "review": found,
        "warnings": list(found.warnings.values()),
        "extents": held,
        "shown": shown,
        "columns": columns_for(shown.code, found, reading) if shown else [],
        "accidents": [(names.get(a.state, a.state), a) for a in found.accidents[:PER_PAGE]],
        "reading_form": ReadingForm(upload, reading),
        "files_form": FilesForm(),
        "is_ready": found.has_news and not (found.errors or reading.questions),
    }


def _receipt(request: UserRequest, upload: Upload) -> HttpResponse:
    reports = upload.reports.select_related("state").defer("comments")
    page = Paginator(reports, PER_PAGE).get_page(request.GET.get("page"))
    accidents = upload.accidents.select_related("state")
    context = {"upload": upload, "page": page, "accidents": accidents}
    return render(request, "datasets/upload_receipt.html", context)
