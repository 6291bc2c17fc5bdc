"""The content model. All its text is plain text: nothing in it is markup."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum, auto
from itertools import groupby

from assessments.reports.plot import Plot


class Tone(StrEnum):
    PLAIN = auto()
    STRONG = auto()
    QUIET = auto()
    ACCEPTABLE = auto()
    POSSIBLE = auto()
    PROBABLE = auto()


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    level: int = 1
    number: str = ""
    new_page: bool = False


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    lead: str = ""
    """Opening words, set in bold."""
    introduces: bool = False
    """Whether it stays on one page with what follows."""


@dataclass(frozen=True, slots=True)
class Bullets:
    items: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Finding:
    """A verdict and its reason, set apart."""

    title: str
    text: str
    tone: Tone


@dataclass(frozen=True, slots=True)
class Facts:
    """Names and their values."""

    rows: tuple[tuple[str, str], ...]


@dataclass(frozen=True, slots=True)
class Column:
    title: str
    width: float
    """Relative to the other columns. A table is as wide as the page's text."""
    numeric: bool = False
    group: str = ""
    """A title that it shares with its neighbours."""


@dataclass(frozen=True, slots=True)
class Cell:
    text: str
    tone: Tone = Tone.PLAIN
    detail: str = ""
    """A second, quieter line."""


Row = Iterable[Cell | str]

SHORT_TABLE = 12
"""A table of no more rows than this is kept on one page."""


@dataclass(frozen=True, slots=True)
class Table:
    caption: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]
    note: str = ""
    dense: bool = False
    keep_whole: bool = False
    number: int = 0

    @property
    def groups(self) -> tuple[tuple[str, int], ...]:
        """The upper row of a two-row header: each title, and how many columns it spans."""
        if not any(column.group for column in self.columns):
            return ()
        runs = groupby(column.group for column in self.columns)
        return tuple((title, len(list(run))) for title, run in runs)


def table(
    caption: str,
    columns: Iterable[Column],
    rows: Iterable[Row],
    *,
    note: str = "",
    dense: bool = False,
    keep_whole: bool = False,
) -> Table:
    cells = tuple(tuple(Cell(c) if isinstance(c, str) else c for c in row) for row in rows)
    characters = sum(len(cell.text) for row in cells for cell in row)
    short = len(cells) <= SHORT_TABLE and characters < 1500
    return Table(caption, tuple(columns), cells, note, dense, keep_whole or short)


@dataclass(frozen=True, slots=True)
class Chart:
    caption: str
    plot: Plot
    alt: str
    number: int = 0


@dataclass(frozen=True, slots=True)
class Charts:
    """One chart, or two side by side."""

    charts: tuple[Chart, ...]
    large: bool = False


Block = Heading | Paragraph | Bullets | Finding | Facts | Table | Charts


@dataclass(frozen=True, slots=True)
class Cover:
    organisation: str
    title: str
    subtitle: str
    status: str
    colophon: str


@dataclass(frozen=True, slots=True)
class Report:
    cover: Cover
    notice: str
    """What every page must say, such as that it is a draft."""
    footer: str
    front: tuple[Block, ...]
    """What follows the cover, up to the heading of the contents."""
    body: tuple[Block, ...]
