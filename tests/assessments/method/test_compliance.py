from decimal import Decimal
from fractions import Fraction

import pytest

from assessments.method.inputs import Rules
from tests.builders import employees, nrv, passengers, result


@pytest.mark.parametrize(
    ("killed", "outcome", "step"),
    [
        pytest.param(10, "passed", 1, id="equal to the limit"),
        pytest.param([50, 50, 50, 50, 10], "passed", 1, id="latest alone"),
        pytest.param([5, 5, 5, 5, 50], "passed", 1, id="average alone"),
        pytest.param([None, None, None, None, 10], "passed", 1, id="latest after gaps"),
        pytest.param(11, "passed", 2, id="within the tolerance"),
        pytest.param(12, "passed", 2, id="equal to the tolerance"),
        pytest.param(13, "failed", None, id="above the tolerance"),
        pytest.param([50, 50, 50, 50, 11], "failed", None, id="no tolerance for the latest"),
        pytest.param([None, 0, 0, 0, 11], "unknown", None, id="gap and a high latest"),
        pytest.param([0, 0, 0, 0, None], "unknown", None, id="no latest"),
    ],
)
def test_steps_1_and_2_against_an_nrv_of_10(killed, outcome, step):
    found = result(employees(killed)).compliance
    assert (found.outcome, found.passed_at_step) == (outcome, step)


@pytest.mark.parametrize(
    ("limit", "step"), [("12", 1), ("11.999999999999", 2), ("10", 2), ("9.999999999999", None)]
)
def test_ties_are_decided_exactly(limit, step):
    figures = employees(0, employees_seriously_injured=3, train_km=25_000_000)
    found = result(figures, [nrv(limit)])
    assert found.comparisons[0].series.mwa == 12
    assert found.compliance.passed_at_step == step


@pytest.mark.parametrize(("killed", "step"), [(0, 1), (1, None)])
def test_an_nrv_of_zero_is_a_limit(killed, step):
    found = result(employees(killed), [nrv(0)])
    assert (found.has_nrv, found.compliance.passed_at_step) == (True, step)


@pytest.mark.parametrize(
    ("first", "second", "changes", "outcome", "step"),
    [
        ("12", "0.01", {}, "passed", 1),
        ("1", "0.12", {}, "passed", 1),
        ("10", "0.12", {}, "passed", 1),
        ("1", "0.1", {}, "passed", 2),
        ("1", "0.01", {}, "failed", None),
        ("10", "0.01", {"passenger_km": None}, "passed", 2),
        ("1", "0.01", {"passenger_km": None}, "unknown", None),
        ("1", None, {"passenger_km": None}, "failed", None),
        (None, "0.12", {}, "passed", 1),
    ],
)
def test_one_of_two_indicators_is_enough(first, second, changes, outcome, step):
    reference = [nrv(first, "1.1"), nrv(second, "1.2")]
    found = result(passengers(12, **changes), reference, "passengers").compliance
    assert (found.outcome, found.passed_at_step) == (outcome, step)


@pytest.mark.parametrize(
    ("year", "mwa"), [(2010, 13), (2011, 1), (2012, Fraction(170, 17)), (2013, 0)]
)
def test_the_window_has_four_years_and_from_2012_five(year, mwa):
    killed = {2010: [13] * 4 + [None] * 3, 2011: [None, 10, 0, 0, 0, None, None]}.get(
        year, [None, 170, 0, 0, 0, 0, 0]
    )
    found = result(employees(killed, years=range(2005, 2012)), year=year)
    assert found.comparisons[0].series.mwa == mwa


def test_a_what_if_can_change_the_tolerance():
    assert result(employees(13), rules=Rules(tolerance=Decimal("0.3"))).decided_at_step == 2
