"""Reading and editing a workbook as a user does: by sheet, row labels and column headings."""

from io import BytesIO
from math import isclose

import openpyxl
from python_calamine import CalamineWorkbook

from tests.assessments.reports.editions import edition_of

HEADER_ROW = 3


def edition(inputs, **others):
    """With a digest that does not tell one input from another."""
    return edition_of(inputs, sha256="0" * 64, **others)


class Book:
    """The values that were saved with a workbook. An error reads as an empty cell."""

    def __init__(self, content):
        workbook = CalamineWorkbook.from_filelike(BytesIO(content))
        self.grids = {
            name: workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for name in workbook.sheet_names
        }

    def rows(self, sheet, *labels):
        header, *body = self.grids[sheet][HEADER_ROW - 1 :]
        return [dict(zip(header, row, strict=True)) for row in body if _starts(row, labels)]

    def row(self, sheet, *labels):
        """The last row with these labels, which carries the result."""
        return self.rows(sheet, *labels)[-1]

    def fact(self, label):
        return next((row[1] for row in self.grids["Read me"] if row[0] == label), None)

    def values(self):
        return [value for grid in self.grids.values() for row in grid for value in row]


def differences(book, other, sheets=None):
    """Every cell in which two workbooks disagree."""
    assert list(book.grids) == list(other.grids)
    return [
        (name, number, index, value, twin)
        for name in sheets or book.grids
        for number, rows in enumerate(zip(book.grids[name], other.grids[name], strict=True), 1)
        for index, (value, twin) in enumerate(zip(*rows, strict=True))
        if not same(value, twin)
    ]


def same(value, expected):
    if isinstance(value, str) or isinstance(expected, str):
        return value == expected
    return isclose(value, expected, rel_tol=1e-11)


def edited(content, *edits):
    """Each edit is a sheet, the labels of a row, and new values by column heading."""
    workbook = openpyxl.load_workbook(BytesIO(content))
    for name, labels, values in edits:
        sheet = workbook[name]
        header = [cell.value for cell in sheet[HEADER_ROW]]
        [row] = [row for row in sheet.rows if _starts([cell.value for cell in row], labels)]
        for heading, value in values.items():
            cell = row[header.index(heading)]
            assert not cell.protection.locked, f"{heading} is not an input"
            cell.value = value
    return _saved(workbook)


def retyped(content, other):
    """A workbook into which all the inputs of another, of the same shape, have been typed."""
    workbook = openpyxl.load_workbook(BytesIO(content))
    for sheet in openpyxl.load_workbook(BytesIO(other)):
        for cell in (cell for row in sheet.rows for cell in row if not cell.protection.locked):
            workbook[sheet.title][cell.coordinate].value = cell.value
    return _saved(workbook)


def _starts(row, labels):
    """An indicator may be named by its number alone."""
    return all(
        value == label or (isinstance(label, str) and str(value).startswith(f"{label} "))
        for value, label in zip(row, labels, strict=False)
    )


def _saved(workbook):
    output = BytesIO()
    workbook.save(output)
    return output.getvalue()
