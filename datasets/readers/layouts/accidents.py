"""Single accidents: a row for each category of an accident, or one with all groups across."""

import re
from collections.abc import Iterable, Iterator
from functools import partial

from datasets.figures import Accident, AccidentType, Casualties, Category, Figure
from datasets.findings import quoted
from datasets.formatting import listed
from datasets.readers.cells.numbers import says_nothing, spelt
from datasets.readers.cells.problems import BadCell, is_fault, not_a
from datasets.readers.cells.vocabulary import category_named, type_named
from datasets.readers.cells.words import is_missing
from datasets.readers.columns import Field, Part, Role
from datasets.readers.grids.grid import Cell, Row, text_of
from datasets.readers.intake import Intake
from datasets.readers.layouts import rows
from datasets.readers.layouts.tables import Columns, Table
from datasets.readers.layouts.titles import titles_of
from datasets.readers.reading import count_key

LABEL = "Single accidents"

_BY_GROUP: dict[Category, tuple[Role, Role]] = {
    c: (c.killed, c.seriously_injured) for c in Category
}
_PARTS = (
    (Part.AT_PLATFORM_KILLED, Part.AT_PLATFORM_INJURED),
    (Part.ELSEWHERE_KILLED, Part.ELSEWHERE_INJURED),
)
_OF_CATEGORY = (Field.KILLED, Field.INJURED)
_COUNTS: set[Role] = {*_OF_CATEGORY, *Part, *(role for pair in _BY_GROUP.values() for role in pair)}
_DETAILS = (Field.PLACE, Field.TYPE, Field.DESCRIPTION)


def fits(columns: Columns) -> bool:
    roles = {header.role for header in columns.values()}
    if not roles & _COUNTS or any(h.measure and h.role not in _COUNTS for h in columns.values()):
        return False
    if Field.CATEGORY in roles and roles & {Field.STATE, Field.DATE, Field.YEAR}:
        return True
    if Field.YEAR in roles:
        return bool(roles & {Field.PLACE, Field.TYPE})
    return Field.DATE in roles


def read(table: Table, intake: Intake) -> None:
    state, day = table.first(Field.STATE), table.first(Field.DATE, Field.YEAR)
    title, counts = titles_of(table, intake).state, table.all(*_COUNTS)
    keys = table.all(Field.STATE, Field.DATE, Field.YEAR, Field.CATEGORY, *_DETAILS)
    rows.report_unknown_headers(table, intake, keys + counts)
    if lacking := list(_lacking(table, bool(state or title or intake.options.only_state))):
        for name in lacking:
            rows.report_missing_column(table, intake, name)
        return
    for row in rows.sound_rows(table, intake, counts):
        state_cell, day_cell = table.key(row, state) if state else title, table.key(row, day)
        named = intake.countries.code(text_of(state_cell)) if state else min(row.cells) != day
        is_data = rows.has_values(row, counts) or (len(row.cells) > 1 and (named or not state))
        if is_data and (code := rows.state_in(table, row, intake, state_cell)):
            _read_row(table, row, intake, code, day_cell)


def _lacking(table: Table, has_state: bool) -> Iterator[str]:
    if not has_state:
        yield "State"
    if not table.all(Field.DATE, Field.YEAR):
        yield "Date"
    if table.all(*_OF_CATEGORY):
        names = {
            Field.CATEGORY: "Category",
            Field.KILLED: "Killed",
            Field.INJURED: "Seriously injured",
        }
        yield from (name for role, name in names.items() if not table.all(role))


def _read_row(table: Table, row: Row, intake: Intake, state: str, day_cell: Cell | None) -> None:
    casualties = _casualties(table, row, intake)
    place, description = (_text(table, row, role) for role in (Field.PLACE, Field.DESCRIPTION))
    kind = _type(table, row, intake)

    def add() -> None:
        if day_cell is None:
            raise BadCell("no_date", "The date is missing. Give the day, or just the year.")
        year, day = intake.dates.read(day_cell)
        if day and day > intake.today:
            raise BadCell("future_year", f"{day} is in the future. Correct the date.")
        if intake.is_past(year, at_date) and casualties:
            accident = Accident(state, year, day, casualties, place, kind, description)
            intake.add(accident, table.place(row))
            for figure, column in _count_columns(table, casualties):
                intake.reading.counts[count_key(accident, figure)] = table.place(row, column)

    at_date = table.place(row, table.first(Field.DATE, Field.YEAR))
    intake.attempt(at_date, add)


