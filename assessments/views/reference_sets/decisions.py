"""What an officer does with a set as a whole."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from accounts.access import UserRequest, for_roles
from accounts.forms import ReasonForm, attempt, posted, restamp
from accounts.permissions import Refused
from accounts.roles import Role
from assessments.actions import reference_sets as actions
from assessments.actions.given_values import start_amendment
from assessments.forms.reference_sets import AdoptionForm, CalculationForm, NameForm
from assessments.method.pool import members
from assessments.models import ReferenceSet
from assessments.models.cycle import year_now_due
from assessments.reference_values.checks import concerns
from assessments.reference_values.names import Names
from assessments.views.reference_sets.access import set_for
from datasets.models.member_state import known_states

form_view = require_http_methods(["GET", "HEAD", "POST"])


@form_view
@for_roles(Role.OFFICER)
def calculate(request: UserRequest) -> HttpResponse:
    form = CalculationForm(**posted(request))
    if job := attempt(form, actions.start_calculation, actor=request.user):
        return redirect(job)
    return render(request, "assessments/reference_sets/calculate.html", {"form": form})


@require_POST
@for_roles(Role.OFFICER)
def recalculate(request: UserRequest, pk: int) -> HttpResponse:
    draft = set_for(request, pk)
    return redirect(actions.start_recalculation(actor=request.user, reference_set=draft))


@form_view
@for_roles(Role.OFFICER)
def rename(request: UserRequest, pk: int) -> HttpResponse:
    draft = set_for(request, pk)
    form = NameForm(initial={"title": draft.title}, **posted(request))
    if not form.is_bound:
        draft.require_draft()
    if attempt(form, actions.rename_set, actor=request.user, reference_set=draft):
        return redirect(draft)
    context = {"title": "Rename the draft", "form": form, "submit": "Rename", "back": draft}
    return render(request, "form_page.html", context)


@form_view
@for_roles(Role.OFFICER)
def propose(request: UserRequest, pk: int) -> HttpResponse:
    draft = set_for(request, pk)
    if request.method == "POST":
        actions.propose_set(actor=request.user, reference_set=draft)
        messages.success(request, "The set is proposed. The NSAs and the Commission can read it.")
        return redirect(draft)
    _require_next(draft, ReferenceSet.Status.PROPOSED)
    context = {"back": draft, "concerns": _concerns(draft)}
    return render(request, "assessments/reference_sets/propose.html", context)


@form_view
@for_roles(Role.OFFICER)
def withdraw(request: UserRequest, pk: int) -> HttpResponse:
    proposed, form = set_for(request, pk), ReasonForm(**posted(request))
    if not form.is_bound:
        _require_next(proposed, ReferenceSet.Status.DRAFT)
    if attempt(form, actions.withdraw_set, actor=request.user, reference_set=proposed):
        messages.success(request, "The set is a draft again.")
        return redirect(proposed)
    context = {
        "title": "Take the set back to draft",
        "intro": "It can then be changed, and only the Agency can read it.",
        "form": form,
        "submit": "Take it back",
        "back": proposed,
    }
    return render(request, "form_page.html", context)


@form_view
@for_roles(Role.OFFICER)
def adopt(request: UserRequest, pk: int) -> HttpResponse:
    shown = set_for(request, pk)
    points = _concerns(shown)
    form = AdoptionForm(shown, bool(points), **posted(request))
    if not form.is_bound:
        _require_next(shown, ReferenceSet.Status.ADOPTED)
    if attempt(form, actions.adopt_set, actor=request.user, reference_set=shown):
        messages.success(request, "The set is recorded as adopted. It can no longer change.")
        return redirect(shown)
    if form.non_field_errors():
        restamp(form, "seen", shown.fingerprint)
    title = "Record the adoption"
    context = {"title": title, "submit": title, "back": shown, "concerns": points, "form": form}
    return render(request, "assessments/reference_sets/adopt.html", context)


@form_view
@for_roles(Role.OFFICER)
def amend(request: UserRequest, pk: int) -> HttpResponse:
    adopted = set_for(request, pk)
    form = NameForm(initial={"title": f"{adopted.title[:180]}, as amended"}, **posted(request))
    if amendment := attempt(form, start_amendment, actor=request.user, reference_set=adopted):
        return redirect("reference-set-add", amendment.pk)
    context = {
        "title": "Start an amendment",
        "intro": "An amendment is a new set. It starts with the values and timetables of this one, "
        "and you then enter only the values that change.",
        "form": form,
        "submit": "Start the amendment",
        "back": adopted,
    }
    return render(request, "form_page.html", context)


@form_view
@for_roles(Role.OFFICER)
def discard(request: UserRequest, pk: int) -> HttpResponse:
    draft = set_for(request, pk)
    if request.method == "POST":
        actions.discard_set(actor=request.user, reference_set=draft)
        messages.success(request, f"The draft “{draft}” is discarded.")
        return redirect("reference-sets")
    draft.require_draft()
    context = {
        "title": "Discard the draft",
        "intro": f"“{draft}” will be deleted, with its estimates and timetables. "
        "This cannot be undone.",
        "submit": "Discard the draft",
        "back": draft,
    }
    return render(request, "form_page.html", context)


def _concerns(shown: ReferenceSet) -> list[str]:
    timetable = [step.plain() for step in shown.timetable.all()]
    union = members(known_states(), shown.year or year_now_due())
    return list(concerns(shown.values(), timetable, union, Names()))


def _require_next(shown: ReferenceSet, status: str) -> None:
    if not shown.can_become(status):
        raise Refused(f"That is not possible: the set’s status is “{shown.get_status_display()}”.")
