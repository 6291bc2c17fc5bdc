"""The counters from which a table's new rows take their ids."""

from django.db import connection
from django.db.models import AutoField, Model

_READ = {
    "postgresql": "SELECT pg_sequence_last_value(pg_get_serial_sequence(%(table)s, %(column)s))",
    "sqlite": "SELECT max(seq) FROM sqlite_sequence WHERE name = %(table)s",
}
_WRITE = {
    "postgresql": ["SELECT setval(pg_get_serial_sequence(%(table)s, %(column)s), %(last)s)"],
    "sqlite": [
        "DELETE FROM sqlite_sequence WHERE name = %(table)s",
        "INSERT INTO sqlite_sequence (name, seq) VALUES (%(table)s, %(last)s)",
    ],
}


def last_id(model: type[Model]) -> int | None:
    if not isinstance(model._meta.pk, AutoField):
        return None
    with connection.cursor() as cursor:
        cursor.execute(_READ[connection.vendor], _counter(model))
        counted = cursor.fetchone()[0]
    highest = model._base_manager.order_by("pk").values_list("pk", flat=True).last()
    return max(counted or 0, highest or 0) or None


def continue_after(model: type[Model], last: int) -> None:
    with connection.cursor() as cursor:
        for statement in _WRITE[connection.vendor]:
            cursor.execute(statement, {**_counter(model), "last": last})


def _counter(model: type[Model]) -> dict[str, str | None]:
    return {"table": model._meta.db_table, "column": model._meta.pk.column}
