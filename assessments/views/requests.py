"""Step 2 requests: sending, listing, showing, closing and reopening them."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import ReasonForm, attempt, posted
from accounts.models import User
from accounts.roles import AGENCY, AGENCY_AND_NSAS, Role
from assessments import candidates
from assessments.actions.requests import close_requests, reopen_request, send_requests
from assessments.explanation.steps import steps
from assessments.forms.requests import AskAgainForm, ClosingForm, DueDateForm
from assessments.method.exclusion import ExclusionStatus
from assessments.method.results import Result
from assessments.models import AccidentRequest
from assessments.progress import Progress
from assessments.views.cycles import cycle_of
from assessments.views.posting import posted_by
from datasets.formatting import counted
from datasets.models import MemberState

CLOSING = "The verdict will then stand without an exclusion, and will say so."


def request_for(user: User, pk: int) -> AccidentRequest:
    requests = AccidentRequest.objects.select_related("cycle", "state", "answer")
    return get_object_or_404(
        requests if user.is_agency else requests.filter(state=user.state), pk=pk
    )


@require_safe
@for_roles(Role.NSA)
def own(request: UserRequest) -> HttpResponse:
    requests = AccidentRequest.objects.filter(state=request.user.state)
    context = {"requests": requests.select_related("cycle", "state")}
    return render(request, "assessments/requests/own.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(*AGENCY)
@posted_by(Role.OFFICER)
def of_cycle(request: UserRequest, year: int) -> HttpResponse:
    cycle = cycle_of(year)
    form = DueDateForm(cycle, **posted(request))
    if sent := attempt(form, send_requests, actor=request.user, cycle=cycle):
        messages.success(request, f"Sent {counted(len(sent), 'request')}.")
        return redirect("cycle-requests", year)
    progress = Progress(cycle)
    asked = {r.state.code for r in progress.to_ask} | {r.state_id for r in progress.open_requests}
    reporters = User.objects.in_role(Role.NSA).values("state")
    context = {
        "cycle": cycle,
        "progress": progress,
        "form": form,
        "unreachable": MemberState.objects.filter(code__in=asked).exclude(code__in=reporters),
        "closable": any(each.is_with_the_nsa for each in progress.requests),
    }
    return render(request, "assessments/requests/of_cycle.html", context)


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def detail(request: UserRequest, pk: int) -> HttpResponse:
    asked = request_for(request.user, pk)
    run, answer = asked.cycle.runs.last(), asked.answer
    results = run.assessment.results if run else ()
    case = (asked.state_id, asked.category)
    result = next((r for r in results if (r.state.code, r.category) == case), None)
    context = {
        "asked": asked,
        "run": run,
        "result": result,
        "is_needed": result and result.compliance.exclusion,
        "step_2": steps(result)[1] if result and result.compliance.exclusion else None,
        "is_counted": result and _has_counted(result, asked),
        "answers": [
            (each, asked.counted(each.recent), asked.counted(each.base))
            for each in asked.answers.select_related("recent", "base", "answered_by")
            .prefetch_related("attachments")
            .reverse()
        ],
        "doubts": candidates.doubts(asked, answer)
        if answer and asked.status != asked.Status.CLOSED
        else [],
    }
    return render(request, "assessments/requests/detail.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def close(request: UserRequest, pk: int) -> HttpResponse:
    asked, form = request_for(request.user, pk), ReasonForm(**posted(request))
    if job := attempt(
        form, close_requests, actor=request.user, cycle=asked.cycle, requests=[asked]
    ):
        return redirect(job)
    words = {"title": "Close the request", "intro": CLOSING, "submit": "Close the request"}
    return render(request, "form_page.html", {**words, "form": form, "back": asked})


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def close_several(request: UserRequest, year: int) -> HttpResponse:
    cycle = cycle_of(year)
    form = ClosingForm(cycle, **posted(request))
    if job := attempt(form, close_requests, actor=request.user, cycle=cycle):
        return redirect(job)
    words = {"title": "Close unanswered requests", "intro": CLOSING, "submit": "Close the requests"}
    return render(request, "form_page.html", {**words, "form": form, "back": cycle})


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def reopen(request: UserRequest, pk: int) -> HttpResponse:
    asked = request_for(request.user, pk)
    form = AskAgainForm(asked.cycle, **posted(request))
    if attempt(form, reopen_request, actor=request.user, request=asked):
        messages.success(request, "The request is open again, and the NSA has been told.")
        return redirect(asked)
    words = {"title": "Reopen the request", "submit": "Reopen the request"}
    intro = "The result will await its accident again, until you accept an answer or close it."
    return render(request, "form_page.html", {**words, "intro": intro, "form": form, "back": asked})


def _has_counted(result: Result, asked: AccidentRequest) -> bool:
    """Whether the result already rests on the request as it was settled."""
    exclusion, answer = result.compliance.exclusion, asked.plain()
    if not (asked.is_settled and exclusion) or exclusion.status is ExclusionStatus.AWAITING:
        return False
    said = (answer.recent, answer.base, answer.closed)
    return said == (exclusion.recent, exclusion.base, exclusion.status is ExclusionStatus.CLOSED)
