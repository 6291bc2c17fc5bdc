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

LONGEST_ATTEMPT = timedelta(minutes=5)
LONGEST_WAIT = timedelta(hours=6)


def send(
    recipients: Iterable[User | str],
    template: str,
    context: Mapping[str, Any],
    occasion: str = "",
    *,
    secret: bool = False,
) -> None:
    """Queue `mail/<template>.txt`, whose first line is the subject, once for each recipient.

    Accounts that cannot sign in get nothing. The body of a `secret` mail is not kept once sent.
    """
    shared = {"site_url": settings.SITE_URL, "organisation": settings.ORGANISATION}
    text = render_to_string(f"mail/{template}.txt", {**shared, **context}).replace("\0", "")
    subject, _, body = text.strip().partition("\n")
    subject = " ".join(subject.split())[:250]
    same = {"subject": subject, "body": body.strip(), "occasion": occasion, "is_secret": secret}
    addresses = dict.fromkeys(
        each if isinstance(each, str) else each.email
        for each in recipients
        if isinstance(each, str) or each.is_active
    )
    Mail.objects.bulk_create((Mail(to=to, **same) for to in addresses), ignore_conflicts=True)
    dispatch("accounts.tasks.deliver_mail")


def withdraw(occasion: str) -> None:
    """What has not gone out stays in, and the occasion can be used again."""
    Mail.objects.filter(occasion=occasion, sent_at=None).delete()
    Mail.objects.filter(occasion=occasion).update(occasion="")


def goes_to_log() -> bool:
    return f"{__name__}.{LogBackend.__name__}" == settings.EMAIL_BACKEND


def deliver_due() -> None:
    for mail in Mail.objects.filter(sent_at=None, due_at__lte=timezone.now()):
        if _claim(mail):
            _deliver(mail)


def _claim(mail: Mail) -> bool:
    """Only one process makes an attempt. If it dies, the mail falls due again."""
    now = timezone.now()
    unclaimed = Mail.objects.filter(
        pk=mail.pk, attempts=mail.attempts, sent_at=None, due_at__lte=now
    )
    return bool(
        unclaimed.update(attempts=mail.attempts + 1, due_at=now + LONGEST_ATTEMPT, error="")
    )


def _deliver(mail: Mail) -> None:
    stored = Mail.objects.filter(pk=mail.pk)
    try:
        EmailMessage(mail.subject, mail.body + "\n", to=[mail.to]).send()
    except Exception as error:  # One mail must not hold up the rest, whatever is wrong with it.
        logger.warning("Mail %s could not be sent, and will be tried again: %r", mail.pk, error)
        wait = min(timedelta(minutes=2 ** min(mail.attempts, 10)), LONGEST_WAIT)
        reason = str(error).replace("\0", "") or type(error).__name__
        stored.update(error=reason, due_at=timezone.now() + wait)
    else:
        stored.update(sent_at=timezone.now(), body="" if mail.is_secret else mail.body)


class LogBackend(BaseEmailBackend):
    """Writes mail to the log, unencoded, so that its links can be copied."""

    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        for message in email_messages:
            logger.info("Mail to %s: %s\n%s", ", ".join(message.to), message.subject, message.body)
        return len(email_messages)
