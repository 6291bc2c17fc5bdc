"""One mail before each due date and one after it. The outbox sees that neither goes twice."""

from datetime import date, timedelta
from itertools import groupby

from django.db import transaction

from accounts import mail
from accounts.models import User
from accounts.roles import Role
from assessments.models import AccidentRequest, Cycle, Publication, Sharing
from assessments.models.accident_request import WITH_THE_NSA
from assessments.models.cycle import report_deadline
from datasets import reminders as reporting

NOTICE = timedelta(days=7)
NOTICE_OF_THE_DEADLINE = timedelta(days=14)
PATIENCE = timedelta(days=30)
"""After this, a missed deadline is history and no longer news."""


@transaction.atomic
def send_reminders(today: date) -> None:
    reporting.send_reminders(today)
    _of_requests(today)
    _of_comments(today)
    _of_the_deadline(today)


def _of_requests(today: date) -> None:
    """A request that was only just sent needs no reminder before its date."""
    near = AccidentRequest.objects.filter(status__in=WITH_THE_NSA, due_on__lte=today + NOTICE)
    due = [
        request
        for request in near.select_related("cycle").order_by("cycle", "state", "due_on", "id")
        if request.due_on < today or request.sent_on < request.due_on - NOTICE
    ]
    for (cycle, state, due_on), group in groupby(due, lambda r: (r.cycle, r.state_id, r.due_on)):
        late = due_on < today
        context = {"requests": list(group), "cycle": cycle, "due_on": due_on, "late": late}
        occasion = f"requests {cycle.year} {state} {due_on} {'after' if late else 'before'}"
        mail.send(User.objects.reporting_for(state), "requests_reminder", context, occasion)


def _of_comments(today: date) -> None:
    """Nobody has to comment, so silence after the date is not chased."""
    for sharing in Sharing.objects.filter(due_on__range=(today, today + NOTICE)):
        cycle = sharing.run.cycle
        replaced = Sharing.objects.filter(run__cycle=cycle, pk__gt=sharing.pk).exists()
        published = cycle.publications.filter(published_at__gt=sharing.shared_at).exists()
        if replaced or published or sharing.shared_at.date() >= sharing.due_on - NOTICE:
            continue
        spoken = cycle.comments.filter(run=sharing.run, from_nsa=True).values("state")
        silent = User.objects.in_role(Role.NSA).filter(state__in=list(sharing.run.mark_document))
        for user in silent.exclude(state__in=spoken):
            context = {"sharing": sharing, "cycle": cycle, "state": user.state, "reminder": True}
            mail.send([user], "draft_shared", context, f"comments {sharing.pk}")


def _of_the_deadline(today: date) -> None:
    deadline = report_deadline(today.year)
    if not deadline - NOTICE_OF_THE_DEADLINE <= today <= deadline + PATIENCE:
        return
    if Publication.objects.filter(cycle__year=today.year).exists() or not Cycle.objects.exists():
        return
    late = deadline < today
    staff = User.objects.filter(role__in=[Role.OFFICER, Role.APPROVER], is_active=True)
    occasion = f"report {today.year} {'after' if late else 'before'}"
    mail.send(staff, "deadline_reminder", {"deadline": deadline, "late": late}, occasion)
