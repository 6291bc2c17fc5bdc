"""The report as PDF, Word and workbook: asking for a draft's files, and storing any."""

import hashlib
from collections.abc import Mapping

from django.db import transaction

from accounts import audit
from accounts.jobs.queue import enqueue
from accounts.models import Job, User
from accounts.permissions import require
from accounts.roles import Role
from assessments.models import Draft, Publication, ReportFile, Run


@transaction.atomic
def start_draft_files(*, actor: User, run: Run, draft: Draft | None = None) -> Job:
    require(actor, Role.OFFICER, Role.APPROVER)
    return enqueue(
        "assessments.tasks.cycles.make_draft_files",
        actor=actor,
        title=f"Making the draft report of {run.cycle.year}",
        run_id=run.pk,
        draft_id=draft.pk if draft else None,
    )


@transaction.atomic
def store_draft_files(
    *, actor: User, run: Run, draft: Draft | None, contents: Mapping[str, bytes]
) -> None:
    require(actor, Role.OFFICER, Role.APPROVER)
    stem = f"assessment-{run.cycle.year}-draft-run-{run.number}"
    store_files(contents, stem, run=run, draft=draft)
    audit.record(actor, "report.drafted", run.cycle, f"Made the draft report of run {run.number}.")


def store_files(
    contents: Mapping[str, bytes], stem: str, **of: Run | Draft | Publication | None
) -> None:
    for format, content in contents.items():
        ReportFile.objects.create(
            format=format,
            name=f"{stem}.{format}",
            size=len(content),
            sha256=hashlib.sha256(content).hexdigest(),
            content=content,
            **of,
        )
