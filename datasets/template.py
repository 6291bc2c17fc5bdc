"""The Excel templates that an NSA fills in. They hold no formulas, so any program can save them."""

import io
from collections.abc import Callable, Iterable
from datetime import date
from typing import Any

from datasets.definitions import DEFINITIONS, PERSONS, WHAT_COUNTS
from datasets.figures import GROUPS, TRAFFIC, AccidentType, Datum, Figure, Figures, Source
from datasets.states import State

EARLIER_YEARS = 3
ACCIDENT_ROWS = 20

_HEADING = 4
_INK, _RULE, _FIELD = "#1F3A5F", "#C9D1DB", "#FFF9E0"
_CELL = {"valign": "vcenter", "bottom": 1, "bottom_color": _RULE}
_INPUT = {"valign": "vcenter", "border": 1, "border_color": _RULE, "bg_color": _FIELD}
_HEAD = {
    "bold": True,
    "font_color": "white",
    "bg_color": _INK,
    "text_wrap": True,
    "valign": "vcenter",
}
_STYLES: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 15, "font_color": _INK},
    "plain": {},
    "bold": {"bold": True, "valign": "top"},
    "paragraph": {"text_wrap": True, "valign": "top"},
    "head": _HEAD,
    "number_head": {**_HEAD, "align": "right"},
    "middle_head": {**_HEAD, "align": "center"},
    "name": {**_CELL, "text_wrap": True},
    "aside": {**_CELL, "text_wrap": True, "font_color": "#555555", "font_size": 9, "indent": 1},
    "earlier": {**_CELL, "num_format": "#,##0", "font_color": "#555555"},
    "number": {**_INPUT, "num_format": "#,##0"},
    "day": {**_INPUT, "num_format": "[<3000]0;yyyy-mm-dd", "align": "left"},
    "text": {**_INPUT, "num_format": "@", "text_wrap": True},
    "mark": {**_INPUT, "align": "center"},
}
_COUNT = {
    "validate": "integer",
    "criteria": ">=",
    "value": 0,
    "error_message": "Give a whole number, 0 or more. Leave the cell empty if it is unknown.",
}
_DISTANCE = {
    **_COUNT,
    "validate": "decimal",
    "error_message": "Give kilometres, not millions. Leave the cell empty if they are unknown.",
}

_Styles = dict[str, Any]


def figures_template(state: State, year: int, data: Iterable[Datum]) -> bytes:
    """The earlier years are headed “for comparison”, which tells the reader to pass them over."""
    own = [datum for datum in data if datum.state == state.code]
    known, reported = Figures(own), Figures(d for d in own if d.source is Source.NSA)
    earlier = range(year - EARLIER_YEARS, year)
    entry = 1 + EARLIER_YEARS

    def fill(sheet: Any, styles: _Styles) -> None:
        advice = (
            "Fill in the yellow cells, in plain units. Type 0 for none, and nothing if unknown."
        )
        _introduce(sheet, styles, f"Railway safety figures for {year}", state, advice)
        heading = [
            ("Figure", 40, "head"),
            *((f"{each} (for comparison)", 16, "number_head") for each in earlier),
            (str(year), 18, "number_head"),
            ("Confidential", 14, "middle_head"),
            ("Definition", 62, "head"),
        ]
        _head(sheet, styles, heading)
        for row, figure in enumerate(Figure, _HEADING + 1):
            sheet.set_row(row, 30)
            sheet.write_string(row, 0, figure.label, styles["name"])
            for column, each in enumerate(earlier, 1):
                sheet.write(row, column, known.value(state.code, each, figure), styles["earlier"])
            sheet.write(row, entry, reported.value(state.code, year, figure), styles["number"])
            sheet.data_validation(row, entry, row, entry, _COUNT if figure.is_count else _DISTANCE)
            sheet.write_blank(row, entry + 1, None, styles["name"])
            if figure in TRAFFIC:
                mark = "Yes" if _was_confidential(reported, year, figure) else "No"
                sheet.write_string(row, entry + 1, mark, styles["mark"])
                sheet.data_validation(row, entry + 1, row, entry + 1, _choice(["Yes", "No"]))
            sheet.write_string(row, entry + 2, DEFINITIONS[figure], styles["aside"])
        sheet.set_selection(_HEADING + 1, entry, _HEADING + 1, entry)

    return _workbook("Figures", fill)


