"""Foresight as pages show it."""

from typing import Any

from django import template

from accounts.roles import AGENCY_AND_NSAS
from assessments import advice
from assessments.basis import basis_of
from assessments.foresight import charts
from assessments.foresight.cases import assessment_of
from assessments.foresight.results import CaseOutlook
from assessments.foresight.wording import outlook, phrases, scenarios, strength
from assessments.method.periods import FIRST_ASSESSMENT
from assessments.method.results import Result
from assessments.previews import verdicts_with
from assessments.views.shown import Shown
from assessments.views.strength import strength_shown
from datasets.models import Draft

register = template.Library()


@register.inclusion_tag("assessments/foresight/strength.html", takes_context=True)
def strength_of(context: template.RequestContext, shown: Shown, result: Result) -> dict[str, Any]:
    page = f"{shown.url}{result.state.code}/{result.category}/"
    strengths = advice.strengths_of(shown.run)
    found = strength_shown(shown, strengths, result) if strengths else None
    if strengths is None or found is None:
        can_start = not strengths and shown.user and shown.user.role in AGENCY_AND_NSAS
        token = context.get("csrf_token") if can_start else None
        return {"shown": shown, "page": page, "can_start": can_start, "csrf_token": token}
    return {
        "found": found,
        "rates": strength.rate_sentences(found),
        "ratio": strength.ratio_sentences(found),
        "nudges": strength.nudge_sentences(found),
        "notes": strength.strength_notes(strengths)[1:],
        "chart": charts.strength_chart(found),
        "url": f"{page}strength.svg",
    }


@register.inclusion_tag("assessments/foresight/draft_verdicts.html", takes_context=True)
def draft_verdicts(context: template.RequestContext, draft: Draft) -> dict[str, Any]:
    year = assessment_of(draft.year)
    if year < FIRST_ASSESSMENT or not context["user"].sees(draft.state_id):
        return {}
    if not ((basis := basis_of(year)) and basis.is_open_to(context["user"])):
        return {}
    return {"draft": draft, "basis": basis, "results": verdicts_with(draft, basis)}


@register.filter
def cells(case: CaseOutlook) -> dict[str, str]:
    names = ("limit", "reacts", "step_3", "step_4", "flag")
    return dict(zip(names, outlook.outlook_row(case)[2:], strict=True))


register.filter(phrases.about)
register.filter(phrases.chance)
register.filter(outlook.outlook_sentences)
register.filter(scenarios.pair_note)
register.filter(charts.headroom_chart)
register.filter(charts.chances_chart)
