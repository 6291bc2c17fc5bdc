"""Four eyes: an officer proposes a run as the next version, and a second person approves it."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone

from accounts import audit, mail
from accounts.models import User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from assessments.actions.report_files import start_draft_files
from assessments.explanation.summaries import by_cause
from assessments.models import Cycle, Draft
from assessments.models.draft import DraftStatus
from assessments.progress import Progress


@transaction.atomic
def propose(*, actor: User, cycle: Cycle, reason: str = "") -> Draft:
    """Proposes the latest run with the cycle's commentary. A correction needs its reason."""
    require(actor, Role.OFFICER)
    progress = Progress.locked(cycle)
    if progress.draft and progress.draft.is_under_way:
        raise Refused("A draft is with the approver already. Withdraw it to propose another.")
    if progress.obstacles or progress.run is None:
        raise Refused(" ".join(progress.obstacles))
    if published := progress.publication:
        reason = require_text(reason, "the reason for the correction")
        words = (published.commentary, published.draft.with_strength)
        if published.run == progress.run and words == (cycle.commentary, cycle.with_strength):
            raise Refused(f"Nothing has changed since version {published.version}.")
    draft = cycle.drafts.create(
        run=progress.run,
        version=progress.next_version,
        reason=reason if published else "",
        commentary=cycle.commentary,
        with_strength=cycle.with_strength,
        proposed_by=actor,
    )
    record(actor, draft, "proposed", f"Proposed run {draft.run.number} as version {draft.version}.")
    mail.send(User.objects.in_role(Role.APPROVER), "draft_proposed", {"draft": draft})
    start_draft_files(actor=actor, run=draft.run, draft=draft)
    return draft


@transaction.atomic
def approve(*, actor: User, draft: Draft, acknowledged: bool = False) -> Draft:
    """`acknowledged`: the approver has seen what could not be assessed."""
    require(actor, Role.APPROVER)
    if actor in (draft.proposed_by, draft.run.started_by):
        raise PermissionDenied("Nobody approves their own draft. A second person must.")
    progress = Progress.locked(draft.cycle)
    draft.become(DraftStatus.APPROVED, approved_by=actor, approved_at=timezone.now())
    require_no_obstacles(progress, draft)
    assessment, summary = draft.run.assessment, f"Approved version {draft.version}."
    if by_cause(assessment.results) or assessment.not_assessed:
        if not acknowledged:
            raise Refused("Confirm that you have seen what could not be assessed.")
        summary += " Acknowledged what could not be assessed."
    record(actor, draft, "approved", summary)
    mail.send([draft.proposed_by], "draft_decided", {"draft": draft})
    return draft


@transaction.atomic
def return_draft(*, actor: User, draft: Draft, reason: str) -> Draft:
    require(actor, Role.APPROVER)
    draft.become(DraftStatus.RETURNED, objection=require_text(reason, "the reason"))
    record(actor, draft, "returned", f"Returned version {draft.version}: {draft.objection}")
    mail.send([draft.proposed_by], "draft_decided", {"draft": draft})
    return draft


@transaction.atomic
def withdraw_draft(*, actor: User, draft: Draft) -> Draft:
    require(actor, Role.OFFICER)
    draft.become(DraftStatus.WITHDRAWN)
    record(actor, draft, "withdrawn", f"Withdrew the draft of version {draft.version}.")
    return draft


def require_no_obstacles(progress: Progress, draft: Draft) -> None:
    if obstacles := progress.obstacles_to(draft):
        raise Refused(" ".join(obstacles))


def record(actor: User, draft: Draft, action: str, summary: str) -> None:
    """A draft's steps are part of its cycle's history."""
    audit.record(actor, f"draft.{action}", draft.cycle, summary)
