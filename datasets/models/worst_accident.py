from django.db import models
from django.db.models import F, Q
from django.urls import reverse
from django.utils.formats import date_format

from datasets.figures import Accident, AccidentType, Casualties, Category


class WorstAccident(models.Model):
    """A single accident on record, which an NSA can name as its worst (Annex 3.2.3).

    The facts never change: a correction is a new record that `replaces` this one. The description
    and attachments are personal data. They are never public, no part of a run, and can be erased.
    """

    state = models.ForeignKey("datasets.MemberState", models.PROTECT, related_name="accidents")
    year = models.PositiveSmallIntegerField()
    day = models.DateField(null=True, blank=True)
    place = models.CharField(max_length=200, blank=True)
    type = models.CharField(max_length=20, choices=AccidentType.choices(), blank=True)
    casualties = models.JSONField(
        help_text="For each category of which it speaks: [killed, seriously injured]."
    )
    description = models.TextField(blank=True)
    description_erased = models.BooleanField(default=False)
    attachments = models.ManyToManyField("datasets.StoredFile", related_name="+", blank=True)
    replaces = models.OneToOneField(
        "self", models.PROTECT, null=True, blank=True, related_name="replaced_by"
    )
    reason = models.TextField(blank=True, help_text="Why it corrects the record that it replaces.")
    recorded_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        verbose_name = "accident"
        ordering = ["state_id", "-year", F("day").desc(nulls_last=True), "-id"]
        constraints = [
            models.CheckConstraint(
                condition=Q(day=None) | Q(day__year=F("year")), name="accident_day_is_in_its_year"
            ),
            models.CheckConstraint(
                condition=Q(description_erased=False) | Q(description=""),
                name="accident_erased_description_is_empty",
            ),
        ]

    def __str__(self) -> str:
        when = date_format(self.day) if self.day else str(self.year)
        return f"{when}, {self.place}" if self.place else when

    def get_absolute_url(self) -> str:
        return reverse("accident", args=[self.pk])

    def versions(self) -> list["WorstAccident"]:
        """This record with those that it corrects and that correct it, oldest first."""
        first = self
        while first.replaces:
            first = first.replaces
        versions = [first]
        while later := WorstAccident.objects.filter(replaces=versions[-1]).first():
            versions.append(later)
        return versions

    def plain(self) -> Accident:
        return Accident(
            state=self.state_id,
            year=self.year,
            day=self.day,
            casualties={Category(key): Casualties(*pair) for key, pair in self.casualties.items()},
            place=self.place,
            type=AccidentType(self.type) if self.type else None,
            description=self.description,
        )
