"""From a body to the actions that the pages call, in one step instead of their several."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from django.db import transaction
from django.utils import timezone
from rest_framework.exceptions import ValidationError

from accounts.models import User
from assessments.api.bodies import typed_reading
from assessments.api.inputs import state_spoken_for
from datasets.actions.confirming import store_upload
from datasets.actions.reporting import submit_reading
from datasets.actions.uploads import open_upload
from datasets.changes import Mode
from datasets.models import YearlyReport
from datasets.readers import Reading
from datasets.review import Review, review, states_in
from datasets.uploads import options_for, read_files


class Outcome(NamedTuple):
    state: str
    review: Review
    reports: list[YearlyReport]
    accidents: list[int]
    stored: bool


def submit(actor: User, body: Mapping[str, Any], *, dry_run: bool) -> Outcome:
    state = state_spoken_for(actor, body)
    files = [(file.name, file.read()) for file in body.get("file", ())]
    if files:
        reading = read_files(files, options_for(state, body))
    else:
        reading = typed_reading(state, body["figures"])
    mode = Mode.REPLACE if body.get("replace") else Mode.AMEND
    found = _reviewed(state, reading, mode)
    if dry_run or not found.has_news:
        return Outcome(state, found, [], [], stored=False)
    own = body.get("comments", {})
    comments = {key: own.get(key) or body.get("comment", "") for key in found.warnings}
    said = {"actor": actor, "reason": body.get("reason", ""), "comments": comments}
    with transaction.atomic():
        began = timezone.now()
        if files:
            upload = open_upload(actor=actor, state=state, files=files, reading=reading)
            receipt = store_upload(upload=upload, revision=upload.revision, **said)
        else:
            receipt = submit_reading(state=state, reading=reading, mode=mode, **said)
        stored = bool(receipt.reports) or any(a.recorded_at >= began for a in receipt.accidents)
        transaction.set_rollback(not stored)  # A repeat leaves not even its file behind.
    accidents = [each.pk for each in receipt.accidents]
    return Outcome(state, receipt.review, receipt.reports, accidents, stored)


def _reviewed(state: str, reading: Reading, mode: Mode) -> Review:
    if states_in(reading) - {state}:  # A review would tell of the other state's figures.
        raise ValidationError({"file": f"It can hold only the figures and accidents of {state}."})
    found = review(reading, mode)
    found.require_no_errors()
    if reading.questions:
        raise ValidationError({question.option: question.text for question in reading.questions})
    return found
