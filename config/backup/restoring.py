"""Restoring a backup, in one transaction: whatever goes wrong leaves the database as it was."""

import re
from importlib.metadata import version
from pathlib import Path
from zipfile import ZipFile

import msgspec
from django.core.management.sql import emit_post_migrate_signal
from django.db import DataError, IntegrityError, connection, transaction
from django.db.models import Model

from config.backup import archive, clearing, rows, schema, sequences
from config.backup.archive import BackupError, Manifest, Table


def restore(path: Path, *, force: bool) -> Manifest:
    with archive.opening(path) as (file, manifest):
        models = _models(manifest)
        # SQLite alters tables only with its checks off, and cannot turn them off in a transaction.
        with connection.constraint_checks_disabled(), transaction.atomic():
            _make_room(force)
            schema.migrate(to=manifest.migrations)
            for table in manifest.tables:
                _load(file, table, models[table.name])
            connection.check_constraints()
            state = schema.migrate()
            state.clear_delayed_apps_cache()
            emit_post_migrate_signal(0, False, connection.alias, apps=state.apps, plan=[])
    return manifest


def _models(manifest: Manifest) -> dict[str, type[Model]]:
    is_later = _numbers(manifest.release) > _numbers(version("railcst"))
    if is_later or not schema.are_known(manifest.migrations):
        raise archive.from_later_release(manifest.release)
    models = schema.models_after(manifest.migrations)
    expected = [(name, sorted(rows.columns_of(model))) for name, model in sorted(models.items())]
    found = sorted((table.name, sorted(table.columns)) for table in manifest.tables)
    if not found or found != expected:
        raise BackupError("The backup’s tables are not those of any release that this one knows.")
    return models


def _numbers(release: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d{1,9}", release)[:3]]


def _make_room(force: bool) -> None:
    tables = clearing.take_tables()
    if not force and clearing.hold_data(tables):
        raise BackupError(
            "This installation is not empty. To replace all that it holds, back it up, stop "
            "railcst, and add --force."
        )
    clearing.drop(tables)


def _load(file: ZipFile, table: Table, model: type[Model]) -> None:
    with connection.cursor() as cursor:  # A migration may have put rows in it.
        cursor.execute(f"DELETE FROM {connection.ops.quote_name(table.name)}")
    try:
        for lines in archive.read_lines(file, table):
            rows.load(model, table.columns, lines)
    except (DataError, IntegrityError, TypeError, ValueError, msgspec.MsgspecError) as error:
        raise BackupError(f"The database cannot take a row of {table.name}: {error}.") from error
    if table.last_id:
        sequences.continue_after(model, table.last_id)
