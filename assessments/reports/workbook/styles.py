"""How cells look, and what an input cell accepts."""

from functools import cache
from typing import Any

from assessments.reports import palette
from assessments.reports.workbook.tables import Kind

Style = dict[str, Any]

FONT: Style = {"font_name": "Arial", "font_size": 9, "font_color": palette.INK, "valign": "vcenter"}
TITLE: Style = {"bold": True, "font_size": 14, "font_color": palette.ACCENT}
HEADING: Style = {"bold": True, "font_size": 11, "font_color": palette.ACCENT, "valign": "bottom"}
PROSE: Style = {"text_wrap": True, "valign": "top", "align": "left"}
NOTE: Style = PROSE | {"font_color": palette.MUTED}
LINK: Style = PROSE | {"font_color": palette.ACCENT, "underline": 1}
HEADER: Style = {
    "bold": True,
    "font_color": "#ffffff",
    "bg_color": palette.ACCENT,
    "text_wrap": True,
    "valign": "top",
}
RULED: Style = {"top": 1, "top_color": palette.LINES}
RESULT: Style = {"bold": True, "bg_color": palette.PALE}
INPUT: Style = {
    "font_color": "#0000c0",
    "bg_color": "#fffbe3",
    "border": 1,
    "border_color": palette.LINES,
    "locked": False,
}
INPUT_TAB = "#e6c34a"

NUMBER_FORMATS = {
    Kind.YEAR: "0",
    Kind.COUNT: "#,##0",
    Kind.FWSI: "#,##0.0",
    Kind.AMOUNT: "#,##0",
    Kind.RISK: "#,##0.0000",
    Kind.SHARE: "0.0##%",
    Kind.FLAG: '"Yes";;"No"',
}


def aligned(kind: Kind) -> Style:
    if kind is Kind.TEXT:
        return {"align": "left", "indent": 1}
    if kind in (Kind.WORD, Kind.YEAR, Kind.FLAG):
        return {"align": "center"}
    return {"align": "right"}


def of_kind(kind: Kind) -> Style:
    return aligned(kind) | {"num_format": NUMBER_FORMATS.get(kind, "General")}


@cache
def validation(kind: Kind, choices: tuple[str, ...]) -> Style:
    if choices:
        return {"validate": "list", "source": list(choices)}
    if kind is Kind.SHARE:
        rule = {"validate": "decimal", "criteria": "between", "minimum": 0, "maximum": 1}
        return rule | {"error_message": "Enter a percentage between 0 and 100."}
    whole = kind in (Kind.YEAR, Kind.COUNT)
    what = "a whole number" if whole else "a number"
    return {
        "validate": "integer" if whole else "decimal",
        "criteria": ">=",
        "value": 0,
        "error_message": f"Enter {what} of zero or more, or leave the cell empty.",
    }
