from django.db import models

from accounts.models.bases import one_of


class AliasKind(models.TextChoices):
    """Each is named after the reader's option that it fills."""

    HEADER = "header_map", "Header"
    STATE = "state_map", "State"


class Alias(models.Model):
    """What a sender once said that a header or a state's name in its files means."""

    Kind = AliasKind

    owner = models.CharField(max_length=10, blank=True, help_text="A state, or else the Agency.")
    kind = models.CharField(max_length=12, choices=AliasKind.choices)
    text = models.TextField()
    meaning = models.CharField(max_length=60)

    class Meta:
        ordering = ["kind", "text"]
        constraints = [
            one_of("kind", AliasKind.values, "alias_kind_is_known"),
            models.UniqueConstraint(fields=["owner", "kind", "text"], name="alias_has_one_meaning"),
        ]

    def __str__(self) -> str:
        return f"{self.text} means {self.meaning}"
