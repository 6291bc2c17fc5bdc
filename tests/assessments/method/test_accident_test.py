from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assessments.method.accident_test import accident_test, poisson_bound
from assessments.method.inputs import Rules
from assessments.method.observations import Gap
from datasets.figures import Category, Figure, Figures
from tests.assessments.method import oracle
from tests.builders import BILLION, answer, employees, result, single_accident, yearly


def step_4(data, category="employees", year=2018):
    return accident_test(Figures(data), "QM", Category(category), year, Decimal("0.95"))


@pytest.mark.parametrize(
    ("mean", "confidence", "bound"),
    [
        ("0", "0.95", 0),
        ("0.0512", "0.95", 0),  # P(X = 0) falls through 0.95 at a mean of 0.05129
        ("0.0513", "0.95", 1),
        ("1", "0.95", 3),
        ("10", "0.5", 10),
        ("10", "0.9", 14),
        ("10", "0.95", 15),
        ("10", "0.99", 18),
        ("100", "0.95", 117),
    ],
)
def test_the_poisson_bound(mean, confidence, bound):
    assert poisson_bound(Fraction(mean), Decimal(confidence)) == bound


@given(st.integers(0, 2_000_000), st.sampled_from(["0.5", "0.9", "0.95", "0.99", "0.999999"]))
def test_the_bound_is_that_of_a_sum_to_sixty_digits(thousandths, confidence):
    mean = Fraction(thousandths, 1000)
    assert poisson_bound(mean, Decimal(confidence)) == oracle.poisson_bound(mean, confidence)


@pytest.mark.parametrize(
    ("accidents", "train_km", "expected", "bound", "outcome"),
    [
        ([10, 10, 10, 10, 15], [1, 1, 1, 1, 1], 10, 15, "passed"),
        ([10, 10, 10, 10, 16], [1, 1, 1, 1, 1], 10, 15, "failed"),
        ([10, 10, 10, 10, 0], [1, 1, 1, 1, 1], 10, 15, "passed"),
        ([5, 5, 5, 5, 15], [1, 1, 1, 1, 2], 10, 15, "passed"),
        ([100, 0, 0, 0, 15], [1, 2, 3, 4, 1], 10, 15, "passed"),
        ([0, 0, 0, 0, 0], [1, 1, 1, 1, 1], 0, 0, "passed"),
        ([0, 0, 0, 0, 1], [1, 1, 1, 1, 1], 0, 0, "failed"),
    ],
)
def test_the_latest_count_against_the_earlier_rate(accidents, train_km, expected, bound, outcome):
    found = step_4(yearly(accidents=accidents, train_km=[each * BILLION for each in train_km]))
    assert (found.expected, found.bound, found.outcome) == (expected, bound, outcome)
    assert (found.earlier_accidents, found.observed) == (sum(accidents[:4]), accidents[4])


def test_a_window_of_four_years_has_three_earlier_ones():
    data = yearly(years=range(2005, 2010), accidents=[99, 9, 10, 11, 3], train_km=BILLION)
    assert step_4(data, year=2011).expected == 10


@pytest.mark.parametrize(
    ("category", "observed"), list(zip(Category, [9, 9, 2, 9, 5, 9], strict=True))
)
def test_each_category_counts_its_own_accidents(category, observed):
    data = yearly(accidents=9, crossing_accidents=2, rolling_stock_accidents=5, train_km=BILLION)
    assert step_4(data, category).observed == observed


@pytest.mark.parametrize(
    ("changes", "gap"),
    [
        ({"accidents": [None, 1, 1, 1, 1]}, Gap("QM", 2012, Figure.ACCIDENTS)),
        ({"accidents": [1, 1, 1, 1, None]}, Gap("QM", 2016, Figure.ACCIDENTS)),
        ({"train_km": [1, None, 1, 1, 1]}, Gap("QM", 2013, Figure.TRAIN_KM)),
        ({"train_km": [1, 1, 1, 1, 0]}, Gap("QM", 2016, Figure.TRAIN_KM, is_zero=True)),
    ],
)
def test_a_gap_in_any_year_leaves_it_unknown(changes, gap):
    found = step_4(employees(0, **changes))
    assert (found.outcome, found.gaps, found.bound) == ("unknown", (gap,), None)


def test_the_confidence_level_is_a_setting():
    found = result(employees(20, accidents=10), rules=Rules(confidence=Decimal("0.99")))
    assert (found.accident_test.bound, found.accident_test.confidence) == (18, Decimal("0.99"))


def test_an_excluded_accident_still_counts():
    found = result(employees(50), answers=[answer(single_accident(2016, 9))])
    assert found.compliance.exclusion.excluded
    assert found.accident_test.observed == 100
