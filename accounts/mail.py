"""The outbox. A mail that cannot be sent never undoes its action, and is tried again."""

import logging
from collections.abc import Iterable, Mapping, Sequence
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends.base import BaseEmailBackend
from django.template.loader import render_to_string
from django.utils import timezone

from accounts.jobs.dispatch import dispatch
from accounts.models import Mail, User

logger = logging.getLogger(__name__)

LONGEST_WAIT = timedelta(hours=6)


def send(
    recipients: Iterable[User | str], template: str, context: Mapping[str, Any], occasion: str = ""
) -> None:
    """Queue `mail/<template>.txt`, whose first line is the subject, once for each recipient."""
    shared = {"site_url": settings.SITE_URL, "organisation": settings.ORGANISATION}
    text = render_to_string(f"mail/{template}.txt", {**shared, **context})
    subject, _, body = text.strip().partition("\n")
    addresses = [each.email if isinstance(each, User) else each for each in recipients]
    subject = " ".join(subject.split())[:250]
    Mail.objects.bulk_create(
        (Mail(to=to, subject=subject, body=body.strip(), occasion=occasion) for to in addresses),
        ignore_conflicts=True,
    )
    dispatch("accounts.tasks.deliver_mail")


def deliver_due() -> None:
    for mail in Mail.objects.filter(sent_at=None, due_at__lte=timezone.now()):
        if _claim(mail):
            _deliver(mail)


def _claim(mail: Mail) -> bool:
    """Books the next attempt before making this one, so that only one process makes it."""
    wait = min(timedelta(minutes=2 ** min(mail.attempts, 10)), LONGEST_WAIT)
    unclaimed = Mail.objects.filter(pk=mail.pk, attempts=mail.attempts, sent_at=None)
    return bool(unclaimed.update(attempts=mail.attempts + 1, due_at=timezone.now() + wait))


def _deliver(mail: Mail) -> None:
    try:
        EmailMessage(mail.subject, mail.body + "\n", to=[mail.to]).send()
    except (OSError, ValueError) as error:
        logger.warning("Mail %s could not be sent, and will be tried again: %s", mail.pk, error)
        Mail.objects.filter(pk=mail.pk).update(error=str(error))
    else:
        Mail.objects.filter(pk=mail.pk).update(sent_at=timezone.now(), error="")


class LogBackend(BaseEmailBackend):
    """Writes mail to the log, unencoded, so that its links can be copied."""

    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        for message in email_messages:
            logger.info("Mail to %s: %s\n%s", ", ".join(message.to), message.subject, message.body)
        return len(email_messages)
