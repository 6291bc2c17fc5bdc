"""Checking what is stored against itself."""

import hashlib
from collections.abc import Iterator

from assessments.editions import file_of
from assessments.marks import mark_document
from assessments.models import ReportFile, Run
from assessments.verification import Verification, verify


def verify_runs() -> Iterator[Verification]:
    for run in Run.objects.select_related("cycle").order_by("cycle__year", "number"):
        verification = verify(file_of(run))
        if not verification.differences and run.mark_document != mark_document(
            run.assessment.results
        ):
            verification = Verification(str(run), ("Its list of verdicts is not its results'.",))
        yield verification


def damaged_reports() -> Iterator[Verification]:
    for file in ReportFile.objects.exclude(publication=None).defer(None).iterator(chunk_size=10):
        if hashlib.sha256(file.content).hexdigest() != file.sha256:
            yield Verification(file.name, ("The file does not match its SHA-256.",))
