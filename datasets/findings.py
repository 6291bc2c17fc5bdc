"""What reading and checking a file has to say, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from string import ascii_uppercase

from datasets.figures import Figure, Labelled


class Severity(Labelled):
    """An error stores nothing, a warning asks for a comment, and a note only informs."""

    ERROR = "error", "Error"
    WARNING = "warning", "Warning"
    NOTE = "note", "Note"


@dataclass(frozen=True, slots=True)
class Place:
    """A file, or a sheet, row or cell of it. Rows and columns count from 1."""

    file: str
    sheet: str = ""
    row: int | None = None
    column: int | None = None
    header: str = ""

    def __str__(self) -> str:
        parts = [self.file, self.sheet and f"sheet “{self.sheet}”", self.row and f"row {self.row}"]
        if self.column:
            header = f" ({self.header})" if self.header else ""
            parts.append(f"column {column_letters(self.column)}{header}")
        return ", ".join(part for part in parts if part)

    @property
    def cell(self) -> str:
        """As a spreadsheet names it: C7."""
        return f"{column_letters(self.column)}{self.row}" if self.column and self.row else ""


@dataclass(frozen=True, slots=True)
class Finding:
    """`code` names the kind for programs. `message` says what is wrong and how to mend it."""

    severity: Severity
    code: str
    message: str
    place: Place | None = None
    state: str | None = None
    year: int | None = None
    figure: Figure | None = None

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place else ""
        return f"{self.severity.label}: {where}{self.message}"


def has_errors(findings: Iterable[Finding]) -> bool:
    return any(finding.severity is Severity.ERROR for finding in findings)


def by_severity(findings: Iterable[Finding]) -> list[Finding]:
    """Errors first, and otherwise in the order found."""
    order = list(Severity)
    return sorted(findings, key=lambda finding: order.index(finding.severity))


def column_letters(column: int) -> str:
    before, last = divmod(column - 1, len(ascii_uppercase))
    return (column_letters(before) if before else "") + ascii_uppercase[last]


def quoted(text: object, width: int = 60) -> str:
    """A user's text for a message: on one line, short, and unable to steer a terminal."""
    line = " ".join(str(text)[: width * 4].split())
    line = "".join(char if char.isprintable() else "\N{REPLACEMENT CHARACTER}" for char in line)
    return f"“{line[:width]}…”" if len(line) > width else f"“{line}”"
