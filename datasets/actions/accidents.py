"""Putting single accidents on record, and correcting them."""

import hashlib
from collections.abc import Iterable
from typing import Any

from django.db import transaction
from django.db.models import Q

from accounts import audit
from accounts.models import User
from accounts.permissions import Refused, require_text, require_to_report
from datasets.changes import Mode
from datasets.figures import Accident
from datasets.models import StoredFile, WorstAccident
from datasets.models.member_state import lock_states
from datasets.readers import Reading
from datasets.review import review

Files = Iterable[tuple[str, bytes]]
"""The name and content of each."""


@transaction.atomic
def record_accident(*, actor: User, accident: Accident, attachments: Files = ()) -> WorstAccident:
    """Returns the record that is there already, if the accident is."""
    _admit(actor, accident)
    record = store_accident(actor, accident)
    _attach(actor, record, attachments)
    return record


@transaction.atomic
def correct_accident(
    *, actor: User, record: WorstAccident, accident: Accident, reason: str, attachments: Files = ()
) -> WorstAccident:
    """Returns the new record, which takes over the attachments."""
    require_to_report(actor, record.state_id)
    if accident.state != record.state_id:
        raise Refused("A correction cannot move an accident to another state.")
    reason = require_text(reason, "the reason for the correction")
    _admit(actor, accident)
    record.refresh_from_db()
    latest = record.versions()[-1]
    if latest.plain() != accident:
        if latest != record:
            raise Refused("This record was corrected in the meantime. Correct the newest one.")
        latest = _create(actor, accident, replaces=record, reason=reason)
        latest.attachments.set(record.attachments.all())
        for each in (record, latest):
            summary = f"Corrected the accident. {reason}"
            audit.record(actor, "accident.corrected", each, summary, state=each.state_id)
    _attach(actor, latest, attachments)
    return latest


def store_accident(actor: User, accident: Accident) -> WorstAccident:
    """For actions that have checked the accident, and hold its state's lock."""
    same = WorstAccident.objects.filter(**_facts(accident), replaced_by=None)
    if accident.description:
        same = same.filter(Q(description=accident.description) | Q(description_erased=True))
    if known := same.first():
        return known
    record = _create(actor, accident)
    audit.record(actor, "accident.recorded", record, "Recorded the accident.", state=accident.state)
    return record


def _admit(actor: User, accident: Accident) -> None:
    require_to_report(actor, accident.state)
    lock_states([accident.state])
    review(Reading(accidents=[accident]), Mode.AMEND).require_no_errors()


def _create(actor: User, accident: Accident, **fields: Any) -> WorstAccident:
    return WorstAccident.objects.create(
        **_facts(accident), description=accident.description, recorded_by=actor, **fields
    )


def _facts(accident: Accident) -> dict[str, Any]:
    return {
        "state_id": accident.state,
        "year": accident.year,
        "day": accident.day,
        "place": accident.place[:200],
        "type": accident.type or "",
        "casualties": {
            str(category): [casualties.killed, casualties.seriously_injured]
            for category, casualties in sorted(accident.casualties.items())
        },
    }


def _attach(actor: User, record: WorstAccident, files: Files) -> None:
    for name, content in files:
        if not record.attachments.filter(sha256=hashlib.sha256(content).hexdigest()).exists():
            record.attachments.add(StoredFile.objects.store(name, content))
            summary = "Added an attachment."
            audit.record(actor, "accident.attached", record, summary, state=record.state_id)
