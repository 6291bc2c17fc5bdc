"""Single accidents on record."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_http_methods, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import posted
from accounts.models import User
from accounts.roles import AGENCY_AND_NSAS
from datasets.downloads import download
from datasets.forms.accidents import AccidentForm
from datasets.models import MemberState, WorstAccident
from datasets.views.lookups import REPORTERS, state_for, visible

PER_PAGE = 50


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def accidents(request: UserRequest) -> HttpResponse:
    records = visible(request.user, WorstAccident.objects.filter(replaced_by=None))
    states = MemberState.objects.filter(code__in=records.values("state"))
    chosen = next((state for state in states if state.code == request.GET.get("state")), None)
    if chosen:
        records = records.filter(state=chosen)
    page = Paginator(records.select_related("state"), PER_PAGE).get_page(request.GET.get("page"))
    context = {"page": page, "states": states, "chosen": chosen}
    return render(request, "datasets/accidents.html", context)


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def accident(request: UserRequest, pk: int) -> HttpResponse:
    record = _record(request.user, pk)
    versions = record.versions()
    context = {
        "record": record,
        "is_still_in_a_file": record.description_erased
        and record.uploads.filter(files__isnull=False).exists(),
        "newest": versions[-1],
        "can_correct": record == versions[-1] and request.user.reports_for(record.state_id),
    }
    return render(request, "datasets/accident.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*REPORTERS)
def new(request: UserRequest) -> HttpResponse:
    code = request.GET.get("state") or request.user.state
    state = state_for(request.user, code) if code else None
    form = AccidentForm(request.user, code, **posted(request))
    back = _safe_next(request)
    if record := form.save():
        messages.success(request, f"The accident of {record} is on record.")
        return redirect(back or record.get_absolute_url())
    title = f"Enter an accident in {state}" if state else "Enter an accident"
    return render(
        request, "datasets/accident_form.html", {"title": title, "form": form, "back": back}
    )


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*REPORTERS)
def correct(request: UserRequest, pk: int) -> HttpResponse:
    record = _record(request.user, pk)
    form = AccidentForm(request.user, record=record, **posted(request))
    if saved := form.save():
        return redirect(saved)
    context = {"title": "Correct the accident", "form": form, "back": record.get_absolute_url()}
    return render(request, "datasets/accident_form.html", context)


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def attachment(request: UserRequest, pk: int, file: int) -> HttpResponse:
    stored = get_object_or_404(_record(request.user, pk).attachments, pk=file)
    return download(stored.name, stored.content)


def _record(user: User, pk: int) -> WorstAccident:
    records = WorstAccident.objects.select_related("state", "recorded_by")
    return get_object_or_404(visible(user, records), pk=pk)


def _safe_next(request: UserRequest) -> str:
    url = request.GET.get("next", "")
    is_safe = url.startswith("/") and url_has_allowed_host_and_scheme(url, allowed_hosts=None)
    return url if is_safe else ""
