"""Showing a draft to the NSAs, and what they and the Agency say about it."""

from datetime import date

from django.db import transaction
from django.utils.formats import date_format

from accounts import audit, mail
from accounts.models import User
from accounts.permissions import Refused, require, require_text, require_to_report
from accounts.roles import Role
from assessments.actions.requests import require_not_past
from assessments.models import Comment, Cycle, Sharing
from assessments.progress import Progress
from datasets.models import MemberState


@transaction.atomic
def share_draft(*, actor: User, cycle: Cycle, due_on: date, note: str = "") -> Sharing:
    """Shares the latest run. The mail holds no results, only the way to them."""
    require(actor, Role.OFFICER)
    require_not_past(due_on)
    progress = Progress.locked(cycle)
    run = progress.run
    if run is None or progress.stale:
        raise Refused("Run the assessment first, so that the NSAs see today’s results.")
    if progress.sharing and progress.sharing.run == run:
        raise Refused(f"Run {run.number} is shared already.")
    sharing = Sharing.objects.create(run=run, due_on=due_on, note=note)
    summary = f"Shared run {run.number} with the NSAs, for comments by {date_format(due_on)}."
    audit.record(actor, "cycle.shared", cycle, summary)
    for user in User.objects.in_role(Role.NSA).filter(state__in=list(run.mark_document)):
        context = {"sharing": sharing, "cycle": cycle, "state": user.state}
        mail.send([user], "draft_shared", context)
    return sharing


@transaction.atomic
def comment(*, actor: User, cycle: Cycle, state: MemberState, text: str) -> Comment:
    """An NSA's comment, or an officer's reply. Sending one twice stores it once."""
    require_to_report(actor, state.code)
    text = require_text(text, "your comment")
    sharing = Progress.locked(cycle).sharing
    if sharing is None or state.code not in sharing.run.mark_document:
        raise Refused(f"No draft of this cycle has been shared with {state}.")
    last = cycle.comments.filter(state=state).last()
    if last and (last.author, last.text) == (actor, text):
        return last
    written = cycle.comments.create(
        state=state, run=sharing.run, author=actor, from_nsa=actor.is_nsa, text=text
    )
    summary = "Commented on the draft." if actor.is_nsa else f"Replied to {state}."
    audit.record(actor, "cycle.comment", cycle, summary, state=state.code)
    officers, nsa = User.objects.in_role(Role.OFFICER), User.objects.reporting_for(state.code)
    mail.send(officers if actor.is_nsa else nsa, "draft_comment", {"comment": written})
    return written
