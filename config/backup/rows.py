"""A table's rows as lines of JSON, which are the same whichever database holds them."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any
from uuid import UUID

import msgspec
from django.db import connection
from django.db.models import Field, Model, TextField
from django.db.models.functions import Cast

Column = Field[Any, Any]

_AS_STORED = ("JSONField", "TextField")
"""Copied as the database's own text, so that nothing is parsed, and JSON's null is not NULL."""

_TYPES = {
    "BinaryField": bytes,
    "DateField": date,
    "DateTimeField": datetime,
    "DecimalField": Decimal,
    "DurationField": timedelta,
    "TimeField": time,
    "UUIDField": UUID,
}
"""What JSON has no type for."""


def columns_of(model: type[Model]) -> dict[str, Column]:
    fields = model._meta.local_fields
    return {field.column: field for field in fields if field.column and not field.generated}


def dump(model: type[Model]) -> Iterator[bytes]:
    columns = columns_of(model).values()
    selected = (
        Cast(column.attname, TextField()) if _is_as_stored(column) else column.attname
        for column in columns
    )
    holds_files = any(column.get_internal_type() == "BinaryField" for column in columns)
    rows = model._base_manager.order_by("pk").values_list(*selected)
    for row in rows.iterator(chunk_size=1 if holds_files else 20):
        yield msgspec.json.encode(row) + b"\n"


def load(model: type[Model], names: list[str], lines: list[bytes]) -> None:
    """Not with `bulk_create`, which would stamp each row with the present time."""
    quote, columns = connection.ops.quote_name, list(map(columns_of(model).__getitem__, names))
    statement = (
        f"INSERT INTO {quote(model._meta.db_table)} ({', '.join(map(quote, names))}) "
        f"VALUES ({', '.join(['%s'] * len(names))})"
    )
    rows = [
        [_for_database(*cell) for cell in zip(columns, msgspec.json.decode(line), strict=True)]
        for line in lines
    ]
    with connection.cursor() as cursor:
        cursor.executemany(statement, rows)


def _is_as_stored(column: Column) -> bool:
    return column.get_internal_type() in _AS_STORED


def _for_database(column: Column, value: Any) -> Any:
    if value is None or _is_as_stored(column):
        return value
    if kind := _TYPES.get(column.get_internal_type()):
        value = msgspec.convert(value, kind)
    return column.get_db_prep_save(value, connection)
