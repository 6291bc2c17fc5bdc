"""What a person can do about mail that has not gone out."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from accounts import audit
from accounts.jobs.dispatch import dispatch
from accounts.models import Mail, User
from accounts.permissions import Refused, require
from accounts.roles import Role


@transaction.atomic
def retry_mail(*, actor: User, mail: Mail) -> None:
    _failed(actor, mail).update(due_at=timezone.now())
    audit.record(actor, "mail.retried", mail, "Tried to send the mail again.")
    dispatch("accounts.tasks.deliver_mail")


@transaction.atomic
def give_up_mail(*, actor: User, mail: Mail) -> None:
    """The row stays, so that its occasion does not cause the same mail again."""
    _failed(actor, mail).update(due_at=None, body="")
    audit.record(actor, "mail.given_up", mail, "Gave up sending the mail.")


def _failed(actor: User, mail: Mail) -> QuerySet[Mail]:
    require(actor, Role.OFFICER, Role.ADMINISTRATOR)
    failed = Mail.objects.filter(pk=mail.pk, sent_at=None, due_at__isnull=False).exclude(error="")
    if not failed.select_for_update().exists():
        raise Refused("That mail is on its way, or no longer waiting.")
    return failed
