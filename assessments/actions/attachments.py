"""Letters and documents that come with an answer or a follow-up."""

import hashlib
from typing import NamedTuple

from django.db import transaction

from accounts import audit
from accounts.models import User
from accounts.permissions import require
from accounts.roles import Role
from assessments.models import AccidentRequest, FollowUp, FollowUpEntry, RequestAnswer
from datasets.models import StoredFile


class Upload(NamedTuple):
    name: str
    content: bytes


def attach(record: RequestAnswer | FollowUpEntry, upload: Upload | None) -> None:
    if upload:
        record.attachments.add(StoredFile.objects.store(*upload))


def holds(record: RequestAnswer | FollowUpEntry, upload: Upload | None) -> bool:
    """Whether attaching the upload would add nothing."""
    if upload is None:
        return True
    return record.attachments.filter(sha256=hashlib.sha256(upload.content).hexdigest()).exists()


@transaction.atomic
def erase_attachment(*, actor: User, subject: AccidentRequest | FollowUp, file: StoredFile) -> None:
    """An attachment may hold personal data. Even its name stays out of the trail."""
    require(actor, Role.ADMINISTRATOR)
    file.delete()
    audit.record(
        actor, "attachment.erased", subject, "Erased an attachment.", state=subject.state_id
    )
