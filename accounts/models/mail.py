from django.db import models
from django.db.models import Q
from django.utils import timezone


class Mail(models.Model):
    """A message in the outbox, stored with the action that caused it and sent afterwards."""

    to = models.EmailField()
    subject = models.CharField(max_length=250)
    body = models.TextField()
    occasion = models.CharField(
        max_length=200, blank=True, help_text="If set, nobody gets a second mail for it."
    )
    is_secret = models.BooleanField(
        default=False, help_text="It holds a link that lets one in, so the body goes once sent."
    )
    created_at = models.DateTimeField(auto_now_add=True)
    due_at = models.DateTimeField(
        default=timezone.now, null=True, help_text="The next attempt. None once it is given up."
    )
    attempts = models.PositiveIntegerField(default=0)
    error = models.TextField(blank=True)
    sent_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["due_at"], condition=Q(sent_at=None), name="mail_unsent")]
        constraints = [
            models.UniqueConstraint(
                fields=["occasion", "to"], condition=~Q(occasion=""), name="mail_once_per_occasion"
            )
        ]

    def __str__(self) -> str:
        return f"{self.subject} (to {self.to})"
