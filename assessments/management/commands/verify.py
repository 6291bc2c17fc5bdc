from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import msgspec
from django.core.management import BaseCommand, CommandError

from assessments.verification import RunFile, Verification, verify
from datasets.formatting import counted
from datasets.readers.limits import MAX_BYTES, too_large


class Command(BaseCommand):
    help = (
        "Recalculate every stored run from its own input, and exit with 1 on any difference. "
        "Given downloaded runs, check those instead, without a database."
    )
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs="*", type=Path, metavar="FILE")

    def handle(self, *args: Any, files: list[Path], **options: Any) -> None:
        runs = [verify(_read(Path(path))) for path in files] if files else list(_stored_runs())
        damaged = [] if files else list(_damaged_reports())
        corrected = [run for run in runs if run.corrected]
        differing = [run for run in runs if run.differences and not run.corrected]
        self.list_all("Corrected by a later version of the method:", corrected)
        self.list_all("Different:", [*differing, *damaged])
        same = len(runs) - len(corrected) - len(differing)
        self.stdout.write(f"Checked {counted(len(runs), 'run')}: {same} reproduced exactly.")
        if differing or damaged:
            raise CommandError(f"Found {counted(len(differing) + len(damaged), 'difference')}.")

    def list_all(self, heading: str, verifications: list[Verification]) -> None:
        if verifications:
            self.stdout.write(heading)
        for each in verifications:
            self.stdout.write("\n    ".join([f"  {each.title}", *each.differences]))


def _read(path: Path) -> RunFile:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
        if len(content) > MAX_BYTES:
            raise CommandError(f"{path}: {too_large()}")
        return RunFile.decode(content)
    except OSError as error:
        raise CommandError(f"{path} cannot be opened: {error.strerror}.") from error
    except (msgspec.MsgspecError, ValueError, RecursionError) as error:
        raise CommandError(f"{path} is not a run as railcst downloads it: {error}.") from error


def _stored_runs() -> Iterator[Verification]:
    from accounts.database import bring_up_to_date
    from assessments.records import verify_runs

    bring_up_to_date()
    return verify_runs()


def _damaged_reports() -> Iterator[Verification]:
    from assessments.records import damaged_reports

    return damaged_reports()
