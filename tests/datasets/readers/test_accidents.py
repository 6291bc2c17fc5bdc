from datetime import date

import pytest

from datasets.figures import Accident, AccidentType, Casualties, Category
from datasets.readers import Kind
from tests.datasets.readers.samples import codes, reading_of

HEADING = "state,category,date,killed,seriously_injured,description\n"


def test_a_row_speaks_of_its_own_category_only():
    reading = reading_of(HEADING + "GR,Trespassers,2023-02-28,3.0,1,'=late\nEL,society,2005,0,0,")
    assert reading.accidents == [
        Accident(
            "EL", 2023, date(2023, 2, 28), {"unauthorised": Casualties(3, 1)}, "", None, "=late"
        ),
        Accident("EL", 2005, None, {"society": Casualties(0, 0)}),
    ]


def test_groups_across_with_place_and_type():
    reading = reading_of(
        "Date;Place;Type;Passengers killed;Passengers seriously injured;"
        "Employees killed;Employees seriously injured\n4.3.2023;Linz;Derailment;2;5;;",
        only_state="AT",
    )
    casualties = {Category.PASSENGERS: Casualties(2, 5)}
    expected = Accident("AT", 2023, date(2023, 3, 4), casualties, "Linz", AccidentType.DERAILMENT)
    assert (reading.accidents, reading.findings) == ([expected], [])


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ("AT,others,2020,1,,", "no_casualties"),
        ("AT,others,2020,,,", "no_casualties"),
        ("AT,others,2020,-1,0,", "not_a_count"),
        ("AT,others,2020,1.5,0,", "not_a_count"),
        ("AT,cyclists,2020,1,0,", "unknown_category"),
        ("AT,others,,1,0,", "no_date"),
        ("AT,others,2025-07-01,1,0,", "future_year"),
        ("AT,others,2020,1,0,late, at night", "ragged_row"),
    ],
)
def test_a_faulty_row_is_an_error(row, code):
    assert codes(reading_of(HEADING + row)) == [code]


def test_yearly_casualties_are_not_taken_for_accidents():
    content = "state,year,passengers_killed,passengers_seriously_injured\nAT,2020,1,2"
    assert codes(reading_of(content, expect=Kind.ACCIDENTS)) == ["wrong_kind"]


def test_a_list_of_accidents_may_be_empty_where_one_was_asked_for():
    heading = "state,category,date,killed,seriously_injured\n"
    assert reading_of(heading, expect=Kind.ACCIDENTS).ok
    assert not reading_of(heading).ok
    assert not reading_of("state,year,accidents\n", expect=Kind.ACCIDENTS).ok


def test_a_mistyped_year_is_no_day_of_a_spreadsheet():
    reading = reading_of("state,category,date,killed,seriously_injured\nAT,others,20231,1,0")
    assert (reading.ok, reading.accidents) == (False, [])
