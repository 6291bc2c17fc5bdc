from typing import Any, ClassVar

from django.db import models
from django.db.models import Q
from django.urls import reverse

from accounts.models import User
from accounts.models.bases import Workflow, one_of
from accounts.permissions import Refused
from assessments.method.documents import from_document, sha256
from assessments.method.limits import YearlyLimit
from assessments.method.reference import Calculation
from datasets.figures import Datum, Indicator, ReferenceValue
from datasets.models.fields import ExactField, not_negative


class SetStatus(models.TextChoices):
    DRAFT = "draft", "Draft"
    PROPOSED = "proposed", "Proposed"
    ADOPTED = "adopted", "Adopted"


HEAVY = ("working", "figures")


class ReferenceSetManager(models.Manager["ReferenceSet"]):
    def get_queryset(self) -> models.QuerySet["ReferenceSet"]:
        return super().get_queryset().defer(*HEAVY)

    def read_by(self, user: User | None) -> models.QuerySet["ReferenceSet"]:
        """Drafts are the Agency's, and only adopted sets are public."""
        if user is None:
            return self.filter(status=SetStatus.ADOPTED)
        return self.all() if user.is_agency else self.exclude(status=SetStatus.DRAFT)

    def in_force(self, year: int) -> "ReferenceSet | None":
        """The adopted set that applies to the assessment of `year`."""
        adopted = self.filter(status=SetStatus.ADOPTED, first_year__lte=year)
        return adopted.order_by("first_year", "adopted_at", "id").last()


class ReferenceSet(Workflow):
    """The NRVs and CSTs (Annex 2). Only a draft can change: an amendment is a new set."""

    Status = SetStatus
    TRANSITIONS = {
        SetStatus.DRAFT: [SetStatus.PROPOSED, SetStatus.ADOPTED],
        SetStatus.PROPOSED: [SetStatus.DRAFT, SetStatus.ADOPTED],
    }
    FROZEN_WHEN = SetStatus.ADOPTED

    title = models.CharField(max_length=200)
    status = models.CharField(max_length=10, choices=SetStatus.choices, default=SetStatus.DRAFT)
    printed = models.JSONField(help_text="The values as assessments use them.")
    year = models.PositiveSmallIntegerField(
        null=True, blank=True, help_text="In which it was calculated, unless entered as given."
    )
    working = models.JSONField(null=True, blank=True, help_text="The calculation, with estimates.")
    figures = models.JSONField(null=True, blank=True, help_text="What it was calculated from.")
    read_at = models.DateTimeField(null=True, blank=True, help_text="When those were read.")
    amends = models.ForeignKey(
        "self", models.PROTECT, null=True, blank=True, related_name="amendments"
    )
    legal_act = models.CharField(max_length=200, blank=True)
    first_year = models.PositiveSmallIntegerField(null=True, blank=True)
    adopted_at = models.DateTimeField(null=True, blank=True, help_text="When that was recorded.")
    created_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    objects: ClassVar[ReferenceSetManager] = ReferenceSetManager()

    class Meta:
        base_manager_name = "objects"
        ordering = ["-id"]
        constraints = [
            one_of("status", SetStatus.values, "set_status_is_known"),
            models.CheckConstraint(
                condition=~Q(status=SetStatus.ADOPTED)
                | (~Q(legal_act="") & Q(first_year__isnull=False)),
                name="set_adopted_by_an_act_from_a_year",
            ),
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("reference-set", args=[self.pk])

    def lock(self) -> None:
        for name in HEAVY:  # Reading afresh passes over them, so they would stay as they were.
            vars(self).pop(name, None)
        try:
            super().lock()
        except ReferenceSet.DoesNotExist:
            raise Refused("This draft has been discarded.") from None

    def lock_draft(self) -> None:
        self.lock()
        self.require_draft()

    def require_draft(self) -> None:
        if self.is_adopted:
            raise Refused("An adopted set cannot change. Start an amendment instead.")
        if not self.is_draft:
            raise Refused("A proposed set cannot change. Take it back to draft first.")

    @property
    def is_draft(self) -> bool:
        return self.status == SetStatus.DRAFT

    @property
    def is_calculated(self) -> bool:
        return self.year is not None

    @property
    def fingerprint(self) -> str:
        """A form sends it back, to show which values its sender had before them."""
        return sha256(self.printed)

    @property
    def is_adopted(self) -> bool:
        return self.status == SetStatus.ADOPTED

    @property
    def citation(self) -> str:
        if not self.is_adopted:
            return f"{self.title} (not adopted)"
        return self.title if self.legal_act in self.title else f"{self.title} ({self.legal_act})"

    def values(self) -> list[ReferenceValue]:
        return from_document(self.printed, list[ReferenceValue])

    def calculation(self) -> Calculation | None:
        return None if self.working is None else from_document(self.working, Calculation)

    def data(self) -> list[Datum] | None:
        return None if self.figures is None else from_document(self.figures, list[Datum])


def _require_not_adopted(pk: int) -> None:
    """As stored, since the instance at hand may be out of date."""
    if ReferenceSet.objects.filter(pk=pk, status=SetStatus.ADOPTED).exists():
        raise TypeError("The estimates of an adopted reference set cannot be changed or deleted.")


class Estimate(models.Model):
    """An NRV that the Agency sets, in consultation with the state (2.1.1(d))."""

    reference_set = models.ForeignKey(ReferenceSet, models.CASCADE, related_name="estimates")
    state = models.ForeignKey("datasets.MemberState", models.PROTECT, related_name="+")
    indicator = models.CharField(max_length=3, choices=Indicator.choices())
    per_billion = ExactField()
    borrowed_from = models.ForeignKey(
        "datasets.MemberState", models.PROTECT, null=True, blank=True, related_name="+"
    )
    reason = models.TextField()
    consultation = models.TextField(help_text="How and when the state was consulted.")

    class Meta:
        constraints = [
            not_negative("per_billion", "estimate_is_not_negative"),
            models.UniqueConstraint(
                fields=["reference_set", "state", "indicator"], name="estimate_once_per_value"
            ),
        ]

    def __str__(self) -> str:
        return f"Estimate of indicator {self.indicator} for {self.state}"

    def save(self, **kwargs: Any) -> None:
        _require_not_adopted(self.reference_set_id)
        super().save(**kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        _require_not_adopted(self.reference_set_id)
        return super().delete(*args, **kwargs)

    @property
    def key(self) -> tuple[str, Indicator]:
        return self.state_id, Indicator(self.indicator)


class TimetableStep(models.Model):
    """One year's limit for a state whose NRV is above the CST (3.1.1(b))."""

    reference_set = models.ForeignKey(ReferenceSet, models.CASCADE, related_name="timetable")
    state = models.ForeignKey("datasets.MemberState", models.PROTECT, related_name="+")
    indicator = models.CharField(max_length=3, choices=Indicator.choices())
    year = models.PositiveSmallIntegerField(help_text="Of the assessment in which it applies.")
    per_billion = ExactField()

    class Meta:
        ordering = ["state_id", "indicator", "year"]
        constraints = [
            not_negative("per_billion", "timetable_is_not_negative"),
            models.UniqueConstraint(
                fields=["reference_set", "state", "indicator", "year"],
                name="timetable_once_per_year",
            ),
        ]

    def __str__(self) -> str:
        return f"Limit of indicator {self.indicator} for {self.state} in {self.year}"

    def plain(self) -> YearlyLimit:
        return YearlyLimit(self.state_id, Indicator(self.indicator), self.year, self.per_billion)
