"""From a first sheet and tables to the bytes of a workbook."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime, time
from functools import cache
from io import BytesIO
from textwrap import wrap

from assessments.explanation.summaries import SYMBOLS
from assessments.method.verdicts import Verdict
from assessments.reports import palette
from assessments.reports.characters import printable
from assessments.reports.workbook import styles
from assessments.reports.workbook.canvas import Canvas, Formats, lines_of
from assessments.reports.workbook.formulas import FAILED
from assessments.reports.workbook.read_me import ReadMe, write_read_me
from assessments.reports.workbook.styles import Style
from assessments.reports.workbook.tables import HEADER_ROW, Formula, Input, Kind, Table

WIDEST_PORTRAIT = 125
WIDEST_LANDSCAPE = 240
WIDEST_NOTE = 150
"""In characters. A note must fit on a screen, however wide its table."""

HIGHLIGHTS = {
    Verdict.PROBABLE_DETERIORATION.label: (palette.PROBABLE, palette.PALE_PROBABLE),
    Verdict.POSSIBLE_DETERIORATION.label: (palette.POSSIBLE, palette.PALE_POSSIBLE),
    FAILED: (palette.PROBABLE, None),
    SYMBOLS[Verdict.ACCEPTABLE]: (palette.ACCEPTABLE, None),
}


def workbook_bytes(read_me: ReadMe, tables: Sequence[Table], dated: date, stamp: str = "") -> bytes:
    """The same bytes for the same content. `stamp` is printed at the foot of every page."""
    from xlsxwriter import Workbook

    output = BytesIO()
    options = {"in_memory": True, "default_format_properties": styles.FONT}
    tables = [table for table in tables if table.rows]
    with Workbook(output, options) as workbook:
        created = datetime.combine(dated, time())
        workbook.set_properties({"title": printable(read_me.title), "created": created})
        formats = Formats(workbook)
        write_read_me(Canvas(workbook, formats, "Read me", stamp), read_me, tables)
        for table in tables:
            canvas = Canvas(workbook, formats, table.name, stamp)
            _head(canvas, table)
            _body(canvas, table)
            _validate(canvas, table)
            _highlight(canvas, table)
            _set_up_pages(canvas, table)
    return output.getvalue()


def _head(canvas: Canvas, table: Table) -> None:
    sheet, header, columns = canvas.sheet, HEADER_ROW - 1, list(table.columns.values())
    widths = [column.width for column in columns]
    sheet.set_row(0, 26)
    canvas.write(0, 0, table.title, styles.TITLE)
    noted = max(n for n in range(2, len(widths) + 1) if sum(widths[:n]) <= WIDEST_NOTE)
    canvas.write_across(1, noted - 1, table.note, styles.NOTE)
    canvas.make_room(1, lines_of(table.note, sum(widths[:noted])))
    for index, column in enumerate(columns):
        sheet.set_column(index, index, column.width)
        canvas.write(header, index, column.title, styles.HEADER | styles.aligned(column.kind))
    title_lines = max(len(wrap(column.title, column.width)) for column in columns)
    canvas.make_room(header, title_lines + 1)  # The last line is for the filter buttons.
    sheet.autofilter(header, 0, header + len(table.rows), len(columns) - 1)
    sheet.freeze_panes(HEADER_ROW, table.frozen)


def _set_up_pages(canvas: Canvas, table: Table) -> None:
    sheet, width = canvas.sheet, sum(column.width for column in table.columns.values())
    sheet.repeat_rows(HEADER_ROW - 1)
    if width > WIDEST_PORTRAIT:
        sheet.set_landscape()
    if width > WIDEST_LANDSCAPE:
        sheet.fit_to_pages(2, 0)
        sheet.repeat_columns(0, table.frozen - 1)


def _body(canvas: Canvas, table: Table) -> None:
    for row in table.rows:
        for index, (key, column) in enumerate(table.columns.items()):
            cell = row.cells.get(key)
            if isinstance(cell, Formula):
                cell = Formula(cell.text.replace(table.prefix, ""), cell.value)
            if isinstance(cell, Input):
                style = _input_style(cell.kind or column.kind)
            else:
                style = _style(column.kind, column.result, row.opens_block)
            canvas.write(row.number - 1, index, cell, style)


@cache
def _style(kind: Kind, result: bool, ruled: bool) -> Style:
    return (
        styles.of_kind(kind) | (styles.RESULT if result else {}) | (styles.RULED if ruled else {})
    )


@cache
def _input_style(kind: Kind) -> Style:
    return styles.of_kind(kind) | styles.INPUT


def _validate(canvas: Canvas, table: Table) -> None:
    """One rule for all the input cells that accept the same."""
    runs: dict[tuple[Kind, tuple[str, ...]], list[tuple[str, int, int]]] = defaultdict(list)
    for key, column in table.columns.items():
        letter = table.letters[key]
        for row in table.rows:
            if isinstance(cell := row.cells.get(key), Input):
                alike = runs[cell.kind or column.kind, cell.choices]
                follows = alike and alike[-1][::2] == (letter, row.number - 1)
                alike.append((letter, alike.pop()[1] if follows else row.number, row.number))
    for rule, alike in runs.items():
        cells = [f"{letter}{first}:{letter}{last}" for letter, first, last in alike]
        options = styles.validation(*rule) | {"multi_range": " ".join(cells)}
        canvas.sheet.data_validation(cells[0], options)
    if runs:
        canvas.sheet.set_tab_color(styles.INPUT_TAB)


def _highlight(canvas: Canvas, table: Table) -> None:
    body = (HEADER_ROW, 1, table.rows[-1].number - 1, len(table.columns) - 1)
    for words, (ink, paper) in HIGHLIGHTS.items():
        style = {"font_color": ink} | ({"bg_color": paper} if paper else {})
        rule = {"type": "text", "criteria": "containing", "value": words}
        canvas.sheet.conditional_format(*body, rule | {"format": canvas.formats(style)})
