"""The outcomes of step 2 that step 3 looks back on."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from accounts.access import UserRequest, for_roles
from accounts.forms import attempt, posted
from accounts.roles import Role
from assessments.actions.earlier import record_earlier
from assessments.forms.earlier import EarlierForm
from assessments.views.cycles import cycle_of
from datasets.formatting import counted


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def earlier(request: UserRequest, year: int) -> HttpResponse:
    cycle, everything = cycle_of(year), "all" in request.GET
    run = cycle.runs.last()
    results = run.assessment.results if run else ()
    cases = [r for r in results if r.recurrence or (everything and r.has_nrv)]
    form = EarlierForm(cycle, sorted(cases, key=lambda r: r.state.name), **posted(request))
    if (records := attempt(form, record_earlier, actor=request.user, cycle=cycle)) is not None:
        recorded = f"Recorded {counted(len(records), 'outcome')}. They count from the next run."
        messages.success(request, recorded if records else "Nothing was changed.")
        return redirect(cycle)
    context = {"cycle": cycle, "run": run, "form": form, "everything": everything}
    return render(request, "assessments/cycles/earlier.html", context)
