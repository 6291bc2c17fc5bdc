"""The two ways in which a cell can fail to be read."""

import re

from datasets.findings import quoted
from datasets.readers.grids.grid import Cell, Fault, text_of

_ERROR_TEXT = re.compile(r"#[^\s#]{1,12}[!?]|#N[/.]?[ADVB]|#NV|#{3,}|Err:\d+", re.IGNORECASE)


class BadCell(Exception):
    """The message says what is wrong with the cell, and how to mend it."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class Undecided(BadCell):
    """The cell can be read in two ways, unless the rest of the file or `option` settles it."""

    def __init__(
        self, code: str, message: str, option: str, choices: tuple[tuple[str, str], ...]
    ) -> None:
        super().__init__(code, message)
        self.option = option
        self.choices = choices


def is_fault(cell: Cell | None) -> bool:
    return isinstance(cell, Fault) or (isinstance(cell, str) and bool(_ERROR_TEXT.fullmatch(cell)))


def not_a(what: str, cell: Cell, advice: str) -> BadCell:
    """The error for a cell that should hold `what`, naming the spreadsheet's own fault if any."""
    text = text_of(cell)
    if text.startswith("="):
        return BadCell(
            "formula",
            "The cell holds a formula with no value. Open the file in a spreadsheet program and "
            "save it again, or type the value.",
        )
    if is_fault(cell):
        message = f"The cell shows the error {quoted(text)}. Mend its formula, or type the value."
        return BadCell("error_cell", message)
    return BadCell(f"not_a_{what}", f"{quoted(text)} is not a {what}. {advice}")
