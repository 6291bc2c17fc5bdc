"""Erasing personal data: the one exception to keeping everything."""

from collections.abc import Collection

from django.db import transaction
from django.db.models import Q

from accounts import audit
from accounts.models import User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from datasets.models import StoredFile, Upload, WorstAccident
from datasets.models.member_state import lock_states


@transaction.atomic
def erase_description(*, actor: User, record: WorstAccident, reason: str) -> WorstAccident:
    """Also from the accident's other versions and copies, with every upload that holds it."""
    require(actor, Role.ADMINISTRATOR)
    reason = require_text(reason, "the reason for erasing it")
    lock_states([record.state_id])
    versions = WorstAccident.objects.filter(pk__in=[each.pk for each in record.versions()])
    texts = set(versions.exclude(description="").values_list("description", flat=True))
    copies = WorstAccident.objects.filter(state=record.state_id, description__in=texts)
    records = list(copies)
    ever_described = {*records, *versions.filter(description_erased=True)}
    uploads = _uploads_holding(record.state_id, ever_described, texts)
    if not (records or uploads):
        raise Refused("No description of this accident is left.")
    copies.update(description="", description_erased=True)
    for each in records:
        _note(actor, each, f"Erased the description. {reason}")
    for upload in uploads:
        _erase_upload(actor, upload, reason)
    record.refresh_from_db()
    return record


@transaction.atomic
def erase_attachment(
    *, actor: User, record: WorstAccident, file: StoredFile, reason: str
) -> WorstAccident:
    require(actor, Role.ADMINISTRATOR)
    reason = require_text(reason, "the reason for erasing it")
    lock_states([record.state_id])
    holders = list(WorstAccident.objects.filter(attachments=file.pk))
    if record not in holders:
        raise Refused("This accident has no such attachment.")
    StoredFile.objects.filter(pk=file.pk).delete()
    for each in holders:
        _note(actor, each, f"Erased an attachment. {reason}")
    return record


def _note(actor: User, record: WorstAccident, summary: str) -> None:
    audit.record(actor, "accident.erased", record, summary, state=record.state_id)


def _uploads_holding(
    state: str, records: Collection[WorstAccident], texts: Collection[str]
) -> set[Upload]:
    found = set(Upload.objects.filter(accidents__in=records, files__isnull=False))
    reach = Q(state=state) | Q(state=None)
    for upload in Upload.objects.filter(reach, status=Upload.Status.OPEN):
        reading = upload.reading()
        if reading and any(accident.description in texts for accident in reading.accidents):
            found.add(upload)
    digests = Upload.objects.filter(pk__in=[each.pk for each in found]).values("files__sha256")
    return found | set(Upload.objects.filter(files__sha256__in=digests))


def _erase_upload(actor: User, upload: Upload, reason: str) -> None:
    upload.lock()
    upload.files.all().delete()
    if upload.is_open:
        upload.become(Upload.Status.DISCARDED, understood=None)
    summary = f"Erased the files, which held the description of an accident. {reason}"
    audit.record(actor, "upload.erased", upload, summary, state=upload.state_id or "")
