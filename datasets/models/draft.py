from decimal import Decimal

from django.db import models
from django.urls import reverse

from datasets.figures import Datum, Figure


class Draft(models.Model):
    """Figures typed but not yet submitted. All who report for a state share its draft of a year."""

    state = models.ForeignKey("datasets.MemberState", models.PROTECT, related_name="drafts")
    year = models.PositiveSmallIntegerField()
    values = models.JSONField(help_text="For each figure that was given, its number as text.")
    confidential = models.JSONField(help_text="The figures that are marked confidential.")
    revision = models.PositiveIntegerField(default=0)
    saved_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    saved_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["state_id", "year"]
        constraints = [models.UniqueConstraint(fields=["state", "year"], name="draft_is_shared")]

    def __str__(self) -> str:
        return f"{self.state}, {self.year} (draft)"

    def get_absolute_url(self) -> str:
        return reverse("figures-form", args=[self.state_id, self.year])

    def data(self) -> list[Datum]:
        return [
            Datum(
                self.state_id,
                self.year,
                figure,
                Decimal(self.values[figure]),
                confidential=figure in self.confidential,
            )
            for figure in Figure
            if figure in self.values
        ]
