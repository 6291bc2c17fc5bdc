"""The first sheet: what the workbook is, how to use it, and what each other sheet holds."""

from collections.abc import Sequence
from dataclasses import dataclass

from assessments.reports.workbook import styles
from assessments.reports.workbook.canvas import Canvas, lines_of
from assessments.reports.workbook.formulas import DIGITS
from assessments.reports.workbook.tables import Formula, Table

Entry = tuple[str, str | Formula]

LABEL_WIDTH, TEXT_WIDTH, TITLE_WIDTH = 24, 92, 70

INPUT_CELLS = "Input cells"

USING: list[Entry] = [
    (
        INPUT_CELLS,
        "Blue on yellow, in a box. Change, fill or empty one and everything that depends on it "
        "follows. Every calculated number is a formula: select it to see where it comes from.",
    ),
    (
        "Missing is not zero",
        "An empty input cell is missing. An observation is missing if a figure is, or if its "
        "scaling base is zero. An average is missing if one of its observations is. A dash marks "
        "a value that is not needed.",
    ),
    (
        "Precision",
        f"railcst calculates in exact fractions, and a spreadsheet cannot. So this workbook "
        f"compares at {DIGITS} significant digits, and a value equal to its limit is within it. "
        f"The two can disagree only on a value that differs from its limit beyond the "
        f"{DIGITS}th digit. Cells show fewer digits than they hold.",
    ),
    (
        "Protection",
        "Filter as you like, but do not sort or move rows: formulas would then read another "
        "state’s figures. The sheets are protected against that, with no password: "
        "unprotect one to trace its precedents.",
    ),
]

TERMS: list[Entry] = [
    ("FWSI", "Fatalities and weighted serious injuries: killed + 0.1 × seriously injured."),
    ("Observation", "One year’s FWSI per billion units of the indicator’s scaling base."),
    ("NRV", "National reference value: a state’s maximum tolerable risk for one indicator."),
    ("CST", "Common safety target: the Union’s maximum for one indicator."),
]


@dataclass(frozen=True, slots=True)
class ReadMe:
    title: str
    introduction: str
    facts: Sequence[Entry]
    using: Sequence[Entry] = ()
    terms: Sequence[Entry] = ()


def write_read_me(canvas: Canvas, read_me: ReadMe, tables: Sequence[Table]) -> None:
    canvas.sheet.set_column(0, 0, LABEL_WIDTH)
    canvas.sheet.set_column(1, 1, TEXT_WIDTH)
    canvas.write_across(0, 1, read_me.title, styles.TITLE | {"text_wrap": True})
    canvas.make_room(0, 2 * lines_of(read_me.title, TITLE_WIDTH))
    canvas.write_across(1, 1, read_me.introduction, styles.PROSE)
    canvas.make_room(1, lines_of(read_me.introduction, LABEL_WIDTH + TEXT_WIDTH))
    row = _section(canvas, 2, "About this workbook", read_me.facts)
    row = _section(canvas, row, "How to use it", read_me.using)
    first_sheet = row + 1
    row = _section(canvas, row, "The sheets", [(table.name, table.title) for table in tables])
    _section(canvas, row, "Terms", read_me.terms)
    for row, table in enumerate(tables, first_sheet):
        link = f"internal:{table.prefix}A1"
        canvas.sheet.write_url(row, 0, link, canvas.formats(styles.LINK), table.name)


def _section(canvas: Canvas, first_row: int, heading: str, entries: Sequence[Entry]) -> int:
    """Returns the next free row. An entry with nothing to say is left out."""
    entries = [(label, content) for label, content in entries if content]
    if not entries:
        return first_row
    canvas.sheet.set_row(first_row, 26)
    canvas.write(first_row, 0, heading, styles.HEADING)
    for row, (label, content) in enumerate(entries, first_row + 1):
        sample = styles.INPUT | {"locked": True} if label == INPUT_CELLS else {}
        canvas.write(row, 0, label, styles.PROSE | {"bold": True} | sample)
        canvas.write(row, 1, content, styles.PROSE)
        canvas.make_room(row, lines_of(content, TEXT_WIDTH) if isinstance(content, str) else 1)
    return first_row + len(entries) + 1
