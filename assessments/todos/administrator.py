"""What waits on an administrator."""

from collections.abc import Iterator
from datetime import timedelta

from django.urls import reverse
from django.utils import timezone

from accounts.models import Job, Mail, User
from accounts.roles import Role
from accounts.todo import Todo
from datasets.formatting import counted, some_of
from datasets.models import MemberState

RECENT_DAYS = 7
"""Some jobs fail for a reason that no retry can mend."""


def todos(user: User) -> Iterator[Todo]:
    yield from _people()
    yield from _faults()


def _people() -> Iterator[Todo]:
    active = User.objects.filter(is_active=True)
    roles = set(active.values_list("role", flat=True))
    if Role.OFFICER not in roles:
        yield Todo("Invite an officer", reverse("people"), "Officers run the assessment.")
    if Role.APPROVER not in roles:
        yield Todo("Invite an approver", reverse("people"), "Nothing is published without one.")
    members = MemberState.objects.filter(
        has_railway=True, member_from__isnull=False, member_to=None
    )
    if silent := list(members.exclude(code__in=active.values("state"))):
        title = f"Invite NSA reporters for {counted(len(silent), 'state')}"
        yield Todo(title, reverse("people"), f"Nobody reports for {some_of(silent)}.")


def _faults() -> Iterator[Todo]:
    since = timezone.now() - timedelta(days=RECENT_DAYS)
    if failed := Job.objects.filter(status=Job.Status.FAILED, finished_at__gt=since).count():
        detail = f"In the last {RECENT_DAYS} days."
        yield Todo(f"Look into {counted(failed, 'failed job')}", reverse("jobs"), detail)
    if unsent := Mail.objects.filter(sent_at=None, due_at__isnull=False).exclude(error="").count():
        yield Todo(f"Look into {counted(unsent, 'unsent mail')}", reverse("jobs"))
