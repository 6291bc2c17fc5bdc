"""What a database holds before a restore. It is read as plain tables, being of any release."""

from django.apps import apps
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from accounts.models.user import OPERATOR_EMAIL
from config.backup.schema import NOT_KEPT
from datasets.states import REAL_STATES

_BOOKKEEPING = (*NOT_KEPT, "auth_permission", "django_content_type", "django_migrations")

_IN_A_NEW_INSTALLATION = {
    "accounts_auditevent": ("subject_type", ["accounts.invitation"]),
    "accounts_invitation": ("email", [""]),  # The link that `serve` prints.
    "accounts_user": ("email", [OPERATOR_EMAIL]),
    "datasets_memberstate": ("code", list(REAL_STATES)),
}
"""The rows that nobody entered, by a column and its values."""


def take_tables() -> list[str]:
    """Those of railcst. Nobody else can write to them until the transaction ends."""
    migrated = {app for app, _ in MigrationRecorder(connection).applied_migrations()}
    labels = {"django", *migrated, *(app.label for app in apps.get_app_configs())}
    prefixes = tuple(f"{label}_" for label in labels)
    found = connection.introspection.table_names()
    tables = [name for name in found if name.startswith(prefixes) or name in NOT_KEPT]
    if tables and connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(f"LOCK TABLE {', '.join(map(connection.ops.quote_name, tables))}")
    return tables


def hold_data(tables: list[str]) -> bool:
    return any(_holds_data(table) for table in tables if table not in _BOOKKEEPING)


def drop(tables: list[str]) -> None:
    statement = connection.SchemaEditorClass.sql_delete_table
    with connection.cursor() as cursor:
        for table in tables:
            cursor.execute(statement % {"table": connection.ops.quote_name(table)})


def _holds_data(table: str) -> bool:
    column, values = _IN_A_NEW_INSTALLATION.get(table, ("", []))
    others = f"WHERE {column} NOT IN ({', '.join(['%s'] * len(values))})" if values else ""
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} {others} LIMIT 1", values)
        return cursor.fetchone() is not None
