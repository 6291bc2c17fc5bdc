"""Reference values, one row for each state and indicator."""

import re
from datetime import date
from decimal import Decimal
from functools import partial

from datasets.figures import Indicator, ReferenceValue, ValueStatus
from datasets.findings import Place, quoted
from datasets.formatting import listed, plain
from datasets.readers.cells.numbers import spelling
from datasets.readers.cells.problems import BadCell, Undecided, is_fault, not_a
from datasets.readers.cells.words import folded, is_missing, squashed
from datasets.readers.columns import Field
from datasets.readers.grids.grid import Cell, Row, text_of
from datasets.readers.intake import Intake
from datasets.readers.layouts import rows
from datasets.readers.layouts.figures import scaled
from datasets.readers.layouts.tables import Columns, Table
from datasets.readers.options import DecimalSign

LABEL = "Reference values"
PER_BILLION = -9

_BASE = {Field.BASE_FROM, Field.BASE_TO, Field.BASE_YEARS}
_INDICATORS = {
    **{squashed(indicator.label): indicator for indicator in Indicator},
    **{indicator.value: indicator for indicator in Indicator},
}
_STATUSES = {
    **{squashed(name): status for status in ValueStatus for name in (status, status.label)},
    "adopted": ValueStatus.GIVEN,
}


def fits(columns: Columns) -> bool:
    roles = {header.role for header in columns.values()}
    if Field.PER_BILLION in roles or {Field.INDICATOR, Field.BASE_FROM} <= roles:
        return len(roles - {None}) > 1
    named = {Field.STATE, Field.INDICATOR, Field.VALUE} <= roles
    return named and (bool(roles & _BASE) or Field.YEAR not in roles)


def read(table: Table, intake: Intake) -> None:
    state, indicator = table.first(Field.STATE), table.first(Field.INDICATOR)
    value = table.first(Field.PER_BILLION, Field.VALUE)
    used = table.all(Field.STATE, Field.INDICATOR, Field.STATUS, Field.CATEGORY, *_BASE)
    rows.report_unknown_headers(table, intake, [*used, value or 0])
    if not (state and indicator and value):
        name = "State" if not state else "Indicator" if not indicator else "Per billion"
        return rows.report_missing_column(table, intake, name)
    for row in rows.sound_rows(table, intake, [indicator, value]):
        cell = table.key(row, state)
        named = intake.countries.code(text_of(cell)) and len(row.cells) > 1
        is_data = named or rows.has_values(row, [indicator, value])
        if is_data and (code := rows.state_in(table, row, intake, cell, union=True)):
            _read_row(table, row, intake, code)
    return None


def indicator_of(cell: Cell | None) -> Indicator:
    text = re.sub(r"^(nrv|cst|indicator) ?", "", folded(text_of(cell))).replace(",", ".")
    code = text.partition(" ")[0]
    if (spelt := spelling(code)) and DecimalSign.POINT in spelt.values:
        code = plain(spelt.values[DecimalSign.POINT])
    if indicator := _INDICATORS.get(code) or _INDICATORS.get(squashed(text)):
        return indicator
    if cell is not None and is_fault(cell):
        raise not_a("indicator", cell, "")
    advice = f"Use {listed(Indicator, 'or')}."
    if cell is None:
        raise BadCell("unknown_indicator", f"The indicator is missing. {advice}")
    if isinstance(cell, date) or re.fullmatch(r"0?[123][ .-]+(jan|feb)\w*", text):
        advice += " A spreadsheet seems to have made it a date: format the column as text."
    raise BadCell("unknown_indicator", f"{quoted(text_of(cell))} is not an indicator. {advice}")


def per_billion(cell: Cell | None, scale: int | None, intake: Intake) -> Decimal | None:
    if cell is None or _is_none(cell):
        return None
    value = intake.numbers.read(cell, "reference")
    if (scale := scale or intake.options.scale) is None:
        message = "The table does not give its unit. Say whether its values are ×10⁻⁹ or ×10⁻⁶."
        choices = (("-9", "×10⁻⁹, as NRVs are printed"), ("-6", "×10⁻⁶, as CSTs are printed"))
        raise Undecided("no_scale", message, "scale", choices)
    return scaled(value, int(scale) - PER_BILLION)


def told_base_years(intake: Intake, place: Place) -> tuple[int, int] | None:
    if not intake.options.base_years:
        message = (
            "The base years are missing. Give the first and the last, as base_from and base_to."
        )
        intake.error("no_base_years", message, place, once_for=place.sheet)
    return intake.options.base_years


def _read_row(table: Table, row: Row, intake: Intake, state: str) -> None:
    def place(*roles: Field) -> Place:
        return table.place(row, table.first(*roles))

    def cell(*roles: Field) -> Cell | None:
        return row.cells.get(table.first(*roles) or 0)

    indicator = intake.attempt(place(Field.INDICATOR), partial(indicator_of, cell(Field.INDICATOR)))
    status = intake.attempt(place(Field.STATUS), partial(_status, cell(Field.STATUS)))
    column = table.first(Field.PER_BILLION, Field.VALUE) or 0
    base = _base_years(table, row, intake, needed=not _is_none(row.cells.get(column)))
    if not (indicator and status and base):
        return
    scale = _scale(table, column)

    def add() -> None:
        value = per_billion(row.cells.get(column), scale, intake)
        intake.add(ReferenceValue(state, indicator, value, *base, status), table.place(row, column))

    intake.attempt(table.place(row, column), add)


def _is_none(cell: Cell | None) -> bool:
    return is_missing(cell) or squashed(text_of(cell)) == "none"


def _scale(table: Table, column: int) -> int | None:
    """“Per million” and “×10⁻⁶” are one unit."""
    header = table.columns[column]
    if header.role is Field.PER_BILLION and header.scale in (None, 9):
        return PER_BILLION
    return -abs(header.scale) if header.scale else None


def _status(cell: Cell | None) -> ValueStatus:
    if is_missing(cell):
        return ValueStatus.GIVEN
    if status := _STATUSES.get(squashed(text_of(cell))):
        return status
    advice = f"Use {listed(ValueStatus, 'or')}, or leave it empty."
    raise BadCell("unknown_status", f"{quoted(text_of(cell))} is not a status. {advice}")


def _base_years(table: Table, row: Row, intake: Intake, needed: bool) -> tuple[int, int] | None:
    """An indicator that has no value needs no base years."""
    columns = [table.first(Field.BASE_FROM), table.first(Field.BASE_TO)]
    cells = [table.key(row, column) for column in columns]
    if span := table.key(row, table.first(Field.BASE_YEARS)):
        columns = [table.first(Field.BASE_YEARS)] * 2
        first, *rest = re.split(r" ?(?:-|to|/|\.\.) ?", folded(text_of(span)), maxsplit=1)
        cells = [first, *(rest or [first])]
    if all(map(is_missing, cells)):
        place = table.place(row, columns[0])
        return told_base_years(intake, place) if needed else intake.options.base_years
    start, end = (rows.year_in(table, row, intake, *at) for at in zip(columns, cells, strict=True))
    return (start, end) if start and end else None
