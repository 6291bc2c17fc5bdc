"""The tables as they stood after some migrations, and bringing a database to that point."""

from collections.abc import Collection
from typing import Any

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.state import ProjectState
from django.db.models import Model

Migrations = Collection[tuple[str, str]]

NOT_KEPT = ("cache", "django_session")
"""Counts of failed sign-ins, and sessions: whoever reads a backup must not be signed in by it."""


def are_known(migrations: Migrations) -> bool:
    return set(migrations) <= set(MigrationLoader(None).graph.nodes)


def models_after(migrations: Migrations) -> dict[str, type[Model]]:
    """By the name of their table."""
    loader = MigrationLoader(None)
    apps = loader.graph.make_state(list(migrations), real_apps=loader.unmigrated_apps).apps
    return {
        model._meta.db_table: model
        for model in apps.get_models(include_auto_created=True)
        if model._meta.app_label in loader.migrated_apps
        and model._meta.can_migrate(connection)
        and model._meta.db_table not in NOT_KEPT
    }


def migrate(to: Migrations = ()) -> ProjectState:
    """By default, to this release. Unlike the command, it adds no states and sets no triggers."""
    executor = MigrationExecutor(connection, _settle)
    targets = executor.loader.graph.leaf_nodes()
    plan = [
        (migration, backwards)
        for migration, backwards in executor.migration_plan(targets)
        if not to or (migration.app_label, migration.name) in to
    ]
    return executor.migrate(targets, plan)


def _settle(action: str, *details: Any) -> None:
    """The migrations share a transaction, and PostgreSQL alters no table with checks pending."""
    if action == "apply_success" and connection.vendor == "postgresql":
        connection.check_constraints()
