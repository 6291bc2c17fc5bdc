"""What follows a published deterioration (Article 5)."""

from collections.abc import Iterable

from django.db import transaction

from accounts import audit, mail
from accounts.models import User
from accounts.permissions import Refused, require, require_text, require_to_report
from accounts.roles import Role
from assessments.actions.attachments import Attachment, attach, holds
from assessments.method.results import Result
from assessments.method.verdicts import Duty
from assessments.models import FollowUp, FollowUpEntry, Publication
from assessments.models.follow_up import FollowUpStatus, unread

Kind = FollowUpEntry.Kind


@transaction.atomic
def follow_publication(*, actor: User, publication: Publication) -> None:
    """Opens what a version makes states owe, and lifts what it no longer does."""
    require(actor, Role.OFFICER, Role.APPROVER)
    known = {
        (each.state_id, each.category): each
        for each in publication.cycle.follow_ups.select_for_update(of=["self"])
    }
    for result in publication.run.assessment.results:
        if result.duty is not Duty.NONE:
            _owe(actor, publication, result, known.pop((result.state.code, result.category), None))
    for follow_up in known.values():
        if follow_up.can_become(FollowUpStatus.LIFTED):
            follow_up.become(FollowUpStatus.LIFTED, publication=publication)
            news = f"Version {publication.version} lifted the duty."
            _announce(actor, follow_up, "lifted", news, _nsa_of(follow_up))


@transaction.atomic
def file_follow_up(
    *,
    actor: User,
    follow_up: FollowUp,
    causes: str,
    plan: str = "",
    no_plan: str = "",
    attachment: Attachment | None = None,
) -> FollowUp:
    """A later filing adds to the file. It does not replace an earlier one."""
    require_to_report(actor, follow_up.state_id)
    follow_up.lock()
    texts = {Kind.CAUSES: require_text(causes, "the report on the likely causes")}
    texts |= {
        kind: t.strip() for kind, t in ((Kind.PLAN, plan), (Kind.NO_PLAN, no_plan)) if t.strip()
    }
    if len(texts) == 3 or (follow_up.needs_plan and len(texts) == 1):
        raise Refused("Give either the safety enhancement plan or the reason why there is none.")
    last = list(follow_up.entries.all())[-len(texts) :]
    repeated = {each.kind: each.text for each in last} == texts and holds(last[0], attachment)
    if repeated and follow_up.status == FollowUpStatus.FILED:
        return follow_up
    follow_up.become(FollowUpStatus.FILED)
    entries = [
        follow_up.entries.create(kind=k, text=text, author=actor) for k, text in texts.items()
    ]
    attach(entries[0], attachment)
    news = f"{follow_up.state} has filed its report."
    _announce(actor, follow_up, "filed", news, User.objects.in_role(Role.COMMISSION))
    return follow_up


@transaction.atomic
def mark_read(*, actor: User, follow_up: FollowUp) -> FollowUp:
    """Takes it off the Commission's list, until something new is on file."""
    require(actor, Role.COMMISSION)
    follow_up.lock()
    if unread().filter(pk=follow_up.pk).exists():
        summary = "The Commission has read what is on file."
        audit.record(actor, "follow_up.read", follow_up, summary, state=follow_up.state_id)
    return follow_up


@transaction.atomic
def ask_for_opinion(*, actor: User, follow_up: FollowUp, text: str) -> FollowUp:
    require(actor, Role.COMMISSION)
    follow_up.become(FollowUpStatus.OPINION_ASKED)
    text = require_text(text, "your question")
    follow_up.entries.create(kind=Kind.QUESTION, text=text, author=actor)
    news = "The Commission has asked for a technical opinion."
    _announce(actor, follow_up, "opinion_asked", news, User.objects.in_role(Role.OFFICER))
    return follow_up


@transaction.atomic
def give_opinion(
    *, actor: User, follow_up: FollowUp, text: str, attachment: Attachment | None = None
) -> FollowUp:
    require(actor, Role.OFFICER)
    follow_up.become(FollowUpStatus.OPINION_GIVEN)
    text = require_text(text, "the opinion")
    attach(follow_up.entries.create(kind=Kind.OPINION, text=text, author=actor), attachment)
    news = "The Agency has given its technical opinion."
    _announce(actor, follow_up, "opinion_given", news, User.objects.in_role(Role.COMMISSION))
    return follow_up


def _owe(actor: User, publication: Publication, result: Result, known: FollowUp | None) -> None:
    """What was filed stands, unless a correction asks for more."""
    facts = {"publication": publication, "verdict": result.verdict, "duty": result.duty}
    if known is None:
        known = publication.cycle.follow_ups.create(
            state_id=result.state.code, category=result.category, **facts
        )
    elif known.status == FollowUpStatus.LIFTED or (
        result.duty is Duty.REPORT_AND_PLAN and not known.needs_plan
    ):
        known.become(FollowUpStatus.OWED, **facts)
    else:
        FollowUp.objects.filter(pk=known.pk).update(**facts)
        if known.duty != result.duty:
            news = f"Since version {publication.version}, no safety enhancement plan is owed."
            _announce(actor, known, "eased", news, _nsa_of(known))
        return
    news = f"Owed since version {publication.version}: {result.duty.label.lower()}."
    _announce(actor, known, "opened", news, _nsa_of(known))


def _nsa_of(follow_up: FollowUp) -> Iterable[User]:
    return User.objects.reporting_for(follow_up.state_id)


def _announce(
    actor: User, follow_up: FollowUp, action: str, news: str, recipients: Iterable[User]
) -> None:
    audit.record(actor, f"follow_up.{action}", follow_up, news, state=follow_up.state_id)
    mail.send(recipients, "follow_up", {"follow_up": follow_up, "news": news})
