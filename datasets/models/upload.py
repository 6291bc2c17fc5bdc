from dataclasses import fields
from typing import ClassVar, get_type_hints

import msgspec
from django.db import models
from django.urls import reverse

from accounts.models import User
from accounts.models.bases import Workflow, one_of
from datasets.findings import Place
from datasets.readers.reading import Reading, Value, key_of

_Packed = tuple[dict[str, msgspec.Raw], list[Place | None]]


class UploadStatus(models.TextChoices):
    OPEN = "open", "Not yet submitted"
    STORED = "stored", "Submitted"
    DISCARDED = "discarded", "Discarded"


class UploadManager(models.Manager["Upload"]):
    def seen_by(self, user: User) -> models.QuerySet["Upload"]:
        """What an officer sent on an NSA's behalf may hold other states' figures too."""
        if user.is_agency:
            return self.all()
        return self.filter(state=user.state, sent_by__state=user.state)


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

    objects: ClassVar[UploadManager] = UploadManager()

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
        return None if self.understood is None else _unpacked(self.understood)

    def keep(self, reading: Reading | None) -> None:
        self.understood = None if reading is None else _packed(reading)


def _packed(reading: Reading) -> bytes:
    """JSON has no tuples for keys, so the places follow in the order of their values."""
    parts = {f.name: getattr(reading, f.name) for f in fields(reading) if f.name != "places"}
    return msgspec.json.encode((parts, [reading.place_of(each) for each in _values(reading)]))


def _unpacked(content: bytes | memoryview) -> Reading:
    raw, places = msgspec.json.decode(content, type=_Packed)
    types = get_type_hints(Reading)
    reading = Reading(**{name: msgspec.json.decode(raw[name], type=types[name]) for name in raw})
    pairs = zip(_values(reading), places, strict=True)
    reading.places = {key_of(value): place for value, place in pairs if place}
    return reading


def _values(reading: Reading) -> list[Value]:
    return [*reading.data, *reading.accidents]
