import hashlib
from typing import ClassVar

from django.db import models


class StoredFileManager(models.Manager["StoredFile"]):
    def get_queryset(self) -> models.QuerySet["StoredFile"]:
        return super().get_queryset().defer("content")

    def store(self, name: str, content: bytes) -> "StoredFile":
        digest = hashlib.sha256(content).hexdigest()
        return self.create(name=name[-200:], content=content, size=len(content), sha256=digest)


class StoredFile(models.Model):
    """An upload or attachment. It is in the database, so that one backup holds everything."""

    name = models.CharField(max_length=200)
    size = models.PositiveIntegerField()
    sha256 = models.CharField(max_length=64)
    content = models.BinaryField()

    objects: ClassVar[StoredFileManager] = StoredFileManager()

    class Meta:
        verbose_name = "file"
        base_manager_name = "objects"

    def __str__(self) -> str:
        return self.name
