from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assessments.method.average import weighted_average

values = st.integers(0, 10**6).map(lambda thousandths: Fraction(thousandths, 1000))
observations = st.lists(values, min_size=4, max_size=6)


def average(numbers):
    return weighted_average([Fraction(number) for number in numbers])


@pytest.mark.parametrize(
    ("numbers", "expected"),
    [
        ([10, 20, 30, 40, 100], Fraction(1060, 27)),
        ([0, 0, 0, 0, 10], Fraction(10, 17)),
        ([0, 0, 0, 10], 1),
        ([0, 0, 0, 0, 0], 0),
        ([7, 7, 7, 7, 7, 7], 7),
    ],
)
def test_value(numbers, expected):
    assert average(numbers).value == expected


def test_working():
    found = average([10, 20, 30, 40, 100])
    assert found.mean == 40
    assert found.distances == (30, 20, 10, Fraction("0.4"), 60)
    assert found.shares == tuple(Fraction(share, 162) for share in (2, 3, 6, 150, 1))


def test_no_distance_is_under_a_hundredth_of_the_mean():
    found = average(["100", "100.5", "99", "101.5", "99"])
    assert found.distances == (1, 1, 1, Fraction("1.5"), 1)


def test_a_worse_year_can_lower_it():
    assert round(average([10, 10, 10, 40, 140]).value, 2) == Fraction("37.03")
    assert round(average([10, 10, 10, 40, 200]).value, 2) == Fraction("33.52")


@given(observations)
def test_it_lies_within_its_observations(numbers):
    assert min(numbers) <= average(numbers).value <= max(numbers)


@given(observations, values)
def test_it_scales_with_its_observations(numbers, factor):
    assert average([each * factor for each in numbers]).value == average(numbers).value * factor


@given(observations, st.data())
def test_it_ignores_their_order(numbers, data):
    assert average(data.draw(st.permutations(numbers))).value == average(numbers).value


@given(observations)
def test_the_shares_shown_give_the_value(numbers):
    found = average(numbers)
    assert sum(found.shares) == 1
    assert sum(map(Fraction.__mul__, found.shares, numbers)) == found.value
