"""A finding points to the cell in which to mend it."""

from dataclasses import replace
from decimal import Decimal

import pytest

from datasets.checks import check
from datasets.figures import Datum, Figure
from tests.datasets.readers.samples import TODAY, reading_of


def gap_in_train_km(content):
    findings = check(reading_of(content), today=TODAY, uses=lambda *key: key[2] == "train_km")
    (gap,) = findings
    assert (gap.code, gap.state, gap.year) == ("gap", "AT", 2020)
    return gap.place


@pytest.mark.parametrize(
    ("content", "cell"),
    [
        ("state,year,accidents,train_km\nAT,2019,4,1e8\nAT,2020,5,", "D3"),
        ("state,year,train_km,accidents\nAT,2019,1e8,4\nAT,2020,n/a,5", "C3"),
        ("state,figure,2019,2020\nAT,train_km,1e8,:\nAT,accidents,4,5", "D2"),
        ("year,figure,AT,BE\n2020,accidents,4,5\n2020,train_km,,1e8", "C3"),
        ("state,year,figure,value\nAT,2020,accidents,4\nAT,2020,train_km,", "D3"),
    ],
)
def test_a_gap_names_its_empty_cell(content, cell):
    assert gap_in_train_km(content).cell == cell


def test_a_gap_with_no_column_names_its_file():
    assert str(gap_in_train_km("state,year,accidents\nAT,2020,5")) == "file"


def test_a_part_above_a_total_that_was_kept_is_named_by_its_own_cell():
    reading = reading_of("state,year,passengers_killed\nAT,2020,9")
    kept = Datum("AT", 2020, Figure.TOTAL_KILLED, Decimal(8))
    error = check(replace(reading, data=[kept, *reading.data]), today=TODAY)[0]
    assert (error.code, error.place.cell) == ("total_below_parts", "C2")
    assert "The file does not give that total" in error.message


@pytest.mark.parametrize(
    ("content", "cell"),
    [
        ("state,accidents,year\nAT,4,2031", "C2"),
        ("state,figure,2020,2031\nAT,accidents,4,5", "D2"),
        ("state,year,figure,value\nAT,2031,accidents,4", "B2"),
    ],
)
def test_a_future_year_is_named_by_its_column(content, cell):
    (error,) = reading_of(content).findings
    assert (error.code, error.place.cell) == ("future_year", cell)


@pytest.mark.parametrize(
    ("content", "cell"),
    [
        ("state,category,date,seriously_injured,killed\nAT,passengers,2020,0,9", "E2"),
        ("state,date,passengers_killed,passengers_seriously_injured\nAT,2020-05-17,9,0", "C2"),
    ],
)
def test_an_accident_above_its_year_is_named_by_the_count(content, cell):
    year = [Datum("AT", 2020, Figure.PASSENGERS_KILLED, Decimal(8))]
    (error,) = check(reading_of(content), year, TODAY)
    assert (error.code, error.place.cell) == ("accident_above_year", cell)
