from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from allauth.mfa.models import Authenticator
from django.core.management import BaseCommand, CommandError
from django.db import Error
from django.utils import timezone

from config.backup.archive import BackupError
from config.backup.saving import save
from datasets.formatting import counted


class Command(BaseCommand):
    help = "Write everything to one file, as it stands at one moment. railcst can stay in use."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        target = parser.add_mutually_exclusive_group()
        target.add_argument(
            "file",
            nargs="?",
            metavar="FILE",
            help="or a folder, in which it gets a dated name; by default, the current folder",
        )
        target.add_argument("-o", "--output", metavar="FILE", help="the same")

    def handle(self, *args: Any, file: str | None, output: str | None, **options: Any) -> None:
        name = str(file or output or ".")
        try:
            manifest = save(path := _path(name))
        except BackupError as error:
            raise CommandError(error) from error
        except OSError as error:
            raise CommandError(f"{name} cannot be written: {error.strerror}.") from error
        except Error as error:
            raise CommandError(f"The database cannot be read: {error}") from error
        counts = {table.name: table.rows for table in manifest.tables}
        self.stdout.write(f"Wrote {counted(sum(counts.values()), 'record')} to {path}")
        if counts.get(Authenticator._meta.db_table):
            self.stderr.write(
                "Two-step sign-in also needs the secret key, which no backup holds. Keep a copy of "
                "SECRET_KEY, or of the file secret-key in the data folder.",
                style_func=str,
            )


def _path(name: str) -> Path:
    path = Path(name).expanduser().resolve()
    if path.is_dir() or name.endswith("/"):
        return path / f"railcst-{timezone.localtime():%Y-%m-%d-%H%M%S}.zip"
    return path
