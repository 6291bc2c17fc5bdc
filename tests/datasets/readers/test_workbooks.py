import io
import zipfile
from datetime import date
from decimal import Decimal

import pytest
import xlsxwriter
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from datasets.findings import Severity
from tests.datasets.readers.samples import codes, figures_in, reading_of, workbook
from tests.libreoffice import convert

HEADING = ["state", "year", "accidents"]
ACCIDENTS = [
    ["state", "category", "date", "killed", "seriously_injured", "description"],
    ["EL", "passengers", date(2023, 3, 4), 2, 0, "Two  trains\nŁódź"],
]


def untidy(book):
    book["Figures"].merge_cells("A3:A4")
    book["Figures"]["IV60000"] = "stray"
    book["Old"].sheet_state = "hidden"


UNTIDY = {
    "Read me": [["Figures follow"]],
    "Figures": [
        ["A title"],
        [*HEADING, "Train-km (million)"],
        ["AT", 2020, "=3+4", 152.345],
        [None, 2021, "=1/0", '=IF(1=1,"",1)'],
    ],
    "Old": [HEADING, ["AT", 2020, 99]],
    "Accidents": ACCIDENTS,
}


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_a_workbook_saved_by_libreoffice(extension, soffice):
    saved = convert(soffice, {"untidy": workbook(UNTIDY, untidy)}, "xlsx", extension)
    reading = reading_of(saved["untidy"])
    errors = [finding for finding in reading.findings if finding.severity is Severity.ERROR]
    assert [datum.value for datum in reading.data] == [7, 152_345_000]
    assert (errors[0].code, errors[0].place.sheet, errors[0].place.cell) == (
        "error_cell",
        "Figures",
        "C4",
    )
    assert len(errors) == (2 if extension == "xls" else 1)  # xls cannot tell "" from no value.
    assert codes(reading, Severity.NOTE) == ["hidden_sheet"]
    (accident,) = reading.accidents
    assert (accident.day, accident.description) == (date(2023, 3, 4), "Two  trains\nŁódź")


def written_by_xlsxwriter():
    output = io.BytesIO()
    with xlsxwriter.Workbook(output) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADING)
        sheet.write_row(1, 0, ["AT", 2020, "=3+4"])
    return output.getvalue()


def written_by_xlwt():
    output, book = io.BytesIO(), xlwt.Workbook()
    sheet = book.add_sheet("Figures")
    for row, cells in enumerate([HEADING, ["AT", 2020, xlwt.Formula("3+4")]]):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    book.save(output)
    return output.getvalue()


def written_by_openpyxl():
    return workbook({"Figures": [HEADING, ["AT", 2020, "=3+4"]]})


@pytest.mark.parametrize("write", [written_by_openpyxl, written_by_xlsxwriter, written_by_xlwt])
def test_a_formula_that_was_never_calculated_is_neither_zero_nor_missing(write):
    (finding,) = reading_of(write()).findings
    assert (finding.code, finding.place.cell) == ("formula", "C2")


def test_dates_of_the_1904_system():
    content = workbook({"A": ACCIDENTS}, lambda book: setattr(book, "epoch", CALENDAR_MAC_1904))
    assert reading_of(content).accidents[0].day == date(2023, 3, 4)


def test_a_stored_number_has_the_digits_that_were_typed_and_is_never_ambiguous():
    rows = [["state", "year", "track_km"], ["AT", 2020, 0.1 + 0.2], ["AT", 2021, 9.824]]
    assert list(figures_in(workbook({"A": rows})).values()) == [Decimal("0.3"), Decimal("9.824")]


@pytest.mark.parametrize("cell", [date(2020, 1, 3), True])
def test_a_date_or_a_truth_value_is_no_count(cell):
    assert codes(reading_of(workbook({"A": [HEADING, ["AT", 2020, cell]]}))) == ["not_a_number"]


def test_numbers_on_a_sheet_that_was_not_understood_are_pointed_out():
    content = workbook({"A": [HEADING, ["AT", 2020, 1]], "B": [["a", "b", "c"], ["AT", 2021, 2]]})
    assert "no_heading" in codes(reading_of(content), Severity.WARNING)


def test_entities_are_not_expanded():
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr(
            "xl/workbook.xml", '<!DOCTYPE a [<!ENTITY b "c">]><workbook>&b;</workbook>'
        )
    assert "damaged" in reading_of(output.getvalue()).findings[0].message
