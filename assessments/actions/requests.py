"""The Agency's side of step 2: asking for the worst single accident, and judging the answer."""

from collections.abc import Iterable
from datetime import date
from itertools import groupby

from django.db import transaction
from django.utils import timezone
from django.utils.formats import date_format

from accounts import audit, mail
from accounts.models import Job, User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from assessments.actions.runs import start_run
from assessments.models import AccidentRequest, Cycle
from assessments.models.accident_request import RequestStatus
from assessments.progress import Progress
from datasets.formatting import counted


def require_not_past(due_on: date) -> None:
    if due_on < timezone.localdate():
        raise Refused("The due date is in the past. Choose today or later.")


@transaction.atomic
def send_requests(*, actor: User, cycle: Cycle, due_on: date) -> list[AccidentRequest]:
    """Asks about every result of the latest run that awaits an accident. An NSA gets one mail."""
    require(actor, Role.OFFICER)
    require_not_past(due_on)
    progress = Progress.locked(cycle)
    if not progress.to_ask:
        raise Refused("Nobody is left to ask.")
    if progress.stale:
        raise Refused("The inputs have changed. Run the assessment again to see who must be asked.")
    requests = [
        cycle.requests.create(
            state_id=result.state.code,
            category=result.category,
            base_from=exclusion.base_years[0],
            base_to=exclusion.base_years[-1],
            sent_on=timezone.localdate(),
            due_on=due_on,
        )
        for result in progress.to_ask
        if (exclusion := result.compliance.exclusion)
    ]
    for request in requests:
        _record(actor, "sent", request, f"Sent the request, due on {date_format(due_on)}.")
    for state, group in groupby(requests, key=lambda request: request.state_id):
        context = {"requests": list(group), "cycle": cycle, "due_on": due_on}
        mail.send(User.objects.reporting_for(state), "requests_sent", context)
    summary = f"Sent {counted(len(requests), 'step 2 request')}."
    audit.record(actor, "cycle.requests_sent", cycle, summary)
    return requests


@transaction.atomic
def accept_answer(*, actor: User, request: AccidentRequest, answer_id: int | None = None) -> Job:
    """Returns the run that follows. `answer_id` is the answer that the officer has read."""
    require(actor, Role.OFFICER)
    request.cycle.lock()
    request.become(RequestStatus.ACCEPTED, reason="")
    if answer_id not in (None, request.answer_id):
        raise Refused("The NSA has changed its answer meanwhile. Read the new one first.")
    _record(actor, "accepted", request, "Accepted the answer.")
    _tell_the_nsa(request, "Your answer was accepted")
    return start_run(actor=actor, cycle=request.cycle, then=request.get_absolute_url())


@transaction.atomic
def return_answer(
    *, actor: User, request: AccidentRequest, reason: str, due_on: date
) -> AccidentRequest:
    require(actor, Role.OFFICER)
    _ask_again(request, RequestStatus.RETURNED, reason, due_on)
    _record(actor, "returned", request, f"Returned the answer: {request.reason}")
    _tell_the_nsa(request, "Your answer was returned")
    return request


@transaction.atomic
def reopen_request(
    *, actor: User, request: AccidentRequest, reason: str, due_on: date
) -> AccidentRequest:
    """For an answer that comes late or proves wrong. The result awaits its accident again."""
    require(actor, Role.OFFICER)
    request.cycle.lock()
    _ask_again(request, RequestStatus.SENT, reason, due_on)
    _record(actor, "reopened", request, f"Reopened the request: {request.reason}")
    _tell_the_nsa(request, "A request was reopened")
    return request


@transaction.atomic
def close_requests(
    *, actor: User, cycle: Cycle, requests: Iterable[AccidentRequest], reason: str
) -> Job:
    """Their verdicts then stand without an exclusion. Returns the run that follows."""
    require(actor, Role.OFFICER)
    reason = require_text(reason, "the reason")
    cycle.lock()
    requests = list(requests)
    for request in requests:
        if request.cycle_id != cycle.pk:
            raise Refused(f"{request} belongs to another cycle.")
        request.become(RequestStatus.CLOSED, reason=reason)
        _record(actor, "closed", request, f"Closed the request unanswered: {reason}")
        _tell_the_nsa(request, "A request was closed")
    summary = f"Closed {counted(len(requests), 'unanswered step 2 request')}."
    audit.record(actor, "cycle.requests_closed", cycle, summary)
    return start_run(actor=actor, cycle=cycle, then=cycle.get_absolute_url())


def _ask_again(request: AccidentRequest, status: RequestStatus, reason: str, due_on: date) -> None:
    require_not_past(due_on)
    reason = require_text(reason, "the reason")
    request.become(status, reason=reason, sent_on=timezone.localdate(), due_on=due_on)


def _record(actor: User, action: str, request: AccidentRequest, summary: str) -> None:
    audit.record(actor, f"request.{action}", request, summary, state=request.state_id)


def _tell_the_nsa(request: AccidentRequest, news: str) -> None:
    recipients = User.objects.reporting_for(request.state_id)
    mail.send(recipients, "request_decided", {"request": request, "news": news})
