"""The sheet of results that must be taken on trust, since their figures are confidential."""

from assessments.explanation.phrases import WITHHELD
from assessments.reports.workbook.formulas import (
    ANSWERS,
    NONE,
    NOT_NEEDED,
    UNKNOWN,
    answer,
    at_most,
    choose,
    says,
    text,
    yes_or_no,
)
from assessments.reports.workbook.read_me import Entry
from assessments.reports.workbook.tables import (
    INDICATOR,
    STATE,
    Column,
    Formula,
    Input,
    Kind,
    Row,
    Table,
    Value,
)


class Withheld:
    def __init__(self) -> None:
        self.table = Table(
            "Withheld",
            "Results that rest on confidential figures, as inputs",
            "These cannot be calculated here, so they are given as railcst found them. Each counts "
            "only while its figures read “withheld”: type those in, and the formulas take over.",
            {
                "state": STATE,
                "subject": Column("Indicator or category", width=INDICATOR.width),
                "what": Column("Result", width=46),
                "given": Column("As railcst found it", Kind.WORD, 16),
            },
        )

    def given(self, row: Row, column: str, value: Input) -> str:
        """The address of a new input that stands in for a cell of `row`."""
        state = row.cells.get("state", "The Union")
        subject = row.cells.get("indicator") or row.cells["category"]
        what = row.table.columns[column].title
        block = (str(state), str(subject))
        return self.table.add(block, state=state, subject=subject, what=what, given=value).given

    def number(self, row: Row, column: str, source: str, live: str, found: Value | None) -> str:
        """The formula `live` once the row's `source` is a number, and until then an input."""
        given = self.given(row, column, Input(found, kind=Kind.PRINTED))
        return choose(
            (f"ISNUMBER({row[source]})", live), (f"ISNUMBER({given})", given), otherwise=text(NONE)
        )

    def compare(self, row: Row, column: str, value: str, limit: str, found: bool | None) -> None:
        """Puts in `column` whether the row's `value` is at most its `limit`."""
        needed = not isinstance(row.cached(limit), str) and row.cached(value) != NOT_NEEDED
        branches = [
            (f"OR(ISTEXT({row[limit]}),{says(row[value], NOT_NEEDED)})", text(NOT_NEEDED)),
            (f"ISNUMBER({row[value]})", yes_or_no(at_most(row[value], row[limit]))),
        ]
        if needed and row.cached(value) == WITHHELD:
            given = self.given(row, column, Input(answer(found), ANSWERS))
            branches.append((f"AND({says(row[value], WITHHELD)},ISTEXT({given}))", given))
        formula = choose(*branches, otherwise=text(UNKNOWN))
        row.put(**{column: Formula(formula, answer(found) if needed else NOT_NEEDED)})


def confidentiality(figures: Table, has_confidential: bool) -> Entry:
    """What the first sheet says of confidential figures, if there are any."""
    if any(row.cached(column) == WITHHELD for row in figures.rows for column in figures.columns):
        return "Confidential figures", (
            "Withheld, with every value that would reveal them. Results that depend on them are "
            "inputs on the sheet Withheld."
        )
    warning = "This workbook holds figures that were marked confidential. Do not publish it."
    return "Confidential figures", warning if has_confidential else ""
