"""What if: trying other rules on the same figures."""

from itertools import groupby
from typing import Any

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import attempt, posted
from accounts.roles import AGENCY, Role
from assessments.actions.foresight import start_scenario
from assessments.foresight.charts import scenario_chart
from assessments.foresight.output import scenario_csv
from assessments.foresight.scenarios import Shift
from assessments.foresight.wording.scenarios import scenario_sentences
from assessments.forms.scenarios import ScenarioForm
from assessments.models import ReferenceSet, WhatIf
from assessments.views.charts import svg
from assessments.views.posting import posted_by
from datasets.downloads import download

PAGE_SIZE = 25
ROWS = 100
KINDS = {
    "changed": ("Stricter or milder", (Shift.STRICTER, Shift.MILDER)),
    "gained": (Shift.GAINED.label, (Shift.GAINED,)),
    "lost": (Shift.LOST.label, (Shift.LOST,)),
}


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*AGENCY)
@posted_by(Role.OFFICER)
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
    _, summary, *cautions = scenario_sentences(stored.scenario)
    context = {
        "stored": stored,
        "summary": summary,
        "cautions": cautions,
        "chart": scenario_chart(stored.scenario),
        **_changes(request, stored),
    }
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


def _changes(request: UserRequest, stored: WhatIf) -> dict[str, Any]:
    """One kind at a time: the hundreds of verdicts that a fuller set adds would bury the rest."""
    changed = sorted(stored.scenario.changed, key=lambda pair: (-pair.year, pair.state.name))
    kinds = {
        kind: (label, pairs)
        for kind, (label, shifts) in KINDS.items()
        if (pairs := [pair for pair in changed if pair.shift in shifts])
    }
    if not kinds:
        return {}
    kind = asked if (asked := request.GET.get("kind", "")) in kinds else next(iter(kinds))
    sources = {baseline.year: baseline.source for baseline in stored.baselines}
    page = Paginator(kinds[kind][1], ROWS).get_page(request.GET.get("page"))
    years = groupby(page, key=lambda pair: pair.year)
    return {
        "kind": kind,
        "kinds": [(each, label, len(pairs)) for each, (label, pairs) in kinds.items()],
        "page": page,
        "years": [(year, sources[year], list(pairs)) for year, pairs in years],
    }
