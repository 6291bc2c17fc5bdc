from datetime import date

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from assessments.method.inputs import DEFAULT_RULES
from assessments.method.periods import FIRST_ASSESSMENT, window


def report_deadline(year: int) -> date:
    """When the Agency's report is due to the Commission (3.1.3)."""
    return date(year, 3, 31)


def year_now_due() -> int:
    """The assessment whose deadline comes next."""
    today = timezone.localdate()
    return today.year if today <= report_deadline(today.year) else today.year + 1


class Cycle(models.Model):
    """One year's assessment: its settings here, and its runs, requests and versions around it."""

    year = models.PositiveSmallIntegerField(unique=True)
    reference_set = models.ForeignKey(
        "assessments.ReferenceSet", models.PROTECT, related_name="cycles"
    )
    confidence = models.DecimalField(
        max_digits=5, decimal_places=4, default=DEFAULT_RULES.confidence
    )
    covered = models.ManyToManyField("datasets.MemberState", related_name="+")
    commentary = models.TextField(blank=True)
    with_strength = models.BooleanField(
        default=False, help_text="Whether the report has the annex on the strength of verdicts."
    )

    class Meta:
        ordering = ["-year"]
        constraints = [
            models.CheckConstraint(
                condition=Q(year__gte=FIRST_ASSESSMENT), name="cycle_is_under_the_decision"
            ),
            models.CheckConstraint(
                condition=Q(confidence__gt=0, confidence__lt=1), name="cycle_confidence_is_a_share"
            ),
        ]

    def __str__(self) -> str:
        return f"Cycle {self.year}"

    def get_absolute_url(self) -> str:
        return reverse("cycle", args=[self.year])

    @property
    def deadline(self) -> date:
        return report_deadline(self.year)

    @property
    def window(self) -> range:
        return window(self.year)

    def lock(self) -> None:
        """Read it afresh, and keep others from acting on the cycle until the transaction ends."""
        self.refresh_from_db(from_queryset=Cycle.objects.select_for_update(no_key=True))
