"""Triggers by which the database itself refuses to change or delete an immutable or frozen record.

They are lifted before migrations and set after them, since SQLite drops a table's triggers
whenever it alters the table.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.apps import apps
from django.db import connection

from accounts.models.bases import Immutable, Workflow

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
    "FOR EACH {each} {when} EXECUTE FUNCTION refuse_change()",
    "sqlite": "CREATE TRIGGER IF NOT EXISTS {table}_no_{event} BEFORE {event} ON {table} "
    f"{{when}} BEGIN SELECT RAISE(ABORT, '{MESSAGE}'); END",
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
    with connection.cursor() as cursor:
        for table, when in sorted(_guarded_tables()):
            for event, each in _EVENTS[connection.vendor].items():
                if table in existing and (each == "ROW" or not when):
                    cursor.execute(statement.format(table=table, event=event, each=each, when=when))


def _guarded_tables() -> Iterator[tuple[str, str]]:
    """Each with the condition for a row to be guarded, unless all are."""
    for model in apps.get_models():
        if issubclass(model, Immutable):
            yield model._meta.db_table, ""
        elif issubclass(model, Workflow) and model.FROZEN_WHEN:
            yield model._meta.db_table, f"WHEN (OLD.status = '{model.FROZEN_WHEN}')"
