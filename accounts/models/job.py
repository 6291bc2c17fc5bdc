from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from accounts.models.bases import Workflow, one_of


class JobStatus(models.TextChoices):
    QUEUED = "queued", "Waiting"
    RUNNING = "running", "Running"
    DONE = "done", "Done"
    FAILED = "failed", "Failed"


UNFINISHED = (JobStatus.QUEUED, JobStatus.RUNNING)


class Job(Workflow):
    """A piece of long work. This row is its only state: a broker's message is just a nudge."""

    Status = JobStatus
    TRANSITIONS = {JobStatus.FAILED: [JobStatus.QUEUED]}
    """What a person can do. A worker's own steps are in `accounts.jobs.work`."""

    task = models.CharField(max_length=100)
    arguments = models.JSONField(default=dict)
    title = models.CharField(max_length=200)
    status = models.CharField(max_length=10, choices=JobStatus.choices, default=JobStatus.QUEUED)
    percent = models.PositiveSmallIntegerField(default=0)
    attempt = models.PositiveIntegerField(
        default=0, help_text="Only the latest attempt may store a result."
    )
    interruptions = models.PositiveIntegerField(default=0)
    seen_at = models.DateTimeField(
        default=timezone.now, help_text="When it was last sent to a worker, or heard from one."
    )
    error = models.TextField(blank=True)
    result_url = models.CharField(max_length=300, blank=True)
    started_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    finished_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]
        indexes = [
            models.Index(fields=["seen_at"], condition=Q(status__in=UNFINISHED), name="job_open")
        ]
        constraints = [one_of("status", JobStatus.values, "job_status_is_known")]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("job", args=[self.pk])

    @property
    def is_finished(self) -> bool:
        return self.status not in UNFINISHED
