"""The base of every command that reads files."""

import io
import sys
from argparse import ArgumentParser
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from datasets.checks import Uses, check
from datasets.figures import Datum
from datasets.findings import Finding, Place, Severity, by_severity
from datasets.formatting import counted, years
from datasets.management.options import add_reader_options, reader_options
from datasets.management.telling import line, remarks
from datasets.readers import (
    MAX_BYTES,
    Kind,
    Options,
    Reading,
    combine,
    read,
)
from datasets.readers.limits import too_large
from datasets.sources import disagreements_in

_UNLIMITED_WIDTH = 10_000


class FileCommand(BaseCommand):
    requires_system_checks = []
    files_nargs = "+"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs=self.files_nargs, type=Path, metavar="FILE")
        add_reader_options(parser)

    def read_files(
        self, paths: Iterable[Path | str], options: Mapping[str, Any], expect: Kind | None = None
    ) -> Reading:
        settings, inputs = reader_options(options, expect), list(map(Path, paths))
        if (output := options.get("output")) and _is_among(Path(output), inputs):
            raise CommandError(
                f"{output} is one of the inputs. Name another --output.", returncode=2
            )
        readings = [read_path(path, settings) for path in inputs]
        return readings[0] if len(readings) == 1 else combine(readings)

    def checked(
        self, reading: Reading, history: Iterable[Datum] = (), uses: Uses | None = None
    ) -> Reading:
        """Print the findings, and stop on an error. Errors come last, where they are seen."""
        every = [*reading.findings, *check(reading, history)]
        told = [*reading.findings, *check(reading, history, uses=uses)] if uses else every
        for remark in remarks(told):
            self.stderr.write(remark, str)
        if errors := [finding for finding in every if finding.severity is Severity.ERROR]:
            for error in errors:
                self.stderr.write(line(error))
            raise CommandError(f"Found {counted(len(errors), 'error')}, so nothing was done.")
        if set(every) - set(told):
            self.stderr.write(
                "Note: There are warnings about figures that this result does not rest on. "
                "“railcst validate” lists them.",
                str,
            )
        if differing := disagreements_in(reading.data):
            self.stderr.write(
                f"Note: The NSAs and Eurostat disagree on {counted(len(differing), 'figure')}. "
                "The NSA’s counts, except in the first reference values (2009). "
                "“railcst validate” shows both.",
                str,
            )
        reading.findings = by_severity(every)
        return reading

    def warn_if_none_in(self, needed: range, data: Iterable[Datum]) -> None:
        if absent := set(needed) - {datum.year for datum in data}:
            self.stderr.write(
                f"Warning: This needs the figures of {years(needed)}, and the files have none "
                f"for {years(absent)}.",
                str,
            )

    def emit(self, content: str | bytes, output: Path | None = None) -> None:
        """Write a result to `output`, or to standard output. Text is UTF-8 in any locale."""
        encoded = content.encode(errors="replace") if isinstance(content, str) else content
        try:
            self._write(encoded, output)
        except BrokenPipeError:
            raise
        except OSError as error:
            raise CommandError(
                f"Cannot write {output or 'the result'}: {error.strerror}."
            ) from error

    def _write(self, encoded: bytes, output: Path | None) -> None:
        if output:
            Path(output).write_bytes(encoded)
            if self.stderr.isatty():
                self.stderr.write(f"Wrote {output}.", str)
        elif stream := getattr(self.stdout, "buffer", None):
            self.stdout.flush()
            stream.write(encoded)
            stream.flush()
        else:
            self.stdout.write(encoded.decode(errors="replace"), ending="")

    def table(
        self,
        header: Sequence[str],
        rows: Iterable[Sequence[object]],
        *,
        title: str = "",
        right: Collection[str] = (),
    ) -> str:
        """A table as text. `right` names the columns of numbers, and None is an empty cell."""
        from rich import box
        from rich.console import Console
        from rich.table import Table
        from rich.text import Text

        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        for name in header:
            table.add_column(
                Text(name), justify="right" if name in right else "left", overflow="fold"
            )
        for row in rows:
            table.add_row(*(Text("" if cell is None else str(cell)) for cell in row))
        text = io.StringIO()
        width = None if sys.stdout.isatty() else _UNLIMITED_WIDTH
        Console(file=text, width=width, color_system=None).print(table)
        lines = [title, ""] if title else []
        return "".join(f"{line.rstrip()}\n" for line in [*lines, *text.getvalue().splitlines()])


def read_path(path: Path, options: Options) -> Reading:
    try:
        if path.is_dir():
            return _refused(path, "This is a folder. Name the files in it.")
        if path.stat().st_size > MAX_BYTES:
            return _refused(path, str(too_large()), "limit")
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)  # A pipe has no size to look up.
    except FileNotFoundError:
        return _refused(path, "There is no such file. Check its name and folder.")
    except OSError as error:
        return _refused(path, f"The file cannot be opened: {error.strerror}.")
    return read(content, str(path), options)


def _is_among(output: Path, inputs: Iterable[Path]) -> bool:
    """Under any name, a link's too."""
    for path in inputs:
        with suppress(OSError):
            if output.is_file() and output.samefile(path):
                return True
    return False


def _refused(path: Path, message: str, code: str = "unreadable") -> Reading:
    return Reading(findings=[Finding(Severity.ERROR, code, message, Place(str(path)))])
