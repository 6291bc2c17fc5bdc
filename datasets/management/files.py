"""The base of every command that reads files."""

import codecs
import io
import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from datasets.checks import check
from datasets.figures import Datum
from datasets.findings import Finding, Place, Severity, by_severity
from datasets.formatting import counted
from datasets.readers import (
    MAX_BYTES,
    DateOrder,
    DecimalSign,
    Kind,
    Options,
    Reading,
    combine,
    read,
)
from datasets.readers.limits import too_large
from datasets.states import State

_FLAGS = {
    "ambiguous_number": "Use --decimal point or --decimal comma.",
    "ambiguous_date": "Use --date-order dmy or --date-order mdy.",
    "uncertain_encoding": "Use --encoding NAME.",
    "unknown_header": "Use --map HEADER=COLUMN or --map HEADER=ignore.",
    "unknown_state": "Use --map-state NAME=CODE or --map-state NAME=ignore.",
    "no_base_years": "Or use --base-years FIRST-LAST.",
    "no_scale": "Use --scale=-9 or --scale=-6.",
}
"""How each of the reader's questions is answered in the terminal."""

_UNLIMITED_WIDTH = 10_000


class FileCommand(BaseCommand):
    requires_system_checks = []
    files_nargs = "+"

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("files", nargs=self.files_nargs, type=Path, metavar="FILE")
        add = parser.add_argument_group("where a file can be read in two ways").add_argument
        add("--encoding", type=_encoding, help="such as utf-8 or cp1250")
        add("--decimal", type=_decimal_sign, metavar="{point,comma}", help="the decimal sign")
        add("--date-order", choices=[order.value for order in DateOrder], help="day or month first")
        add("--base-years", type=_years, metavar="FIRST-LAST", help="for a table that gives none")
        add("--scale", type=int, choices=[-9, -6], help="the power of ten of reference values")
        pairs: dict[str, Any] = {"type": _pair, "action": "append", "default": []}
        add("--map", metavar="HEADER=COLUMN", help="what a header means, or “ignore”", **pairs)
        add("--map-state", metavar="NAME=CODE", help="which state is meant, or “ignore”", **pairs)

    def read_files(
        self,
        paths: Iterable[Path | str],
        options: Mapping[str, Any],
        expect: Kind | None = None,
        history: Iterable[Datum] = (),
        states: Iterable[State] = (),
    ) -> Reading:
        """Read, combine and check the files, print every finding, and stop on an error."""
        settings = self.reader_options(options, expect, states)
        return self.checked([read_path(Path(path), settings) for path in paths], history)

    def reader_options(
        self, options: Mapping[str, Any], expect: Kind | None = None, states: Iterable[State] = ()
    ) -> Options:
        order = options.get("date_order")
        return Options(
            encoding=options.get("encoding"),
            decimal=options.get("decimal"),
            date_order=DateOrder(order) if order else None,
            header_map=dict(options.get("map") or ()),
            state_map=dict(options.get("map_state") or ()),
            base_years=options.get("base_years"),
            scale=options.get("scale"),
            states=tuple(states),
            expect=expect,
        )

    def checked(self, readings: Sequence[Reading], history: Iterable[Datum] = ()) -> Reading:
        """The second half of `read_files`, for content that is not on disk."""
        reading = readings[0] if len(readings) == 1 else combine(readings)
        reading.findings = by_severity([*reading.findings, *check(reading, history)])
        for finding in reading.findings:
            line = f"{finding} {_FLAGS.get(finding.code, '')}".rstrip()
            self.stderr.write(line, None if finding.severity is Severity.ERROR else str)
        if errors := sum(finding.severity is Severity.ERROR for finding in reading.findings):
            raise CommandError(f"Found {counted(errors, 'error')}, so nothing was done.")
        return reading

    def emit(self, content: str | bytes, output: Path | None = None) -> None:
        """Write a result to `output`, or to standard output. Text is UTF-8 in any locale."""
        encoded = content.encode(errors="replace") if isinstance(content, str) else content
        if output:
            try:
                Path(output).write_bytes(encoded)
            except OSError as error:
                raise CommandError(f"Cannot write {output}: {error.strerror}.") from error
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


def _refused(path: Path, message: str, code: str = "unreadable") -> Reading:
    return Reading(findings=[Finding(Severity.ERROR, code, message, Place(str(path)))])


def _encoding(name: str) -> str:
    try:
        return codecs.lookup(name).name
    except LookupError:
        raise ArgumentTypeError(f"{name} is no known encoding; try utf-8 or cp1252") from None


def _decimal_sign(text: str) -> DecimalSign:
    try:
        return DecimalSign({".": "point", "dot": "point", ",": "comma"}.get(text, text))
    except ValueError:
        raise ArgumentTypeError("choose point or comma") from None


def _years(text: str) -> tuple[int, int]:
    first, _, last = text.replace("–", "-").partition("-")
    if not (first.isdecimal() and last.isdecimal()):
        raise ArgumentTypeError("give the first and last year, as in 2004-2009")
    return int(first), int(last)


def _pair(text: str) -> tuple[str, str]:
    found, _, meant = text.rpartition("=")
    if not found or not meant:
        raise ArgumentTypeError("write what the file says, then =, then what it means")
    return found, meant
