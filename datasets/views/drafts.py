"""Typing a year's figures, checking them and submitting them."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from accounts.access import UserRequest, for_roles
from accounts.forms import posted, restamp
from accounts.permissions import Refused
from datasets.actions.drafts import Outdated, discard_draft, save_draft, stamp_of, submit_draft
from datasets.changes import Data, Mode, versions_of
from datasets.definitions import WHAT_COUNTS
from datasets.figures import Source
from datasets.forms.figures import FiguresForm
from datasets.forms.submitting import SubmitForm
from datasets.models import Draft, MemberState, YearlyReport
from datasets.models.yearly_report import reporting_deadline
from datasets.previews import columns_for, figures_of
from datasets.readers import Reading
from datasets.review import review
from datasets.tables import Column
from datasets.views.lookups import REPORTERS, state_of_year


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*REPORTERS)
def form(request: UserRequest, code: str, year: int) -> HttpResponse:
    state = state_of_year(request.user, code, year)
    context = _form_context(request, state, year)
    typed = context["form"]
    if typed.is_valid():
        stamp = typed.cleaned_data["stamp"]
        try:
            save_draft(actor=request.user, state=code, year=year, data=typed.figures(), stamp=stamp)
        except Outdated:
            context = _clash(_form_context(request, state, year))
        else:
            if "later" not in request.POST:
                return redirect("figures-check", code, year)
            messages.success(request, f"The draft for {year} is saved. It is not yet submitted.")
            return redirect("figures")
    return render(request, "datasets/form.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*REPORTERS)
def check(request: UserRequest, code: str, year: int) -> HttpResponse:
    state = state_of_year(request.user, code, year)
    stamp = stamp_of(code, year)
    if not (draft := Draft.objects.filter(state=state, year=year).first()):
        return _after_the_draft(request, code, year)
    reading = Reading(data=draft.data())
    found = review(reading, Mode.REPLACE)
    form = SubmitForm(found, initial={"stamp": stamp}, **posted(request))
    if form.is_valid():
        seen = form.cleaned_data["stamp"]
        try:
            report = submit_draft(
                actor=request.user, state=code, year=year, stamp=seen, **form.answers()
            )
        except Outdated as refusal:
            form.add_error(None, f"{refusal} Look them over again, then submit.")
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            return redirect(report)
    if form.is_bound and not Draft.objects.filter(pk=draft.pk).exists():
        return _after_the_draft(request, code, year)
    if form.non_field_errors():
        restamp(form, "stamp", stamp)
    context = {"state": state, "year": year, "draft": draft, "stamp": stamp, "form": form}
    shown = {"review": found, "columns": columns_for(code, found, reading)}
    return render(request, "datasets/check.html", context | shown)


@require_POST
@for_roles(*REPORTERS)
def discard(request: UserRequest, code: str, year: int) -> HttpResponse:
    state_of_year(request.user, code, year)
    discard_draft(actor=request.user, state=code, year=year, stamp=request.POST.get("stamp", ""))
    messages.success(request, f"The draft for {year} was discarded.")
    return redirect("figures")


def _form_context(request: UserRequest, state: MemberState, year: int) -> dict[str, Any]:
    stamp = stamp_of(state.code, year)
    draft = Draft.objects.filter(state=state, year=year).first()
    current = versions_of([state.code], year)[state.code, year, Source.NSA].current
    standing: Data = current.data if current else {}
    if draft:
        standing = {datum.figure: datum for datum in draft.data()}
    last_year = figures_of(state.code, year - 1)
    return {
        "form": FiguresForm(
            state.code, year, standing, last_year, initial={"stamp": stamp}, **posted(request)
        ),
        "state": state,
        "year": year,
        "due": reporting_deadline(year),
        "draft": draft,
        "stamp": stamp,
        "standing": standing,
        "report": current and current.report,
        "what_counts": WHAT_COUNTS,
    }


def _clash(context: dict[str, Any]) -> dict[str, Any]:
    """Shows both sets of figures. To save once more is then a choice."""
    form, theirs = context["form"], context["standing"]
    form.full_clean()
    restamp(form, "stamp", context["stamp"])
    mine = {datum.figure: datum for datum in form.figures()}
    return context | {"clash": [Column("Theirs", theirs), Column("Yours", mine, against=theirs)]}


def _after_the_draft(request: UserRequest, code: str, year: int) -> HttpResponse:
    """The second click of a double click ends on the receipt, as the first did."""
    reports = YearlyReport.objects.filter(state=code, year=year, source=Source.NSA)
    if request.method == "POST":
        messages.info(request, "The draft had been submitted or discarded already.")
    if report := reports.last():
        return redirect(report)
    return redirect("figures-form", code, year)
