"""The workbook of a reference set."""

from dataclasses import replace
from decimal import Decimal

import pytest

from assessments.method.reference import calculate
from assessments.reports.workbook import render_reference_xlsx
from datasets.figures import Indicator, Source
from datasets.states import states_around
from tests.assessments.reports.workbook.agreement import assert_calculation
from tests.assessments.reports.workbook.sheets import Book, differences, edited, retyped
from tests.assessments.reports.workbook.unions import STATES, random_figures
from tests.builders import cst, employees, nrv
from tests.libreoffice import recalculate

BASE = range(2011, 2017)
FIRST_BASE = range(2004, 2008)
ESTIMATES = {(state.code, each): Decimal("1.25") for state in STATES[1:] for each in Indicator}

SETS = {
    **{seed: (2018, random_figures(seed, BASE), ESTIMATES) for seed in range(3)},
    "two sources": (
        2009,
        employees(1, years=FIRST_BASE) + employees(2, years=FIRST_BASE, source=Source.EUROSTAT),
        {},
    ),
    "a small state far above the rest": (
        2018,
        employees(1, years=BASE) + employees(1, "QN", BASE, train_km=10**7),
        {},
    ),
    "three zeros": (2018, employees([0, 0, 0, 1, 1, 1], years=BASE), {}),
}
CALCULATIONS = {
    name: calculate(figures, STATES, year).with_estimates(estimates)
    for name, (year, figures, estimates) in SETS.items()
}


def render(name, calculation=None):
    values = CALCULATIONS[name].values()
    calculation = calculation or CALCULATIONS[name]
    return render_reference_xlsx("A set", values, STATES, calculation, SETS[name][1])


@pytest.fixture(scope="module")
def books(soffice):
    saved = {name: render(name) for name in SETS}
    zeros = saved["three zeros"]
    changed = {
        "retyped": retyped(saved[0], saved[1]),
        "estimate": edited(zeros, ("NRVs", ("2", "Marland"), {"Estimate": 0.75})),
        "two zeros": edited(zeros, ("Figures", ("Marland", 2011), {"Employees killed": 1})),
    }
    return {name: Book(each) for name, each in recalculate(soffice, saved | changed).items()}


@pytest.mark.parametrize("name", SETS)
def test_the_formulas_give_the_set(books, name):
    assert_calculation(books[name], CALCULATIONS[name], STATES)
    assert differences(Book(render(name)), books[name]) == []
    assert {row["Still the same?"] for row in books[name].rows("Values")} == {"Yes"}


def test_with_every_input_changed_the_formulas_give_that_set(books):
    assert_calculation(books["retyped"], CALCULATIONS[1], STATES)
    assert "No" in {row["Still the same?"] for row in books["retyped"].rows("Values")}


def test_eurostat_prevails_in_the_first_set(books):
    assert books["two sources"].row("NRVs", "2", "Marland")["NRV"] == pytest.approx(2)


def test_a_cst_is_at_most_ten_times_the_european_average(books):
    row = books["a small state far above the rest"].row("CSTs", "2")
    assert (row["Highest NRV"], row["CST"]) == pytest.approx((100, 10 * 2 / 1.01))


@pytest.mark.parametrize(
    ("name", "status", "value"),
    [
        ("three zeros", "Needs an estimate", "none"),
        ("estimate", "Estimated", 0.75),
        ("two zeros", "Calculated", 0.8),  # Distances of 1/3 for each one, and 2/3 for each zero.
    ],
)
def test_an_nrv_and_its_cst_follow_the_inputs(books, name, status, value):
    assert books[name].row("NRVs", "2", "Marland")["Status"] == status
    assert books[name].row("CSTs", "2")["CST"] == pytest.approx(value)


def test_estimates_may_come_with_the_values_alone():
    assert render(0, calculate(SETS[0][1], STATES, 2018)) == render(0)


def test_a_set_entered_as_given_is_just_its_values():
    values = [nrv("9.31"), replace(nrv(indicator="3.2"), per_billion=None), cst("77.9")]
    book = Book(render_reference_xlsx("Adopted", values, states_around(["QM"])))
    assert list(book.grids) == ["Read me", "Values"]
    shown = [(row["Code"], row["Value, per billion"]) for row in book.rows("Values")]
    assert shown == [("EU", 77.9), ("QM", 9.31), ("QM", "none")]
