"""A sheet as a table whose cells can name one another. Nothing here knows the file format."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from fractions import Fraction

Value = str | int | Decimal | Fraction

HEADER_ROW = 3
"""Counted from one, below the title and the note."""


class Kind(Enum):
    """How a column reads, and what its input cells accept."""

    TEXT = "text"
    WORD = "word"
    YEAR = "year"
    COUNT = "count"
    FWSI = "fwsi"
    AMOUNT = "amount"
    RISK = "risk"
    PRINTED = "printed"
    SHARE = "share"
    FLAG = "flag"


@dataclass(frozen=True, slots=True)
class Column:
    title: str
    kind: Kind = Kind.TEXT
    width: int = 12
    result: bool = False
    """Whether it is what the sheet is for, and stands out."""


@dataclass(frozen=True, slots=True)
class Formula:
    text: str
    value: Value


@dataclass(frozen=True, slots=True)
class Input:
    value: Value | None
    choices: tuple[str, ...] = ()
    kind: Kind | None = None
    """In place of its column's."""


Cell = Value | Formula | Input | None


class Row:
    """`row.limit` is the address of its cell in the column `limit`."""

    def __init__(self, table: "Table", number: int, opens_block: bool) -> None:
        self.table = table
        self.number = number
        self.opens_block = opens_block
        self.cells: dict[str, Cell] = {}

    def __getitem__(self, column: str) -> str:
        return f"{self.table.prefix}{self.table.letters[column]}{self.number}"

    def __getattr__(self, column: str) -> str:
        return self[column]

    def put(self, **cells: Cell) -> None:
        self.cells.update(cells)

    def cached(self, column: str) -> Value:
        cell = self.cells[column]
        value = cell.value if isinstance(cell, Formula | Input) else cell
        return "" if value is None else value

    def link(self, column: str) -> Formula:
        """For another cell that repeats this one."""
        return Formula(self[column], self.cached(column))


class Table:
    def __init__(
        self, name: str, title: str, note: str, columns: Mapping[str, Column], frozen: int = 2
    ) -> None:
        self.name, self.title, self.note = name, title, note
        self.columns: dict[str, Column] = {}
        self.letters: dict[str, str] = {}
        self.frozen = frozen
        self.prefix = f"{name}!" if name.isalpha() else f"'{name}'!"
        self.rows: list[Row] = []
        self._blocks: dict[Hashable, list[Row]] = {}
        self.add_columns(**columns)

    def add_columns(self, /, **columns: Column) -> None:
        from xlsxwriter.utility import xl_col_to_name

        self.columns |= columns
        self.letters = {key: xl_col_to_name(index) for index, key in enumerate(self.columns)}

    def add(self, block: Hashable, /, **cells: Cell) -> Row:
        """A row at the end. Neighbours that belong together are added under one `block`."""
        rows = self._blocks.setdefault(block, [])
        row = Row(self, HEADER_ROW + 1 + len(self.rows), opens_block=not rows)
        row.put(**cells)
        rows.append(row)
        self.rows.append(row)
        return row

    def block(self, block: Hashable) -> list[Row]:
        return self._blocks[block]

    def __getitem__(self, block: Hashable) -> Row:
        """The last row of a block, which carries its result."""
        return self._blocks[block][-1]


def span(rows: Sequence[Row], column: str, last_column: str = "") -> str:
    """The address of these neighbouring rows in a column, or from one column to another."""
    end = rows[-1].table.letters[last_column or column]
    return f"{rows[0][column]}:{end}{rows[-1].number}"


STATE = Column("State", width=17)
CATEGORY = Column("Category", width=22)
INDICATOR = Column("Indicator", width=48)
YEAR = Column("Year", Kind.YEAR, 7)
