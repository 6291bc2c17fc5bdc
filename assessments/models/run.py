from functools import lru_cache
from typing import ClassVar

from django.db import models
from django.urls import reverse

from accounts.models.bases import Immutable
from assessments.marks import Marks
from assessments.method.documents import from_document
from assessments.method.inputs import Inputs
from assessments.method.results import Assessment

DOCUMENTS = ("input_document", "result_document")
"""A megabyte together, so they are read only on demand."""


def without_documents(path: str) -> list[str]:
    """For `defer`, where a query reaches a run by `select_related(path)`."""
    return [f"{path}__{name}" for name in DOCUMENTS]


class RunManager(models.Manager["Run"]):
    def get_queryset(self) -> models.QuerySet["Run"]:
        return super().get_queryset().defer(*DOCUMENTS)


class Run(Immutable):
    """One application of the method, with all that went in and all that came out."""

    cycle = models.ForeignKey("assessments.Cycle", models.PROTECT, related_name="runs")
    number = models.PositiveIntegerField()
    reference_set = models.ForeignKey(
        "assessments.ReferenceSet", models.PROTECT, related_name="runs"
    )
    method_version = models.PositiveSmallIntegerField()
    sha256 = models.CharField(max_length=64, help_text="Of the input document.")
    input_document = models.JSONField()
    result_document = models.JSONField()
    mark_document = models.JSONField(help_text="The bare verdicts, for lists of many runs.")
    started_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    read_at = models.DateTimeField(help_text="When its inputs were read.")

    objects: ClassVar[RunManager] = RunManager()

    class Meta:
        base_manager_name = "objects"
        ordering = ["cycle_id", "number"]
        constraints = [
            models.UniqueConstraint(fields=["cycle", "number"], name="run_number_is_unique")
        ]

    def __str__(self) -> str:
        return f"Run {self.number} of {self.cycle.year}"

    def get_absolute_url(self) -> str:
        return reverse("run:matrix", args=[self.cycle.year, self.number])

    @property
    def inputs(self) -> Inputs:
        return _inputs(self.pk, self.sha256)

    @property
    def assessment(self) -> Assessment:
        return _assessment(self.pk, self.sha256, self.method_version)

    @property
    def marks(self) -> Marks:
        return Marks(self.mark_document)


# A run never changes, so each process decodes it once. The key outlasts a restore.


@lru_cache(maxsize=8)
def _inputs(pk: int, sha256: str) -> Inputs:
    return from_document(Run.objects.values_list("input_document", flat=True).get(pk=pk), Inputs)


@lru_cache(maxsize=16)
def _assessment(pk: int, sha256: str, method_version: int) -> Assessment:
    document = Run.objects.values_list("result_document", flat=True).get(pk=pk)
    return from_document(document, Assessment)
