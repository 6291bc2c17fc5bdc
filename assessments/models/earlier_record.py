from django.db import models

from accounts.models.bases import Immutable, one_of
from assessments.method.verdicts import Outcome
from datasets.figures import Category


class EarlierRecord(Immutable):
    """An officer's record of how step 2 ended in a year before railcst, for step 3 (3.2.4).

    The latest record of a case counts. An unknown outcome takes back the one before.
    """

    year = models.PositiveSmallIntegerField()
    state = models.ForeignKey("datasets.MemberState", models.PROTECT, related_name="+")
    category = models.CharField(max_length=20, choices=Category.choices())
    outcome = models.CharField(max_length=10, choices=Outcome.choices())
    source = models.TextField(help_text="Where the outcome can be looked up.")
    recorded_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            one_of("category", list(Category), "record_category_is_known"),
            one_of("outcome", list(Outcome), "record_outcome_is_known"),
        ]

    def __str__(self) -> str:
        return f"{self.state}, {self.get_category_display()}, {self.year}"
