from django.db import models
from django.db.models.functions import Cast
from django.urls import reverse

from accounts.models import AuditEvent
from accounts.models.bases import Immutable, Workflow, one_of
from assessments.method.verdicts import DETERIORATIONS, Duty, Verdict
from datasets.figures import Category
from datasets.formatting import in_sentence


class FollowUpStatus(models.TextChoices):
    OWED = "owed", "Owed"
    FILED = "filed", "Filed"
    OPINION_ASKED = "opinion_asked", "Opinion requested"
    OPINION_GIVEN = "opinion_given", "Opinion given"
    LIFTED = "lifted", "Lifted by a correction"


_AFTER_A_CORRECTION = [FollowUpStatus.OWED, FollowUpStatus.LIFTED]


class FollowUp(Workflow):
    """What a state owes the Commission for one published deterioration (Article 5)."""

    Status = FollowUpStatus
    TRANSITIONS = {
        FollowUpStatus.OWED: [FollowUpStatus.FILED, *_AFTER_A_CORRECTION],
        FollowUpStatus.FILED: [
            FollowUpStatus.FILED,
            FollowUpStatus.OPINION_ASKED,
            *_AFTER_A_CORRECTION,
        ],
        FollowUpStatus.OPINION_ASKED: [FollowUpStatus.OPINION_GIVEN, *_AFTER_A_CORRECTION],
        FollowUpStatus.OPINION_GIVEN: [
            FollowUpStatus.FILED,
            FollowUpStatus.OPINION_ASKED,
            *_AFTER_A_CORRECTION,
        ],
        FollowUpStatus.LIFTED: [FollowUpStatus.OWED],
    }

    cycle = models.ForeignKey("assessments.Cycle", models.PROTECT, related_name="follow_ups")
    state = models.ForeignKey("datasets.MemberState", models.PROTECT, related_name="+")
    category = models.CharField(max_length=20, choices=Category.choices())
    publication = models.ForeignKey(
        "assessments.Publication", models.PROTECT, related_name="+", help_text="The latest."
    )
    verdict = models.CharField(max_length=30, choices=Verdict.choices())
    duty = models.CharField(max_length=20, choices=Duty.choices())
    status = models.CharField(
        max_length=15, choices=FollowUpStatus.choices, default=FollowUpStatus.OWED
    )

    class Meta:
        verbose_name = "follow-up"
        ordering = ["-cycle__year", "state__name", "id"]
        constraints = [
            one_of("status", FollowUpStatus.values, "follow_up_status_is_known"),
            one_of("verdict", DETERIORATIONS, "follow_up_is_of_a_deterioration"),
            models.UniqueConstraint(
                fields=["cycle", "state", "category"], name="follow_up_once_per_verdict"
            ),
        ]

    def __str__(self) -> str:
        category = in_sentence(self.get_category_display())
        return f"Follow-up by {self.state} on {category}, {self.cycle.year}"

    def get_absolute_url(self) -> str:
        return reverse("follow-up", args=[self.pk])

    @property
    def needs_plan(self) -> bool:
        return self.duty == Duty.REPORT_AND_PLAN


def unread() -> models.QuerySet[FollowUp]:
    """Those with a filing or an opinion that the Commission has not marked as read."""
    news = AuditEvent.objects.filter(
        subject_type=FollowUp._meta.label_lower,
        subject_id=Cast(models.OuterRef("pk"), models.CharField()),
        action__in=["follow_up.filed", "follow_up.opinion_given", "follow_up.read"],
    )
    latest = models.Subquery(news.order_by("-pk").values("action")[:1])
    to_read = FollowUp.objects.filter(
        status__in=[FollowUpStatus.FILED, FollowUpStatus.OPINION_GIVEN]
    )
    return to_read.alias(latest=latest).exclude(latest="follow_up.read")


class FollowUpEntry(Immutable):
    """One document in a follow-up's file."""

    class Kind(models.TextChoices):
        CAUSES = "causes", "Report on the likely causes"
        PLAN = "plan", "Safety enhancement plan"
        NO_PLAN = "no_plan", "Why there is no safety enhancement plan"
        QUESTION = "question", "Request for a technical opinion"
        OPINION = "opinion", "Technical opinion"

    follow_up = models.ForeignKey(FollowUp, models.PROTECT, related_name="entries")
    kind = models.CharField(max_length=10, choices=Kind.choices)
    text = models.TextField()
    attachments = models.ManyToManyField("datasets.StoredFile", related_name="+", blank=True)
    author = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    written_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.get_kind_display()
