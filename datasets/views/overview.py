"""Where reporting stands: an NSA's own years, or the Agency's board."""

from collections import Counter
from datetime import date

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe

from accounts.access import UserRequest, for_roles
from accounts.permissions import Refused
from accounts.roles import AGENCY_AND_NSAS, Role
from datasets.actions.decisions import accept_reports
from datasets.board import FIRST_YEAR, Standing, board, year_due
from datasets.formatting import counted
from datasets.models import MemberState, Upload, YearlyReport
from datasets.views.lookups import state_for

RECENT_YEARS = 7


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def figures(request: UserRequest) -> HttpResponse:
    user, today = request.user, timezone.localdate()
    uploads = Upload.objects.seen_by(user).filter(status=Upload.Status.OPEN)
    if user.is_agency:
        uploads = uploads.exclude(sent_by__role=Role.NSA)
    years = _years(today, everything="all" in request.GET)
    context = {
        "years": years,
        "uploads": uploads.defer("understood").select_related("sent_by").prefetch_related("files"),
    }
    if not user.is_nsa:
        return render(request, "datasets/board.html", context | _board(years, today))
    state = state_for(user, user.state)
    cells = board([state], _years(today, everything=True), today)[state]
    shown = [c for c in cells if c.year in years or c.draft or c.standing is Standing.RETURNED]
    return render(request, "datasets/years.html", context | {"state": state, "cells": shown})


@require_POST
@for_roles(Role.OFFICER)
def accept_several(request: UserRequest) -> HttpResponse:
    keys = [key for key in request.POST.getlist("report") if key.isdecimal() and len(key) < 19]
    if not (reports := YearlyReport.objects.filter(pk__in=keys).select_related("state")):
        raise Refused("Tick the reports that you want to accept.")
    if undecided := reports.exclude(status=YearlyReport.Status.ACCEPTED):
        accept_reports(actor=request.user, reports=undecided)
    messages.success(request, f"Accepted {counted(len(reports), 'report')}.")
    return redirect("figures")


def _years(today: date, everything: bool) -> range:
    last = year_due(today)
    return range(last, FIRST_YEAR - 1 if everything else last - RECENT_YEARS, -1)


def _board(years: range, today: date) -> dict[str, object]:
    rows = board(MemberState.objects.filter(has_railway=True), years, today)
    latest = Counter(row[0].standing for row in rows.values())
    waiting = YearlyReport.objects.waiting().select_related("state", "submitted_by")
    return {
        "rows": rows.items(),
        "tally": [(standing, latest[standing]) for standing in Standing if latest[standing]],
        "waiting": waiting.order_by("submitted_at", "pk"),
        "is_empty": not YearlyReport.objects.exists(),
    }
