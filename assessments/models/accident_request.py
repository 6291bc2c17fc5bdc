from django.db import models
from django.db.models import Q
from django.urls import reverse

from accounts.models.bases import Immutable, Workflow, one_of
from assessments.method.exclusion import Answer, SingleAccident, eligible_years, single
from datasets.figures import NO_CASUALTIES, Category
from datasets.formatting import in_sentence
from datasets.models import WorstAccident


class RequestStatus(models.TextChoices):
    SENT = "sent", "Waiting for an answer"
    ANSWERED = "answered", "Answered"
    RETURNED = "returned", "Returned"
    ACCEPTED = "accepted", "Accepted"
    CLOSED = "closed", "Closed unanswered"


WITH_THE_NSA = (RequestStatus.SENT, RequestStatus.RETURNED)
SETTLED = (RequestStatus.ACCEPTED, RequestStatus.CLOSED)


class AccidentRequest(Workflow):
    """The Agency's question to an NSA at step 2: what was the worst single accident (3.2.3)?"""

    Status = RequestStatus
    TRANSITIONS = {
        RequestStatus.SENT: [RequestStatus.ANSWERED, RequestStatus.CLOSED],
        RequestStatus.ANSWERED: [
            RequestStatus.ANSWERED,
            RequestStatus.ACCEPTED,
            RequestStatus.RETURNED,
        ],
        RequestStatus.RETURNED: [RequestStatus.ANSWERED, RequestStatus.CLOSED],
        RequestStatus.ACCEPTED: [RequestStatus.SENT],
        RequestStatus.CLOSED: [RequestStatus.SENT],
    }

    cycle = models.ForeignKey("assessments.Cycle", models.PROTECT, related_name="requests")
    state = models.ForeignKey("datasets.MemberState", models.PROTECT, related_name="+")
    category = models.CharField(max_length=20, choices=Category.choices())
    base_from = models.PositiveSmallIntegerField()
    base_to = models.PositiveSmallIntegerField()
    status = models.CharField(
        max_length=10, choices=RequestStatus.choices, default=RequestStatus.SENT
    )
    sent_on = models.DateField()
    due_on = models.DateField()
    reason = models.TextField(blank=True, help_text="Why it was last returned, closed or reopened.")
    answer = models.OneToOneField(
        "assessments.RequestAnswer", models.PROTECT, null=True, blank=True, related_name="+"
    )

    class Meta:
        verbose_name = "request"
        ordering = ["-cycle__year", "state__name", "id"]
        constraints = [
            one_of("status", RequestStatus.values, "request_status_is_known"),
            one_of("category", list(Category), "request_category_is_known"),
            models.UniqueConstraint(
                fields=["cycle", "state", "category", "base_from", "base_to"],
                name="request_is_asked_once",
            ),
            models.CheckConstraint(
                condition=Q(answer__isnull=False)
                | Q(status__in=[RequestStatus.SENT, RequestStatus.CLOSED]),
                name="request_answered_has_an_answer",
            ),
        ]

    def __str__(self) -> str:
        category = in_sentence(self.get_category_display())
        return f"Request to {self.state} on {category}, {self.cycle.year}"

    def get_absolute_url(self) -> str:
        return reverse("request", args=[self.pk])

    @property
    def base_years(self) -> tuple[int, ...]:
        return tuple(range(self.base_from, self.base_to + 1))

    @property
    def eligible_years(self) -> tuple[int, ...]:
        return eligible_years(self.cycle.year, self.base_years)

    @property
    def is_with_the_nsa(self) -> bool:
        return self.status in WITH_THE_NSA

    @property
    def is_settled(self) -> bool:
        return self.status in SETTLED

    def plain(self) -> Answer:
        """What the method is told once the request is settled."""
        given = None if self.status == RequestStatus.CLOSED else self.answer
        return Answer(
            year=self.cycle.year,
            state=self.state_id,
            category=Category(self.category),
            eligible_years=self.eligible_years,
            base_years=self.base_years,
            recent=self.counted(given.recent) if given else None,
            base=self.counted(given.base) if given else None,
            closed=given is None,
        )

    def counted(self, accident: WorstAccident | None) -> SingleAccident | None:
        """The accident as it counts in this category, if it had casualties there."""
        own = single(accident.plain(), Category(self.category)) if accident else None
        return own if own and own.casualties != NO_CASUALTIES else None


class RequestAnswer(Immutable):
    """Where it names no accident, it says that there was none."""

    request = models.ForeignKey(AccidentRequest, models.PROTECT, related_name="answers")
    recent = models.ForeignKey(
        WorstAccident, models.PROTECT, null=True, blank=True, related_name="+"
    )
    base = models.ForeignKey(WorstAccident, models.PROTECT, null=True, blank=True, related_name="+")
    comment = models.TextField(blank=True)
    attachments = models.ManyToManyField("datasets.StoredFile", related_name="+", blank=True)
    answered_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    answered_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        verbose_name = "answer"
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Answer of {self.answered_at:%Y-%m-%d}"
