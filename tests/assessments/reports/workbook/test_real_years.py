"""LibreOffice recalculates the workbooks of the real figures, and agrees with the method."""

import pytest

from assessments.method.inputs import make_inputs
from assessments.method.reference import calculate
from assessments.reports.workbook import render_reference_xlsx, render_xlsx
from datasets.readers import read
from datasets.states import REAL_STATES
from tests.assessments.reports.workbook.agreement import assert_assessment, assert_calculation
from tests.assessments.reports.workbook.sheets import Book, differences, edition
from tests.libreoffice import recalculate

YEARS = range(2012, 2027)
STATES = REAL_STATES.values()


@pytest.fixture(scope="module")
def figures(real_data):
    return read((real_data / "figures.csv").read_bytes(), "figures.csv").data


@pytest.fixture(scope="module")
def editions(real_data, figures):
    name = "reference-adopted-partial.csv"
    reference = read((real_data / name).read_bytes(), name).reference
    return {
        year: edition(make_inputs(year=year, states=STATES, figures=figures, reference=reference))
        for year in YEARS
    }


@pytest.fixture(scope="module")
def calculation(figures):
    return calculate(figures, STATES, 2020)


@pytest.fixture(scope="module")
def books(soffice, editions, calculation, figures):
    saved = {year: render_xlsx(each) for year, each in editions.items()}
    saved["set"] = render_reference_xlsx("Set", calculation.values(), STATES, calculation, figures)
    recalculated = recalculate(soffice, saved)
    return lambda key: (Book(saved[key]), Book(recalculated[key]))


@pytest.mark.parametrize("year", YEARS)
def test_the_formulas_give_the_assessment(books, editions, year):
    saved, recalculated = books(year)
    assert_assessment(recalculated, editions[year].assessment)
    assert differences(saved, recalculated) == []


def test_the_formulas_give_the_reference_set(books, calculation):
    saved, recalculated = books("set")
    assert_calculation(recalculated, calculation, STATES)
    assert differences(saved, recalculated) == []


def test_the_worked_example_of_hungary(books):
    _, book = books(2018)
    assert book.row("Steps 1 and 2", "Hungary", "2")["MWA"] == pytest.approx(13.0518, abs=5e-5)
    assert book.row("Step 4", "Hungary", "Employees")["Poisson bound"] == 195
    assert book.row("Overview", "Hungary")["Employees"] == "▲ Possible deterioration *"