def accidents_template(state: State) -> bytes:
    counts = [figure for group in GROUPS for figure in (group.killed, group.seriously_injured)]
    day = {
        "validate": "date",
        "criteria": ">=",
        "value": date(1990, 1, 1),
        "error_type": "warning",
        "error_message": "This is not a day. Continue only if you know just the year.",
    }
    columns: list[tuple[str, int, str, dict[str, Any] | None]] = [
        ("Date", 12, "day", day),
        ("Place", 22, "text", None),
        ("Type", 30, "text", _choice([kind.label for kind in AccidentType])),
        *((figure.label, 15, "number", _COUNT) for figure in counts),
        ("Description", 45, "text", None),
    ]

    def fill(sheet: Any, styles: _Styles) -> None:
        advice = "One row for each accident. Give all five groups, with 0 where nobody was harmed."
        _introduce(sheet, styles, "Single worst accidents", state, advice)
        _head(sheet, styles, [(name, width, "head") for name, width, _, _ in columns], height=64)
        first, last = _HEADING + 1, _HEADING + ACCIDENT_ROWS
        for column, (_, _, style, rule) in enumerate(columns):
            sheet.write_column(first, column, [None] * ACCIDENT_ROWS, styles[style])
            if rule:
                sheet.data_validation(first, column, last, column, rule)

    return _workbook("Accidents", fill)


def _was_confidential(reported: Figures, year: int, figure: Figure) -> bool:
    """The mark carries over from the latest report, so that nobody lifts it by oversight."""
    marks = [d.confidential for d in reported if d.figure is figure and d.year <= year]
    return bool(marks and marks[-1])


def _choice(options: list[str]) -> dict[str, Any]:
    return {"validate": "list", "source": options, "error_message": "Choose from the list."}


def _workbook(name: str, fill: Callable[[Any, _Styles], None]) -> bytes:
    from xlsxwriter import Workbook

    output = io.BytesIO()
    with Workbook(output, {"in_memory": True}) as book:
        styles = {key: book.add_format(style) for key, style in _STYLES.items()}
        sheets = [book.add_worksheet(name), book.add_worksheet("What counts")]
        for sheet in sheets:
            sheet.hide_gridlines(2)
            sheet.set_landscape()
            sheet.set_paper(9)  # A4
            sheet.fit_to_pages(1, 1)
        fill(sheets[0], styles)
        _explain(sheets[1], styles)
    return output.getvalue()


def _introduce(sheet: Any, styles: _Styles, title: str, state: State, advice: str) -> None:
    sheet.write_string(0, 0, title, styles["title"])
    sheet.write_string(1, 0, f"State: {state.name} ({state.code})", styles["bold"])
    sheet.write_string(2, 0, advice, styles["plain"])


def _head(
    sheet: Any, styles: _Styles, heading: list[tuple[str, int, str]], height: int = 32
) -> None:
    sheet.set_row(_HEADING, height)
    sheet.freeze_panes(_HEADING + 1, 1)
    for column, (text, width, style) in enumerate(heading):
        sheet.set_column(column, column, width)
        sheet.write_string(_HEADING, column, text, styles[style])


def _explain(sheet: Any, styles: _Styles) -> None:
    sheet.set_column(0, 0, 110)
    sheet.write_string(0, 0, "What counts", styles["title"])
    groups = [f"{group.label}. {PERSONS[group]}." for group in GROUPS]
    for row, text in enumerate([*WHAT_COUNTS, *groups], 2):
        sheet.set_row(row, 15 * (len(text) // 110 + 1) + 8)
        sheet.write_string(row, 0, text, styles["paragraph"])
