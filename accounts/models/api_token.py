from datetime import datetime

from django.db import models
from django.utils import timezone
from knox.models import AbstractAuthToken


class ApiToken(AbstractAuthToken):  # type: ignore[misc]
    """Lets a program act as its owner. Only a hash of the secret is stored."""

    id: models.BigAutoField[int, int] = models.BigAutoField(primary_key=True)
    digest: models.CharField[str, str] = models.CharField(max_length=128, unique=True)
    name: models.CharField[str, str] = models.CharField(max_length=100)
    expiry: models.DateTimeField[datetime, datetime] = models.DateTimeField()

    class Meta:
        verbose_name = "API token"
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["user", "name"], name="token_name_is_unique")
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def has_expired(self) -> bool:
        return self.expiry <= timezone.now()
