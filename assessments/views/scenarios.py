"""What if: trying other rules on the same figures."""

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import attempt, posted
from accounts.roles import AGENCY
from assessments.actions.foresight import start_scenario
from assessments.foresight.charts import scenario_chart
from assessments.foresight.output import scenario_csv
from assessments.foresight.wording.scenarios import scenario_sentences
from assessments.forms.scenarios import ScenarioForm
from assessments.models import ReferenceSet, WhatIf
from assessments.views.charts import svg
from datasets.downloads import download

PAGE_SIZE = 25


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*AGENCY)
def what_if(request: UserRequest) -> HttpResponse:
    form = ScenarioForm(**posted(request))
    if job := attempt(form, start_scenario, actor=request.user):
        return redirect(job)
    earlier = WhatIf.objects.select_related("made_by").defer("baseline_document")
    context = {
        "form": form,
        "has_sets": ReferenceSet.objects.exists(),
        "page": Paginator(earlier, PAGE_SIZE).get_page(request.GET.get("page")),
    }
    return render(request, "assessments/foresight/what_if.html", context)


@require_safe
@for_roles(*AGENCY)
def scenario(request: UserRequest, pk: int) -> HttpResponse:
    stored = get_object_or_404(WhatIf, pk=pk)
    found, changed = stored.scenario, stored.scenario.changed
    _, summary, *cautions = scenario_sentences(found)
    years = [
        (baseline, [pair for pair in changed if pair.year == baseline.year])
        for baseline in reversed(stored.baselines)
    ]
    context = {"stored": stored, "summary": summary, "cautions": cautions, "years": years}
    context["chart"] = scenario_chart(found)
    return render(request, "assessments/foresight/scenario.html", context)


@require_safe
@for_roles(*AGENCY)
def chart(request: UserRequest, pk: int) -> HttpResponse:
    stored = get_object_or_404(WhatIf, pk=pk)
    return svg(f"scenario:{stored.fingerprint}", lambda: scenario_chart(stored.scenario).image)


@require_safe
@for_roles(*AGENCY)
def verdicts(request: UserRequest, pk: int) -> HttpResponse:
    stored = get_object_or_404(WhatIf, pk=pk)
    return download(f"scenario-{pk}-advisory.csv", scenario_csv(stored.scenario))
