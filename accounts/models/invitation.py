import hashlib
from datetime import timedelta

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone

from accounts.models.bases import Workflow, one_of
from accounts.models.user import has_a_state_only_as_nsa
from accounts.roles import Role

LIFETIME = timedelta(days=7)


class InvitationStatus(models.TextChoices):
    OPEN = "open", "Open"
    ACCEPTED = "accepted", "Accepted"
    REVOKED = "revoked", "Revoked"


def digest_of(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()


class Invitation(Workflow):
    """The only way to an account. Only a hash of its link's secret is stored."""

    Status = InvitationStatus
    TRANSITIONS = {InvitationStatus.OPEN: InvitationStatus.values}

    email = models.EmailField(blank=True, help_text="Empty in the first administrator's link.")
    name = models.CharField(max_length=150, blank=True)
    role = models.CharField(max_length=20, choices=Role.choices)
    state = models.CharField(max_length=10, blank=True)
    status = models.CharField(
        max_length=10, choices=InvitationStatus.choices, default=InvitationStatus.OPEN
    )
    digest = models.CharField(max_length=64, unique=True)
    invited_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    expires_at = models.DateTimeField()

    class Meta:
        ordering = ["email"]
        constraints = [
            one_of("role", Role.values, "invitation_role_is_known"),
            one_of("status", InvitationStatus.values, "invitation_status_is_known"),
            has_a_state_only_as_nsa("invitation_has_a_state_only_as_nsa"),
            models.UniqueConstraint(
                fields=["email"],
                condition=Q(status=InvitationStatus.OPEN),
                name="one_open_invitation_per_address",
            ),
        ]

    def __str__(self) -> str:
        return f"Invitation for {self.email}" if self.email else "Set-up link"

    def get_absolute_url(self) -> str:
        return reverse("invitation", args=[self.pk])

    @property
    def is_set_up(self) -> bool:
        return not self.email

    @property
    def is_open(self) -> bool:
        return self.status == InvitationStatus.OPEN

    @property
    def has_expired(self) -> bool:
        return self.expires_at <= timezone.now()

    @property
    def can_be_accepted(self) -> bool:
        """An invitation does not outlive its sender's right to make it."""
        sender = self.invited_by
        is_backed = (sender.is_active or sender.is_operator) and sender.manages(self.role)
        return self.is_open and not self.has_expired and is_backed
