from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from accounts.models.bases import Workflow, one_of


class DraftStatus(models.TextChoices):
    PROPOSED = "proposed", "Waiting for approval"
    RETURNED = "returned", "Returned"
    WITHDRAWN = "withdrawn", "Withdrawn"
    APPROVED = "approved", "Approved"
    PUBLISHED = "published", "Published"


UNDER_WAY = (DraftStatus.PROPOSED, DraftStatus.APPROVED)


class Draft(Workflow):
    """A run and the words around it, put before a second person as the next version."""

    Status = DraftStatus
    TRANSITIONS = {
        DraftStatus.PROPOSED: [DraftStatus.APPROVED, DraftStatus.RETURNED, DraftStatus.WITHDRAWN],
        DraftStatus.APPROVED: [DraftStatus.PUBLISHED, DraftStatus.RETURNED, DraftStatus.WITHDRAWN],
    }

    cycle = models.ForeignKey("assessments.Cycle", models.PROTECT, related_name="drafts")
    run = models.ForeignKey("assessments.Run", models.PROTECT, related_name="drafts")
    version = models.PositiveSmallIntegerField()
    status = models.CharField(
        max_length=10, choices=DraftStatus.choices, default=DraftStatus.PROPOSED
    )
    reason = models.TextField(blank=True, help_text="Why it corrects the version before.")
    commentary = models.TextField(blank=True)
    with_strength = models.BooleanField(default=False)
    objection = models.TextField(blank=True, help_text="Why it was returned.")
    proposed_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    proposed_at = models.DateTimeField(auto_now_add=True)
    approved_by = models.ForeignKey(
        "accounts.User", models.PROTECT, null=True, blank=True, related_name="+"
    )
    approved_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            one_of("status", DraftStatus.values, "draft_status_is_known"),
            models.UniqueConstraint(
                fields=["cycle"], condition=Q(status__in=UNDER_WAY), name="draft_one_under_way"
            ),
            models.CheckConstraint(
                condition=~Q(status__in=[DraftStatus.APPROVED, DraftStatus.PUBLISHED])
                | (Q(approved_by__isnull=False) & ~Q(approved_by=F("proposed_by"))),
                name="draft_approved_by_a_second_person",
            ),
            models.CheckConstraint(
                condition=Q(version=1) | ~Q(reason=""), name="draft_correction_has_a_reason"
            ),
        ]

    def __str__(self) -> str:
        return f"Draft of the {self.cycle.year} assessment, version {self.version}"

    def get_absolute_url(self) -> str:
        return reverse("draft", args=[self.pk])

    @property
    def is_under_way(self) -> bool:
        return self.status in UNDER_WAY
