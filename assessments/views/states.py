"""The states, and each one's record over the years."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.access import public, viewer
from assessments.models import Publication, ReferenceSet, Run
from assessments.models.cycle import year_now_due
from datasets.figures import Category, Indicator
from datasets.models import MemberState
from datasets.states import UNION


@public
@require_safe
def states(request: HttpRequest) -> HttpResponse:
    return render(request, "assessments/states.html", {"states": MemberState.objects.all()})


@public
@require_safe
def state(request: HttpRequest, code: str) -> HttpResponse:
    state, user = get_object_or_404(MemberState, code=code), viewer(request)
    published = list(Publication.objects.current().with_runs())
    rows = [(p.cycle.year, p.get_absolute_url(), "", p.run.marks.of(code)) for p in published]
    if user and user.sees(code):
        runs = Run.objects.filter(cycle__publications=None).select_related("cycle")
        visible = runs if user.is_agency else runs.filter(sharing__isnull=False)
        latest = {run.cycle.year: run for run in visible}
        rows += [
            (y, run.get_absolute_url(), "Draft", run.marks.of(code)) for y, run in latest.items()
        ]
    in_force = ReferenceSet.objects.in_force(year_now_due())
    values = {(v.state, v.indicator): v for v in (in_force.values() if in_force else ())}
    context = {
        "state": state,
        "own": user is not None and user.sees(code),
        "categories": list(Category),
        "rows": sorted((row for row in rows if row[-1]), key=lambda row: -row[0]),
        "in_force": in_force,
        "values": [(i, values.get((code, i)), values.get((UNION, i))) for i in Indicator],
    }
    return render(request, "assessments/state.html", context)
