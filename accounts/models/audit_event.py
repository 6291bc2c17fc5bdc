from django.db import models
from django.utils import timezone

from accounts.models.bases import Immutable


class AuditEvent(Immutable):
    """Who did what to which record, written in the transaction that did it."""

    at = models.DateTimeField(default=timezone.now, db_index=True)
    actor = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    action = models.CharField(max_length=60, help_text="A stable code, such as run.started.")
    summary = models.TextField(help_text="What happened, in a sentence.")
    subject_type = models.CharField(max_length=60)
    subject_id = models.CharField(max_length=40)
    subject = models.TextField(help_text="What the record was called at the time.")
    state = models.CharField(max_length=10, blank=True, help_text="The state concerned, if one.")

    class Meta:
        ordering = ["-at", "-id"]
        indexes = [models.Index(fields=["subject_type", "subject_id"])]

    def __str__(self) -> str:
        return self.summary
