"""The sender agrees with the preview of an upload, and what it holds is stored."""

from typing import Any

from django.db import transaction

from accounts import audit
from accounts.jobs.queue import enqueue
from accounts.models import User
from accounts.permissions import Refused
from datasets.actions.loading import load_reading
from datasets.actions.reporting import Comments, Receipt, submit_reading
from datasets.actions.uploads import require_open, require_to_upload
from datasets.findings import Severity
from datasets.formatting import counted, listed
from datasets.models import Upload
from datasets.readers import Reading
from datasets.review import Rejected

QUICK_FIGURES = 2000
QUICK_ACCIDENTS = 200
"""More than these are left to a job."""


@transaction.atomic
def confirm_upload(
    *, actor: User, upload: Upload, revision: int, reason: str = "", comments: Comments = ""
) -> Upload:
    """Stores it now or, if it is long, starts the upload's `job`."""
    reading = _agreed(actor, upload, revision)
    answers: dict[str, Any] = {"revision": revision, "reason": reason, "comments": comments}
    if len(reading.data) <= QUICK_FIGURES and len(reading.accidents) <= QUICK_ACCIDENTS:
        store_upload(actor=actor, upload=upload, **answers)
    elif upload.job is None or upload.job.is_finished:
        title = "Storing your upload"
        upload.job = enqueue(
            "datasets.tasks.store", actor=actor, title=title, upload=upload.pk, **answers
        )
        upload.save(update_fields=["job"])
    return upload


@transaction.atomic
def store_upload(
    *, actor: User, upload: Upload, revision: int, reason: str = "", comments: Comments = ""
) -> Receipt:
    reading = _agreed(actor, upload, revision)
    if state := upload.state_id:
        receipt = submit_reading(
            actor=actor,
            state=state,
            reading=reading,
            reason=reason,
            comments=comments,
            original=upload,
        )
    else:
        receipt = load_reading(actor=actor, reading=reading, reason=reason, original=upload)
    upload.become(Upload.Status.STORED, understood=None)
    upload.accidents.set(receipt.accidents)
    counts = {"yearly report": len(receipt.reports), "accident": len(receipt.accidents)}
    stored = listed(counted(count, noun) for noun, count in counts.items() if count)
    summary = f"{'Submitted' if state else 'Loaded'} {stored or 'nothing new'}."
    audit.record(actor, "upload.stored", upload, summary, state=state or "")
    return receipt


def _agreed(actor: User, upload: Upload, revision: int) -> Reading:
    require_to_upload(actor, upload.state_id)
    require_open(upload, revision)
    if (reading := upload.reading()) is None:
        raise Refused("The files have not been read yet.")
    if not reading.ok:
        raise Rejected([each for each in reading.findings if each.severity is Severity.ERROR])
    if reading.questions:
        raise Refused(f"Answer this first. {reading.questions[0].text}")
    return reading
