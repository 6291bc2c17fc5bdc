"""What every layout with a heading does with its rows."""

import re
from collections.abc import Collection, Iterator

from datasets.findings import Place, quoted
from datasets.readers.cells.countries import is_total
from datasets.readers.cells.dates import as_year, year_of
from datasets.readers.cells.headers import Header
from datasets.readers.cells.numbers import is_number
from datasets.readers.cells.problems import is_fault
from datasets.readers.columns import Field
from datasets.readers.grids.grid import Cell, Row, text_of
from datasets.readers.intake import Intake
from datasets.readers.layouts.tables import Table

_NOTE = re.compile(r"# |\*|(notes?|sources?|remarks?|comments?) ?:", re.IGNORECASE)


def sound_rows(table: Table, intake: Intake, values: Collection[int]) -> Iterator[Row]:
    """The rows that line up with the heading. Tells of numbers that stand under no header."""
    for row in table.rows:
        if _is_note(table, row, intake, values):
            continue
        if not has_values(row, values) and not has_values(row, row.cells.keys() - table.columns):
            yield row
        elif _lines_up(table, row, intake):
            _tell_of_strays(table, row, intake)
            yield row


def has_values(row: Row, columns: Collection[int]) -> bool:
    cells = (row.cells[column] for column in columns if column in row.cells)
    return any(is_number(cell) or is_fault(cell) for cell in cells)


def report_unknown_headers(table: Table, intake: Intake, used: Collection[int]) -> None:
    for column, header in table.columns.items():
        place = table.sheet.place(table.heading.number, column)
        if column in used:
            tell_of_injuries(header, place, intake)
        elif not header.ignored:
            intake.unknown_header(header.text, place)


def tell_of_injuries(header: Header, place: Place, intake: Intake) -> None:
    text = header.text.lower()
    if header.role and "injur" in text and "serious" not in text:
        message = (
            f"{quoted(header.text)} was read as those seriously injured: in hospital for more "
            "than 24 hours. If the file counts slight injuries too, leave those out."
        )
        intake.note("any_injuries", message, place, once_for=place.file)


def report_missing_column(table: Table, intake: Intake, name: str) -> None:
    message = f"The table has no column “{name}”. Add one, or say which of its columns that is."
    intake.error("missing_column", message, table.place(table.heading))


def state_in(
    table: Table, row: Row, intake: Intake, cell: Cell | None, union: bool = False
) -> str | None:
    """Where a table has a column of codes and one of names, they must agree."""
    first, *others = table.all(Field.STATE) or [0]
    state = intake.state(cell, table.place(row, first or None), union)
    for column in others:
        other = intake.countries.code(text_of(row.cells.get(column)))
        if state and other and other != state:
            message = f"The row names two states, {state} and {other}. Correct one of them."
            intake.error("two_states", message, table.place(row, column))
            return None
    return state


def year_in(
    table: Table, row: Row, intake: Intake, column: int | None, cell: Cell | None
) -> int | None:
    if year := as_year(cell):
        return year
    place = table.place(row, column)
    if cell is None:
        intake.error("no_year", "The year is missing. Give it in every row.", place)
    elif is_total(text := text_of(cell)):
        intake.note("aggregate", f"{quoted(text)} is a total, and was left out.", place, text)
    else:
        intake.attempt(place, lambda: year_of(cell))
    return None


def _is_note(table: Table, row: Row, intake: Intake, values: Collection[int]) -> bool:
    """A star can begin a row of figures too, and no row with figures is left out in silence."""
    text = text_of(row.cells.get(1))
    if not _NOTE.match(text):
        return False
    if not has_values(row, [column for column in values if not as_year(row.cells.get(column))]):
        return True
    if text.startswith("*") and row.width == table.heading.width:
        return False
    message = f"This row has numbers, but begins like a note, {quoted(text)}, and was left out."
    intake.warn("note_with_numbers", message, table.place(row, 1))
    return True


def _lines_up(table: Table, row: Row, intake: Intake) -> bool:
    width = table.heading.width
    if row.width == width:
        return True
    counts = f"The row has {row.width} cells, but the heading has {width}."
    if max(row.cells) > width or table.sheet.separator == " ":
        advice = "Look for a decimal comma or other separator that needs quotation marks."
        intake.error("ragged_row", f"{counts} {advice}", table.place(row))
        return False
    message = f"{counts} Check that no value has slipped into another column, here or further on."
    intake.warn("uneven_row", message, table.place(row), once_for=table.heading.number)
    return True


def _tell_of_strays(table: Table, row: Row, intake: Intake) -> None:
    for column in row.cells.keys() - table.columns:
        if column > min(table.columns) and is_number(row.cells[column]):
            message = "This column has numbers but no heading, so it was left out."
            intake.warn("no_header", message, table.place(row, column), (table.sheet.name, column))
