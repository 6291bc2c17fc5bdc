"""Making sure that a command finds the tables it expects."""

from django.core.management import CommandError, call_command
from django.db import OperationalError, connection
from django.db.migrations.executor import MigrationExecutor


def bring_up_to_date() -> None:
    """Migrates SQLite and any empty database. Upgrading a shared one is left to `migrate`."""
    try:
        executor = MigrationExecutor(connection)
    except OperationalError as error:
        raise CommandError(f"The database cannot be reached: {error}") from error
    if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
        return
    if connection.vendor != "sqlite" and executor.loader.applied_migrations:
        raise CommandError("The database is from an earlier release. Run `railcst migrate` first.")
    call_command("migrate", interactive=False, verbosity=0)
