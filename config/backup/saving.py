"""Making a backup. It changes nothing, and nobody has to wait for it."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path
from zipfile import ZipFile

from django.db import connection
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model
from django.utils import timezone

from assessments.gathering import snapshot
from config.backup import archive, rows, schema, sequences
from config.backup.archive import BackupError, Manifest, Table


def save(path: Path) -> Manifest:
    if path.exists() and not _may_be_replaced(path):
        raise BackupError(f"{path} exists, and is not a backup. Choose another name.")
    with archive.creating(path) as file, _reading_only(), snapshot():
        made_at, migrations = timezone.now(), _migrations()
        models = schema.models_after(migrations)
        tables = [_save_table(file, models[name]) for name in sorted(models)]
        manifest = Manifest(archive.FORMAT, version("railcst"), made_at, migrations, tables)
        archive.write_manifest(file, manifest)
    return manifest


def _may_be_replaced(path: Path) -> bool:
    return path.is_file() and (path.stat().st_size == 0 or archive.is_backup(path))


@contextmanager
def _reading_only() -> Iterator[None]:
    """On SQLite our transactions take the write lock as they begin. This one must not."""
    connection.ensure_connection()
    settings = vars(connection)
    usual, settings["transaction_mode"] = settings.get("transaction_mode"), "DEFERRED"
    try:
        yield
    finally:
        settings["transaction_mode"] = usual


def _migrations() -> list[tuple[str, str]]:
    if not (applied := sorted(MigrationRecorder(connection).applied_migrations())):
        raise BackupError(
            "There is nothing to back up: this database has never been used. "
            "Check RAILCST_DATA_DIR or DATABASE_URL."
        )
    if not schema.are_known(applied):
        raise BackupError("The database is from a later release of railcst. Back it up with that.")
    return applied


def _save_table(file: ZipFile, model: type[Model]) -> Table:
    name = model._meta.db_table
    count, sha256 = archive.write_lines(file, name, rows.dump(model))
    return Table(name, list(rows.columns_of(model)), count, sha256, sequences.last_id(model))
