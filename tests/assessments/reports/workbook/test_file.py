"""The workbook as a file: safe, repeatable, and within what every spreadsheet program knows."""

import re
from io import BytesIO

import openpyxl
import pytest
import time_machine
from xlsxwriter import Workbook

from assessments.method.reference import calculate
from assessments.reports.workbook import render_reference_xlsx, render_xlsx
from datasets.states import State
from tests.assessments.reports.workbook.sheets import Book, edition
from tests.assessments.reports.workbook.unions import STATES, random_figures, random_inputs
from tests.builders import employees, inputs, nrv
from tests.libreoffice import recalculate

EXCEL_2007 = """
    ABS AND AVERAGE COUNT COUNTA COUNTIF COUNTIFS IF INDEX INT ISNUMBER ISTEXT LOG10 LOWER MATCH MAX
    MIN N NA NORMSINV NOT OR POISSON ROUND SQRT SUM SUMIF SUMIFS SUMPRODUCT VLOOKUP
"""


def both_kinds():
    figures = random_figures(1, range(2011, 2017), secrecy=0.1)
    calculation = calculate(figures, STATES, 2018)
    return [
        render_xlsx(edition(random_inputs(1, secrecy=0.1)).for_the_public()),
        render_reference_xlsx("Set", calculation.values(), STATES, calculation, figures, True),
    ]


def cells(content):
    workbook = openpyxl.load_workbook(BytesIO(content))
    return [cell for sheet in workbook for row in sheet.rows for cell in row]


def test_the_same_content_gives_the_same_bytes_on_any_day():
    with time_machine.travel("2030-01-01"):
        later = both_kinds()
    assert both_kinds() == later


def test_formulas_are_locked_and_keep_to_old_functions():
    formulas = [cell for each in both_kinds() for cell in cells(each) if cell.data_type == "f"]
    used = {name for cell in formulas for name in re.findall(r"([\w.]+)\(", cell.value)}
    assert used == set(EXCEL_2007.split())
    assert all(cell.protection.locked for cell in formulas)


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", "{=1}", "http://a.example"])
def test_users_text_stays_text(text):
    states = [State("QM", text, 1958)]
    assessed = edition(inputs(employees(5), states=states), organisation=text, reference_title=text)
    for content in (render_xlsx(assessed), render_reference_xlsx(text, [nrv()], states)):
        found = [cell for cell in cells(content) if cell.value == text]
        assert {(cell.data_type, cell.hyperlink) for cell in found} == {("s", None)}
        assert {cell.quotePrefix for cell in found} == {text[0] in "=+-@"}


def test_markup_and_control_characters_cannot_break_the_file():
    states = [State("QM", "<r><b</r>", 1958)]
    content = render_reference_xlsx("Ελλάδα\x00 & \ud83d🚆", [nrv()], states)
    values = [cell.value for cell in cells(content)]
    assert "Ελλάδα & \N{REPLACEMENT CHARACTER}🚆" in values
    assert "<r><b</r> " in values


def test_the_first_sheet_says_what_the_workbook_is():
    book = Book(render_xlsx(edition(inputs(employees(5)), draft=True, simulated=True)))
    assert book.fact("Status") == "Draft, on simulated figures, 24 March 2018"
    assert "12 significant digits" in book.fact("Precision")
    assert all(book.fact(sheet) for sheet in list(book.grids)[1:])


def test_an_assessment_of_nobody_is_still_a_workbook():
    book = Book(render_xlsx(edition(inputs([], reference=[]))))
    assert list(book.grids) == ["Read me", "Settings"]


def test_libreoffice_ignores_the_saved_values(soffice):
    """Otherwise the comparisons with it would prove nothing."""
    output = BytesIO()
    with Workbook(output) as workbook:
        workbook.add_worksheet("Sum").write_formula("A1", "1+1", None, 3)
    [content] = recalculate(soffice, {"wrong": output.getvalue()}).values()
    assert Book(content).grids == {"Sum": [[2]]}
