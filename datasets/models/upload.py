from dataclasses import replace

import msgspec
from django.db import models
from django.urls import reverse

from accounts.models.bases import Workflow, one_of
from datasets.findings import Place
from datasets.readers.reading import Reading, Value, key_of


class UploadStatus(models.TextChoices):
    OPEN = "open", "Not yet submitted"
    STORED = "stored", "Submitted"
    DISCARDED = "discarded", "Discarded"


class Upload(Workflow):
    """Files sent together. While it is open, nothing in them counts."""

    Status = UploadStatus
    TRANSITIONS = {UploadStatus.OPEN: [UploadStatus.STORED, UploadStatus.DISCARDED]}

    state = models.ForeignKey(
        "datasets.MemberState",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="uploads",
        help_text="None for an officer's load, which may hold any state and is accepted at once.",
    )
    status = models.CharField(
        max_length=10, choices=UploadStatus.choices, default=UploadStatus.OPEN
    )
    files = models.ManyToManyField("datasets.StoredFile", related_name="+", blank=True)
    choices = models.JSONField(default=dict, help_text="What the sender told the reader.")
    understood = models.BinaryField(null=True, help_text="The reading, kept only while open.")
    revision = models.PositiveIntegerField(default=0)
    job = models.ForeignKey("accounts.Job", models.PROTECT, null=True, blank=True, related_name="+")
    accidents = models.ManyToManyField("datasets.WorstAccident", related_name="uploads", blank=True)
    sent_by = models.ForeignKey("accounts.User", models.PROTECT, related_name="+")
    sent_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]
        constraints = [one_of("status", UploadStatus.values, "upload_status_is_known")]

    def __str__(self) -> str:
        return f"Upload {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("upload", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.status == UploadStatus.OPEN

    def contents(self) -> list[tuple[str, bytes]]:
        files = self.files.order_by("pk").values_list("name", "content")
        return [(name, bytes(content)) for name, content in files]

    def reading(self) -> Reading | None:
        if self.understood is None:
            return None
        reading, places = msgspec.json.decode(self.understood, type=_Packed)
        pairs = zip(_values(reading), places, strict=True)
        return replace(reading, places={key_of(value): at for value, at in pairs if at})

    def keep(self, reading: Reading | None) -> None:
        self.understood = reading and msgspec.json.encode(
            (replace(reading, places={}), [reading.place_of(value) for value in _values(reading)])
        )


_Packed = tuple[Reading, list[Place | None]]


def _values(reading: Reading) -> list[Value]:
    return [*reading.data, *reading.accidents]
