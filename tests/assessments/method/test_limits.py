from decimal import Decimal
from fractions import Fraction

import pytest

from assessments.method.limits import Limits, YearlyLimit
from datasets.figures import Category, Indicator
from tests.builders import cst, nrv


def step(state="QM", indicator="2", year=2018):
    return YearlyLimit(state, Indicator(indicator), year, Decimal(9))


@pytest.mark.parametrize(
    ("targets", "timetable", "basis", "value"),
    [
        ([], [], "nrv", 10),
        ([cst(None)], [], "nrv", 10),
        ([cst(11)], [], "nrv", 10),
        ([cst(10)], [step()], "nrv", 10),
        ([cst(5, "4")], [], "nrv", 10),
        ([cst(5)], [], "cst", 5),
        ([cst(0)], [], "cst", 0),
        ([cst(5)], [step()], "timetable", 9),
        ([cst(5)], [step(year=2017), step(state="QN"), step(indicator="4")], "cst", 5),
    ],
)
def test_the_limit(targets, timetable, basis, value):
    limits = Limits([nrv(10), *targets], timetable, Decimal("0.2"))
    (limit,) = limits.of("QM", Category.EMPLOYEES, 2018)
    assert (limit.basis, limit.value, limit.tolerated) == (basis, value, Fraction(6 * value, 5))
    assert limit.base_years == range(2004, 2010)


def test_only_an_indicator_with_an_nrv_has_a_limit():
    values = [nrv(None, "3.1"), nrv(0, "3.2"), cst(5, "3.1"), nrv(None, state="QN")]
    limits = Limits(values, [], Decimal("0.2"))
    assert [each.indicator for each in limits.of("QM", Category.CROSSING_USERS, 2018)] == ["3.2"]
    assert (limits.has_value("QM"), limits.has_value("QN")) == (True, False)
