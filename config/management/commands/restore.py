from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import Error
from django.utils import formats, timezone

from accounts.sign_in.two_step import locked_out
from config.backup.archive import BackupError
from config.backup.restoring import restore
from datasets.formatting import counted, listed

UNCHANGED = "Nothing was changed."


class Command(BaseCommand):
    help = "Read a backup into an empty installation, and upgrade its data to this release."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE")
        parser.add_argument(
            "--force", action="store_true", help="replace all that this installation holds"
        )

    def handle(self, *args: Any, file: str, force: bool, **options: Any) -> None:
        try:
            manifest = restore(Path(file).expanduser(), force=force)
        except BackupError as error:
            raise CommandError(f"{error} {UNCHANGED}") from error
        except Error as error:
            raise CommandError(f"The database failed: {str(error).strip()}\n{UNCHANGED}") from error
        records = counted(sum(table.rows for table in manifest.tables), "record")
        moment = formats.date_format(timezone.localtime(manifest.made_at), "DATETIME_FORMAT")
        self.stdout.write(f"Restored {records}, as of {moment}. `railcst verify` checks them.")
        if people := locked_out():
            self.stderr.write(
                f"The two-step codes of {listed(each.email for each in people)} will not work: "
                "they were set up under another secret key. Put that key in "
                "RAILCST_OLD_SECRET_KEYS or, if it is lost, run `railcst reset_two_step EMAIL`.",
                style_func=self.style.WARNING,
            )