def _count_columns(table: Table, categories: Iterable[Category]) -> Iterator[tuple[Figure, int]]:
    for category in categories:
        figures = (category.killed, category.seriously_injured)
        for figure, field in zip(figures, _OF_CATEGORY, strict=True):
            if column := table.first(figure, field):
                yield figure, column


def _casualties(table: Table, row: Row, intake: Intake) -> dict[Category, Casualties]:
    """A group whose two cells are empty is left out: missing is not zero."""
    pair = partial(_pair, table, row, intake)
    found = {category: pair(roles) for category, roles in _BY_GROUP.items()}
    at_platform, elsewhere = map(pair, _PARTS)
    if at_platform and elsewhere:
        found[Category.OTHERS] = found[Category.OTHERS] or at_platform + elsewhere
    if column := table.first(Field.CATEGORY) if table.all(*_OF_CATEGORY) else None:
        category = intake.attempt(
            table.place(row, column), partial(_category, row.cells.get(column))
        )
        casualties = pair(_OF_CATEGORY)
        found.update({category: casualties} if category else {})
    if all(says_nothing(row.cells.get(column)) for column in table.all(*_COUNTS)):
        message = "The casualties are missing. Give them, with 0 where there were none."
        intake.error("no_casualties", message, table.place(row))
    return {category: casualties for category, casualties in found.items() if casualties}


def _pair(table: Table, row: Row, intake: Intake, roles: tuple[Role, Role]) -> Casualties | None:
    columns = [table.first(role) for role in roles]
    cells = [row.cells.get(column or 0) for column in columns]
    if all(map(says_nothing, cells)):
        return None
    killed, injured = (
        intake.attempt(table.place(row, column), partial(_count, cell, role))
        for column, cell, role in zip(columns, cells, roles, strict=True)
    )
    return None if killed is None or injured is None else Casualties(killed, injured)


def _count(cell: Cell | None, role: Role) -> int:
    what = role.label.removeprefix("Accident: ").lower()
    if cell is None or says_nothing(cell):
        raise BadCell(
            "no_casualties", f"The number of {what} is missing. Type 0 if there were none."
        )
    spelling = spelt(cell)
    value = min(spelling.values.values(), key=abs)
    if value < 0 or value != int(value) or spelling.scale or len(set(spelling.values.values())) > 1:
        message = (
            f"The number of {what} is {quoted(text_of(cell))}. Give a whole number, 0 or more."
        )
        raise BadCell("not_a_count", message)
    return int(value)


def _category(cell: Cell | None) -> Category:
    if category := category_named(text_of(cell)):
        return category
    if cell is not None and is_fault(cell):
        raise not_a("category", cell, "")
    advice = f"Use {listed(Category, 'or')}."
    if cell is None:
        raise BadCell("unknown_category", f"The category is missing. {advice}")
    raise BadCell("unknown_category", f"{quoted(text_of(cell))} is not a risk category. {advice}")


def _type(table: Table, row: Row, intake: Intake) -> AccidentType | None:
    text = _text(table, row, Field.TYPE)
    if text and not is_missing(text) and not type_named(text):
        choices = listed((kind.label.lower() for kind in AccidentType), "or")
        message = f"{quoted(text)} is not a type of accident, and was left out. Use {choices}."
        intake.warn("unknown_type", message, table.place(row, table.first(Field.TYPE)), text)
    return type_named(text)


def _text(table: Table, row: Row, role: Field) -> str:
    """Without the apostrophe that keeps a spreadsheet from running it as a formula."""
    text = re.sub(r"\r\n?", "\n", text_of(row.cells.get(table.first(role) or 0)))
    return re.sub(r"^'(?=\s*[=+@-])|[\0-\x08\x0b-\x1f\x7f\ud800-\udfff]", "", text)
