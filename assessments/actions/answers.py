"""The NSA's side of step 2: naming its worst single accidents."""

from collections.abc import Sequence

from django.db import transaction

from accounts import audit, mail
from accounts.models import User
from accounts.permissions import Refused, require_to_report
from accounts.roles import Role
from assessments.actions.attachments import Attachment, attach, holds
from assessments.candidates import yearly_casualties
from assessments.models import AccidentRequest, RequestAnswer
from assessments.models.accident_request import RequestStatus
from datasets.figures import Category
from datasets.formatting import in_sentence, years
from datasets.models import WorstAccident


@transaction.atomic
def answer_request(
    *,
    actor: User,
    request: AccidentRequest,
    recent: WorstAccident | None,
    base: WorstAccident | None,
    comment: str = "",
    attachment: Attachment | None = None,
) -> RequestAnswer:
    """None says that there was no such accident. Repeating an answer stores nothing new."""
    require_to_report(actor, request.state_id)
    if actor.is_officer and not (attachment or comment.strip()):
        raise Refused("Attach the NSA’s letter, or say in the comment how the answer came.")
    request.lock()
    said = (recent, base, comment.strip())
    standing = request.status in (RequestStatus.ANSWERED, RequestStatus.ACCEPTED)
    given = request.answer if standing else None
    if given and said == (given.recent, given.base, given.comment) and holds(given, attachment):
        return given
    _check(request, recent, request.eligible_years)
    _check(request, base, request.base_years)
    answer = request.answers.create(recent=recent, base=base, comment=said[2], answered_by=actor)
    attach(answer, attachment)
    request.become(RequestStatus.ANSWERED, answer=answer)
    summary = "Recorded the NSA’s answer." if actor.is_officer else "Answered the request."
    audit.record(actor, "request.answered", request, summary, state=request.state_id)
    if actor.is_nsa:
        mail.send(User.objects.in_role(Role.OFFICER), "request_answered", {"request": request})
    return answer


def _check(request: AccidentRequest, accident: WorstAccident | None, asked: Sequence[int]) -> None:
    if accident is None:
        return
    category = Category(request.category)
    if accident.state_id != request.state_id or accident.year not in asked:
        raise Refused(f"Name an accident that happened in {request.state} in {years(asked)}.")
    if WorstAccident.objects.filter(replaces=accident).exists():
        raise Refused(f"The accident of {accident} has been corrected. Name the corrected record.")
    casualties = accident.plain().casualties_in(category)
    if casualties is None:
        raise Refused(
            f"The record of {accident} does not give the casualties among "
            f"{in_sentence(category.label)}. Correct it first."
        )
    whole = yearly_casualties(request).get(accident.year)
    if whole and (
        casualties.killed > whole.killed or casualties.seriously_injured > whole.seriously_injured
    ):
        raise Refused(
            f"The accident of {accident} has more casualties than were reported for the whole "
            f"year ({whole.killed} killed and {whole.seriously_injured} seriously injured). "
            "Correct the accident or the year’s figures first."
        )
