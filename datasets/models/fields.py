from decimal import Decimal
from typing import Any

from django.db import models

from datasets.formatting import plain


class ExactField(models.Field[Decimal | None, Any]):
    """A Decimal stored as text, since SQLite would turn a numeric column into a binary float."""

    def get_internal_type(self) -> str:
        return "TextField"

    def to_python(self, value: Any) -> Decimal | None:
        return None if value is None else Decimal(value)

    def from_db_value(self, value: str | None, *context: Any) -> Decimal | None:
        return self.to_python(value)

    def get_prep_value(self, value: Any) -> str | None:
        return None if value is None else plain(Decimal(value))


def not_negative(field: str, name: str) -> models.CheckConstraint:
    return models.CheckConstraint(condition=~models.Q(**{f"{field}__startswith": "-"}), name=name)
