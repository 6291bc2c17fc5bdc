"""What waits on an administrator."""

from collections.abc import Iterator

from django.urls import reverse

from accounts.models import Job, Mail, User
from accounts.roles import Role
from accounts.todo import Todo
from datasets.formatting import counted, listed
from datasets.models import MemberState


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
        names = [*silent[:5], "others"] if len(silent) > 6 else silent
        yield Todo(title, reverse("people"), f"Nobody reports for {listed(names)}.")


def _faults() -> Iterator[Todo]:
    if failed := Job.objects.filter(status=Job.Status.FAILED).count():
        yield Todo(f"Look into {counted(failed, 'failed job')}", reverse("jobs"))
    if unsent := Mail.objects.filter(sent_at=None).exclude(error="").count():
        yield Todo(f"Look into {counted(unsent, 'unsent mail')}", reverse("jobs"))
