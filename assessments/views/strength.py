"""The strength of a verdict: asking for the simulation, and its chart."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from accounts.access import UserRequest, for_roles
from accounts.roles import AGENCY_AND_NSAS
from assessments import advice
from assessments.actions.foresight import is_open_to, start_strength
from assessments.foresight.charts import strength_chart
from assessments.foresight.confidentiality import public_strength
from assessments.foresight.results import Strength, Strengths
from assessments.method.results import Result
from assessments.models import Run
from assessments.views.charts import svg
from assessments.views.shown import Shown

LONGEST_PATH = 200


def strength_shown(shown: Shown, strengths: Strengths, result: Result) -> Strength | None:
    """With confidential values withheld from everyone but the Agency and the state itself."""
    found = strengths.of(result.state.code, result.category)
    return found if found is None or shown.sees(result.state.code) else public_strength(found)


def chart(request: HttpRequest, shown: Shown, code: str, category: str) -> HttpResponse:
    result = next((each for each in shown.results_of(code) if each.category == category), None)
    strengths = advice.strengths_of(shown.run)
    found = strength_shown(shown, strengths, result) if result and strengths else None
    if not (found and (drawn := strength_chart(found))):
        raise Http404
    return svg(f"strength:{shown.run.pk}:{shown.run.sha256}:{code}:{category}", lambda: drawn.image)


@require_POST
@for_roles(*AGENCY_AND_NSAS)
def start(request: UserRequest, year: int, number: int) -> HttpResponse:
    run = get_object_or_404(Run, cycle__year=year, number=number)
    if not is_open_to(request.user, run):
        raise Http404
    then = request.POST.get("then", "")
    is_own_page = then.startswith("/") and url_has_allowed_host_and_scheme(then, None)
    then = then if is_own_page and then.isprintable() and len(then) <= LONGEST_PATH else ""
    return redirect(start_strength(actor=request.user, run=run, then=then))
