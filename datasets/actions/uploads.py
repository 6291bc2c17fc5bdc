"""Receiving files, and reading them until the sender agrees with what was understood."""

import hashlib
from collections.abc import Mapping, Sequence
from typing import Any

from django.db import transaction

from accounts import audit
from accounts.jobs.queue import enqueue
from accounts.models import Job, User
from accounts.permissions import Refused, require, require_to_report
from accounts.roles import Role
from datasets.formatting import counted
from datasets.models import Alias, StoredFile, Upload
from datasets.readers import MAX_BYTES, Reading
from datasets.readers.limits import too_large
from datasets.uploads import options_for, read_files

QUICK_BYTES = 100_000
"""Up to this size the sender waits for the reading. Beyond it, a job does the work."""


def require_to_upload(actor: User, state: str | None) -> None:
    if state:
        require_to_report(actor, state)
    else:
        require(actor, Role.OFFICER)


def receive_files(
    *,
    actor: User,
    state: str | None,
    files: Sequence[tuple[str, bytes]],
    instead_of: Upload | None = None,
) -> Upload:
    """Opens an upload. With no state, it is an officer's load."""
    require_to_upload(actor, state)
    size = sum(len(content) for _, content in files)
    if size > MAX_BYTES:
        raise Refused(str(too_large()))
    reading = read_files(files, options_for(state, {})) if size <= QUICK_BYTES else None
    with transaction.atomic():
        if instead_of and instead_of.is_open:
            discard_upload(actor=actor, upload=instead_of)
        return open_upload(actor=actor, state=state, files=files, reading=reading)


@transaction.atomic
def open_upload(
    *, actor: User, state: str | None, files: Sequence[tuple[str, bytes]], reading: Reading | None
) -> Upload:
    """Files that the sender has open already are read anew, so a double click makes one upload."""
    require_to_upload(actor, state)
    User.objects.select_for_update(no_key=True).get(pk=actor.pk)
    digests = {hashlib.sha256(content).hexdigest() for _, content in files}
    for earlier in Upload.objects.filter(sent_by=actor, state=state, status=Upload.Status.OPEN):
        if {file.sha256 for file in earlier.files.all()} == digests:
            require_open(earlier)
            is_busy = earlier.job is not None and not earlier.job.is_finished
            if is_busy or (reading and reading == earlier.reading()):
                return earlier
            earlier.choices = {}
            return _understood(actor, earlier, reading)
    upload = Upload.objects.create(state_id=state, sent_by=actor)
    upload.files.set([StoredFile.objects.store(name, content) for name, content in files])
    _note(actor, upload, "upload.received", f"Sent {counted(len(files), 'file')}.")
    return _understood(actor, upload, reading)


@transaction.atomic
def read_again(
    *,
    actor: User,
    upload: Upload,
    choices: Mapping[str, str],
    aliases: Mapping[tuple[str, str], str],
) -> Upload:
    """`aliases` gives a meaning to each kind and text, and is remembered. No meaning forgets it."""
    require_to_upload(actor, upload.state_id)
    require_open(upload)
    _remember(upload.state_id or "", aliases)
    _note(actor, upload, "upload.reread", "Changed how the files are read.")
    upload.choices = {name: value for name, value in choices.items() if value}
    is_quick = sum(file.size for file in upload.files.all()) <= QUICK_BYTES
    options = options_for(upload.state_id, upload.choices)
    return _understood(actor, upload, read_files(upload.contents(), options) if is_quick else None)


@transaction.atomic
def keep_reading(*, actor: User, upload: Upload, revision: int, reading: Reading) -> None:
    """What a job has read, unless the sender has meanwhile asked for another reading."""
    require_to_upload(actor, upload.state_id)
    require_open(upload, revision)
    upload.keep(reading)
    upload.save(update_fields=["understood"])


@transaction.atomic
def discard_upload(*, actor: User, upload: Upload) -> Upload:
    require_to_upload(actor, upload.state_id)
    upload.become(Upload.Status.DISCARDED, understood=None)
    upload.files.all().delete()
    _note(actor, upload, "upload.discarded", "Discarded the files.")
    return upload


@transaction.atomic
def fetch_eurostat(*, actor: User) -> Job:
    """The job ends in an upload, for the officer to look over and load."""
    require(actor, Role.OFFICER)
    job = enqueue("datasets.tasks.fetch", actor=actor, title="Downloading Eurostat’s figures")
    audit.record(actor, "eurostat.requested", job, "Asked for Eurostat’s figures.")
    return job


def require_open(upload: Upload, revision: int | None = None) -> None:
    upload.lock()
    if not upload.is_open:
        raise Refused(f"This upload has been {upload.get_status_display().lower()} already.")
    if revision not in (None, upload.revision):
        raise Refused("The files were read anew after you opened this page. Check them again.")


def _understood(actor: User, upload: Upload, reading: Reading | None) -> Upload:
    upload.revision += 1
    upload.job = None
    upload.keep(reading)
    if reading is None:
        arguments = {"upload": upload.pk, "revision": upload.revision}
        title = "Reading your upload"
        upload.job = enqueue("datasets.tasks.read", actor=actor, title=title, **arguments)
    upload.save()
    return upload


def _remember(owner: str, aliases: Mapping[tuple[str, str], str]) -> None:
    for (kind, text), meaning in aliases.items():
        same: dict[str, Any] = {"owner": owner, "kind": kind, "text": text}
        if meaning:
            Alias.objects.update_or_create(**same, defaults={"meaning": meaning})
        else:
            Alias.objects.filter(**same).delete()


def _note(actor: User, upload: Upload, action: str, summary: str) -> None:
    audit.record(actor, action, upload, summary, state=upload.state_id or "")
