"""Letters and documents that come with an answer or a follow-up."""

import hashlib
from typing import NamedTuple

from django.db import transaction
from django.db.models import QuerySet

from accounts import audit
from accounts.models import User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from assessments.models import AccidentRequest, FollowUp, FollowUpEntry, RequestAnswer
from datasets.models import StoredFile


class Attachment(NamedTuple):
    name: str
    content: bytes


def attach(record: RequestAnswer | FollowUpEntry, attachment: Attachment | None) -> None:
    if attachment:
        record.attachments.add(StoredFile.objects.store(*attachment))


def holds(record: RequestAnswer | FollowUpEntry, attachment: Attachment | None) -> bool:
    """Whether attaching the attachment would add nothing."""
    if attachment is None:
        return True
    return record.attachments.filter(sha256=hashlib.sha256(attachment.content).hexdigest()).exists()


def attachments_of(subject: AccidentRequest | FollowUp) -> QuerySet[StoredFile]:
    records = subject.answers if isinstance(subject, AccidentRequest) else subject.entries
    return StoredFile.objects.filter(pk__in=records.values("attachments"))


@transaction.atomic
def erase_attachment(
    *, actor: User, subject: AccidentRequest | FollowUp, file: StoredFile, reason: str
) -> AccidentRequest | FollowUp:
    """An attachment may hold personal data. Even its name stays out of the trail."""
    require(actor, Role.ADMINISTRATOR)
    reason = require_text(reason, "the reason for erasing it")
    if not attachments_of(subject).filter(pk=file.pk).exists():
        raise Refused("There is no such attachment.")
    file.delete()
    summary = f"Erased an attachment. {reason}"
    audit.record(actor, "attachment.erased", subject, summary, state=subject.state_id)
    return subject
