"""Answering a step 2 request, and accepting or returning the answer."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from accounts.access import UserRequest, for_roles
from accounts.forms import attempt, posted
from accounts.roles import Role
from assessments.actions.answers import answer_request
from assessments.actions.requests import accept_answer, return_answer
from assessments.candidates import yearly_casualties
from assessments.forms.requests import AnswerForm, AskAgainForm
from assessments.views.requests import request_for


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER, Role.NSA)
def answer(request: UserRequest, pk: int) -> HttpResponse:
    asked = request_for(request.user, pk)
    if request.method != "POST" and not asked.can_become(asked.Status.ANSWERED):
        return redirect(asked)
    form = AnswerForm(asked, by_letter=request.user.is_officer, **posted(request))
    if attempt(form, answer_request, actor=request.user, request=asked):
        thanks = "Thank you. The Agency has your answer, and will accept it or come back to you."
        messages.success(request, thanks if request.user.is_nsa else "The answer is recorded.")
        return redirect(asked)
    yearly = sorted(yearly_casualties(asked).items())
    context = {"asked": asked, "form": form, "yearly": yearly}
    return render(request, "assessments/requests/answer.html", context)


@require_POST
@for_roles(Role.OFFICER)
def accept(request: UserRequest, pk: int) -> HttpResponse:
    asked, read = request_for(request.user, pk), request.POST.get("answer", "")
    answer_id = int(read) if read.isdecimal() and len(read) < 19 else None
    return redirect(accept_answer(actor=request.user, request=asked, answer_id=answer_id))


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def send_back(request: UserRequest, pk: int) -> HttpResponse:
    asked = request_for(request.user, pk)
    form = AskAgainForm(asked.cycle, **posted(request))
    if attempt(form, return_answer, actor=request.user, request=asked):
        messages.success(request, "The answer is returned, and the NSA has been told why.")
        return redirect(asked)
    words = {"title": "Return the answer", "submit": "Return the answer"}
    return render(request, "form_page.html", {**words, "form": form, "back": asked})
