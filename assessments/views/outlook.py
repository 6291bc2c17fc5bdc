"""The outlook: of every state for the Agency, and of its own for an NSA."""

from fractions import Fraction
from typing import Any

from django.db.models import Count
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.access import UserRequest, for_roles
from accounts.roles import AGENCY_AND_NSAS
from assessments.actions.foresight import outlook_years, start_outlook
from assessments.advice import outlook_for, outlooks_open_to
from assessments.basis import basis_of
from assessments.foresight import charts, ranking
from assessments.foresight.results import CaseOutlook
from assessments.foresight.wording.outlook import NOT_AN_ALLOWANCE, trial_notes
from assessments.method.periods import window
from assessments.models import StoredOutlook
from assessments.models.cycle import year_now_due
from assessments.views.charts import svg
from datasets.figures import Category
from datasets.models import MemberState, YearlyReport

WORTH_WATCHING = Fraction(1, 10)
CHARTS = {"headroom": charts.headroom_chart, "chances": charts.chances_chart}


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def outlook(request: UserRequest) -> HttpResponse:
    context = _context(request)
    if request.user.is_nsa:
        return _state_page(request, context, request.user.state)
    if stored := context["stored"]:
        cases = stored.outlook.results
        context |= {
            "rows": ranking.by_state(cases),
            "at_risk": ranking.at_risk(cases, WORTH_WATCHING),
            "categories": tuple(Category),
        }
    return render(request, "assessments/foresight/outlook.html", context)


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def state(request: UserRequest, code: str) -> HttpResponse:
    if not request.user.sees(code):
        raise Http404
    return _state_page(request, _context(request), code)


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def chart(request: UserRequest, code: str, pk: int, category: str, kind: str) -> HttpResponse:
    stored = get_object_or_404(outlooks_open_to(request.user), pk=pk)
    case = next((each for each in _cases(stored, code) if each.category == category), None)
    if not (request.user.sees(code) and case and kind in CHARTS and (drawn := CHARTS[kind](case))):
        raise Http404
    return svg(f"outlook:{stored.fingerprint}:{code}:{category}:{kind}", lambda: drawn.image)


@require_POST
@for_roles(*AGENCY_AND_NSAS)
def start(request: UserRequest, year: int) -> HttpResponse:
    return redirect(start_outlook(actor=request.user, year=year))


def _state_page(request: UserRequest, context: dict[str, Any], code: str) -> HttpResponse:
    stored = context["stored"]
    own = {
        "state": get_object_or_404(MemberState, code=code),
        "cases": _cases(stored, code) if stored else [],
    }
    return render(request, "assessments/foresight/state.html", context | own)


def _cases(stored: StoredOutlook, code: str) -> list[CaseOutlook]:
    return [case for case in stored.outlook.results if case.state.code == code]


def _context(request: UserRequest) -> dict[str, Any]:
    offered, usual = _years()
    asked = request.GET.get("year") or str(usual)
    if asked not in map(str, outlook_years()):
        raise Http404
    year = int(asked)
    stored = outlook_for(year, request.user)
    basis = None if stored else basis_of(year)
    return {
        "year": year,
        "years": sorted({*offered, year}, reverse=True),
        "latest": window(year)[-1],
        "stored": stored,
        "basis": basis if basis and basis.is_open_to(request.user) else None,
        "notes": trial_notes(stored.outlook) if stored else (),
        "least": WORTH_WATCHING,
        "not_an_allowance": NOT_AN_ALLOWANCE,
    }


def _years() -> tuple[list[int], int]:
    """Those with traffic to carry over, and the last for which most states have reported it."""
    reports = YearlyReport.objects.accepted().order_by().values_list("year")
    states = dict(reports.annotate(Count("state", distinct=True)))
    counts = {year: states.get(window(year)[-2], 0) for year in outlook_years()}
    most = max(counts.values())
    usual = max((year for year, n in counts.items() if 2 * n > most), default=year_now_due())
    return [year for year, n in counts.items() if n], usual
