"""Advisory results. They stand beside runs, and nothing that makes a verdict reads them."""

from collections.abc import Hashable
from functools import lru_cache
from typing import Any, ClassVar, Self, TypeVar, cast

from django.db import models
from django.urls import reverse

from accounts.models.bases import Immutable
from assessments.foresight.results import Outlook
from assessments.foresight.scenarios import Baseline, Scenario
from assessments.method.documents import from_document

A = TypeVar("A", bound="Advice")
T = TypeVar("T")


class AdviceManager(models.Manager[A]):
    def get_queryset(self) -> models.QuerySet[A]:
        return super().get_queryset().defer("document")


class Advice(Immutable):
    document = models.JSONField()
    made_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    made_at = models.DateTimeField(auto_now_add=True)

    objects: ClassVar[AdviceManager[Self]] = AdviceManager()

    class Meta:
        abstract = True

    def decoded(self, kind: type[T]) -> T:
        return cast(T, _decoded(type(self), self.pk, self.made_at, cast(Hashable, kind)))


class StoredOutlook(Advice):
    """The outlook of every state. Of a year's outlooks, the highest number counts."""

    year = models.PositiveSmallIntegerField(help_text="Of the assessment.")
    number = models.PositiveIntegerField()
    basis = models.TextField(help_text="Which reference set it took, and why.")
    on_a_draft = models.BooleanField(help_text="Its set was a draft, which NSAs cannot read.")
    fingerprint = models.CharField(max_length=64, help_text="Of all that it depends on.")

    class Meta:
        verbose_name = "outlook"
        ordering = ["year", "number"]
        constraints = [
            models.UniqueConstraint(fields=["year", "number"], name="outlook_number_is_unique")
        ]

    def __str__(self) -> str:
        return f"Outlook for {self.year}"

    def get_absolute_url(self) -> str:
        return f"{reverse('outlook')}?year={self.year}"

    @property
    def outlook(self) -> Outlook:
        """Of every state, with nothing withheld."""
        return self.decoded(Outlook)

    @property
    def is_stale(self) -> bool:
        from assessments.basis import current_fingerprint  # It reads the other models.

        return current_fingerprint(self.year) != self.fingerprint


class StoredStrength(Advice):
    """The strength of every verdict of a run. The trials are seeded, so once is enough."""

    run = models.OneToOneField("assessments.Run", models.PROTECT, related_name="strength")

    class Meta:
        verbose_name = "simulation"

    def __str__(self) -> str:
        return f"Strength of the verdicts: {self.run}"


class WhatIf(Advice):
    """A scenario. It is no run, so no draft or publication can refer to it."""

    title = models.TextField(help_text="What it changes.")
    fingerprint = models.CharField(max_length=64, unique=True)
    baseline_document = models.JSONField(help_text="What each year is compared with.")
    compared = models.PositiveIntegerField(help_text="The number of verdicts.")
    changed = models.PositiveIntegerField()

    class Meta:
        verbose_name = "scenario"
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Scenario {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("scenario", args=[self.pk])

    @property
    def scenario(self) -> Scenario:
        return self.decoded(Scenario)

    @property
    def baselines(self) -> list[Baseline]:
        return from_document(self.baseline_document, list[Baseline])


@lru_cache(maxsize=8)
def _decoded(model: type[Advice], pk: int, made_at: object, kind: Any) -> Any:
    """Advice never changes, so each process decodes it once. The key outlasts a restore."""
    return from_document(model.objects.values_list("document", flat=True).get(pk=pk), kind)
