"""Opening a cycle, and the page that leads through it."""

from django.contrib import messages
from django.db.models import Max
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import attempt, posted
from accounts.roles import AGENCY, Role
from assessments.actions.cycles import change_cycle, open_cycle
from assessments.actions.runs import start_run
from assessments.forms.cycles import OpeningForm, SettingsForm
from assessments.models import Cycle, ReferenceSet
from assessments.models.consultation import awaiting_reply
from assessments.progress import Progress
from datasets.models import YearlyReport


def cycle_of(year: int) -> Cycle:
    return get_object_or_404(Cycle, year=year)


@require_safe
@for_roles(*AGENCY)
def cycles(request: UserRequest) -> HttpResponse:
    listed = Cycle.objects.annotate(run=Max("runs__number"), version=Max("publications__version"))
    heavy = ("reference_set__working", "reference_set__figures", "reference_set__printed")
    listed = listed.select_related("reference_set").defer(*heavy).order_by("-year")
    return render(request, "assessments/cycles/list.html", {"cycles": listed})


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def new(request: UserRequest) -> HttpResponse:
    form = OpeningForm(**posted(request))
    if cycle := attempt(form, open_cycle, actor=request.user):
        return redirect(cycle)
    context = {"form": form, "has_sets": ReferenceSet.objects.exists()}
    return render(request, "assessments/cycles/new.html", context)


@require_safe
@for_roles(*AGENCY)
def cycle(request: UserRequest, year: int) -> HttpResponse:
    cycle = cycle_of(year)
    covered = list(cycle.covered.all())
    reports = YearlyReport.objects.filter(year=cycle.window[-1], state__in=covered)
    accepted = set(reports.accepted().values_list("state", flat=True))
    context = {
        "cycle": cycle,
        "progress": Progress(cycle),
        "covered": covered,
        "unreported": [state for state in covered if state.code not in accepted],
        "unanswered_comments": awaiting_reply().filter(cycle=cycle).count(),
        "runs": cycle.runs.select_related("started_by").reverse(),
        "in_force": ReferenceSet.objects.in_force(year),
    }
    return render(request, "assessments/cycles/progress.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def settings(request: UserRequest, year: int) -> HttpResponse:
    cycle = cycle_of(year)
    form = SettingsForm(cycle, **posted(request))
    if attempt(form, change_cycle, actor=request.user, cycle=cycle):
        messages.success(request, "The settings are saved. They count from the next run.")
        return redirect(cycle)
    context = {"title": "Settings", "form": form, "submit": "Save the settings", "back": cycle}
    return render(request, "form_page.html", context)


@require_POST
@for_roles(Role.OFFICER)
def run(request: UserRequest, year: int) -> HttpResponse:
    return redirect(start_run(actor=request.user, cycle=cycle_of(year)))
