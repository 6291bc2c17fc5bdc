"""The two kinds of record: those that never change, and those that move through statuses."""

from collections.abc import Collection, Mapping
from typing import Any, ClassVar, NoReturn

from django.db import models

from accounts.permissions import Refused


class Immutable(models.Model):
    """Written once. Triggers in the database hold that against bulk and raw queries too."""

    class Meta:
        abstract = True

    def save(self, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError(f"A {self._meta.verbose_name} cannot be changed.")
        super().save(**kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError(f"A {self._meta.verbose_name} cannot be deleted.")


class Workflow(models.Model):
    """A record whose `status` changes only as its table of transitions allows."""

    TRANSITIONS: ClassVar[Mapping[str, Collection[str]]]
    """From each status, the statuses that can follow."""
    FROZEN_WHEN: ClassVar[str] = ""
    """A status in which triggers in the database keep the record as it is."""

    status: Any

    class Meta:
        abstract = True

    def can_become(self, status: str) -> bool:
        return status in self.TRANSITIONS.get(self.status, ())

    def lock(self) -> None:
        """Read the record afresh, and keep others from it until the transaction ends."""
        self.refresh_from_db(from_queryset=type(self)._base_manager.select_for_update())

    def become(self, status: models.TextChoices, **changes: Any) -> None:
        """Of two people who try at once, the second is refused."""
        self.lock()
        if not self.can_become(status):
            now = type(status)(self.status).label.lower()
            raise Refused(f"That is no longer possible: the {self._meta.verbose_name} is {now}.")
        for name, value in {"status": status, **changes}.items():
            setattr(self, name, value)
        self.save(update_fields=["status", *changes])


def one_of(field: str, values: Collection[str], name: str) -> models.CheckConstraint:
    return models.CheckConstraint(
        condition=models.Q(**{f"{field}__in": [str(value) for value in values]}), name=name
    )
