"""The states above the CST (Article 4(3)), and their timetables."""

from collections import defaultdict

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from accounts.access import UserRequest, for_roles, public
from accounts.forms import posted, restamp
from accounts.permissions import Refused
from accounts.roles import Role
from assessments.actions.timetables import TimetableChanged, in_words, limits_of, set_timetable
from assessments.forms.timetables import TimetableForm
from assessments.method.limits import YearlyLimit
from assessments.models import ReferenceSet
from assessments.models.cycle import year_now_due
from assessments.reference_values.checks import bounds, misfits
from assessments.reference_values.names import Key, Names
from assessments.views.reference_sets.access import set_for
from datasets.figures import Indicator
from datasets.formatting import digits_apart
from datasets.models.member_state import known_states


@require_safe
@public
def above_cst(request: HttpRequest, pk: int) -> HttpResponse:
    shown, names = set_for(request, pk), Names()
    values, steps = shown.values(), [step.plain() for step in shown.timetable.all()]
    timetables: defaultdict[Key, list[YearlyLimit]] = defaultdict(list)
    for step in steps:
        timetables[step.state, step.indicator].append(step)
    outdated = {(step.state, step.indicator) for step in misfits(values, steps)}
    year = shown.first_year or shown.year or year_now_due()
    outsiders = {state.code for state in known_states() if not state.is_member(year)}
    cases = [
        {
            "state": state,
            "name": names[state],
            "is_member": state not in outsiders,
            "indicator": indicator,
            "nrv": nrv,
            "cst": cst,
            "digits": digits_apart(cst, nrv),
            "steps": timetables[state, indicator],
            "is_outdated": (state, indicator) in outdated,
        }
        for (state, indicator), (cst, nrv) in bounds(values).items()
    ]
    context = {"set": shown, "cases": sorted(cases, key=lambda case: str(case["name"]))}
    return render(request, "assessments/reference_sets/above_cst.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def timetable(request: UserRequest, pk: int, state: str, indicator: str) -> HttpResponse:
    shown = set_for(request, pk)
    if indicator not in list(Indicator):
        raise Http404
    key = (state, Indicator(indicator))
    if (ends := bounds(shown.values()).get(key)) is None:
        raise Http404
    form = TimetableForm(shown, ends, limits_of(shown, *key), **posted(request))
    if form.is_valid() and _saved(request, form, shown, key):
        messages.success(request, "The timetable is saved. It counts from the next run.")
        return redirect("reference-set-above-cst", pk)
    context = {
        "set": shown,
        "form": form,
        "name": Names()[state],
        "indicator": key[1],
        "cst": ends[0],
        "nrv": ends[1],
    }
    return render(request, "assessments/reference_sets/timetable.html", context)


def _saved(request: UserRequest, form: TimetableForm, shown: ReferenceSet, key: Key) -> bool:
    state, indicator = key
    try:
        set_timetable(
            actor=request.user,
            reference_set=shown,
            state=state,
            indicator=indicator,
            **form.cleaned_data,
        )
    except Refused as refusal:
        form.add_error(None, str(refusal))
        if isinstance(refusal, TimetableChanged):
            restamp(form, "seen", in_words(limits_of(shown, *key)))
        return False
    return True
