"""Triggers by which the database itself refuses to change or delete an `Immutable` record.

They are lifted before migrations and set after them, since SQLite drops a table's triggers
whenever it alters the table.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.apps import apps
from django.db import connection

from accounts.models.bases import Immutable

MESSAGE = "This record cannot be changed or deleted."

_POSTGRESQL_FUNCTION = f"""
    CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS
    $$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = '{MESSAGE}'; END $$
"""
_EVENTS = {
    "postgresql": {"update": "ROW", "delete": "ROW", "truncate": "STATEMENT"},
    "sqlite": {"update": "ROW", "delete": "ROW"},
}
_CREATE = {
    "postgresql": "CREATE OR REPLACE TRIGGER {table}_no_{event} BEFORE {event} ON {table} "
    "FOR EACH {each} EXECUTE FUNCTION refuse_change()",
    "sqlite": "CREATE TRIGGER IF NOT EXISTS {table}_no_{event} BEFORE {event} ON {table} "
    f"BEGIN SELECT RAISE(ABORT, '{MESSAGE}'); END",
}
_DROP = {
    "postgresql": "DROP TRIGGER IF EXISTS {table}_no_{event} ON {table}",
    "sqlite": "DROP TRIGGER IF EXISTS {table}_no_{event}",
}


def install(**signal: Any) -> None:
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(_POSTGRESQL_FUNCTION)
    _for_each_table(_CREATE[connection.vendor])


def remove(**signal: Any) -> None:
    if signal.get("plan") != []:  # A `migrate` with nothing to do leaves no gap.
        _for_each_table(_DROP[connection.vendor])


@contextmanager
def lifted() -> Iterator[None]:
    """For replacing a whole installation. Nothing else has a reason."""
    remove()
    try:
        yield
    finally:
        install()


def _for_each_table(statement: str) -> None:
    existing = set(connection.introspection.table_names())
    tables = {model._meta.db_table for model in apps.get_models() if issubclass(model, Immutable)}
    with connection.cursor() as cursor:
        for table in sorted(tables & existing):
            for event, each in _EVENTS[connection.vendor].items():
                cursor.execute(statement.format(table=table, event=event, each=each))
