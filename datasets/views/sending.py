"""Getting a template, sending files, and asking for Eurostat's."""

from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import posted
from accounts.roles import Role
from datasets.actions.uploads import fetch_eurostat, receive_files
from datasets.board import year_due
from datasets.changes import versions_of
from datasets.downloads import download
from datasets.figures import Source
from datasets.forms.uploads import UploadForm
from datasets.models import MemberState
from datasets.previews import to_compare
from datasets.template import EARLIER_YEARS, accidents_template, figures_template
from datasets.views.lookups import REPORTERS, state_for, state_of_year


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*REPORTERS)
def new_upload(request: UserRequest) -> HttpResponse:
    user = request.user
    code = user.state or request.GET.get("state", "")
    form = UploadForm(user, initial={"state": code}, **posted(request))
    if form.is_valid():
        files = form.cleaned_data["file"]
        return redirect(receive_files(actor=user, state=form.state_code(), files=files))
    state = next((each for each in MemberState.objects.all() if each.code == code), None)
    context = {"form": form, "state": state, "year": year_due(timezone.localdate())}
    return render(request, "datasets/upload_new.html", context)


@require_safe
@for_roles(*REPORTERS)
def figures_workbook(request: UserRequest, code: str, year: int) -> HttpResponse:
    state = state_of_year(request.user, code, year)
    current = versions_of([code], year)[code, year, Source.NSA].current
    earlier = to_compare(code, range(year - EARLIER_YEARS, year))
    data = [*earlier, *(current.data.values() if current else ())]
    return download(f"figures-{code}-{year}.xlsx", figures_template(state.plain(), year, data))


@require_safe
@for_roles(*REPORTERS)
def accidents_workbook(request: UserRequest, code: str) -> HttpResponse:
    state = state_for(request.user, code)
    return download(f"accidents-{code}.xlsx", accidents_template(state.plain()))


@require_POST
@for_roles(Role.OFFICER)
def eurostat(request: UserRequest) -> HttpResponse:
    return redirect(fetch_eurostat(actor=request.user))
