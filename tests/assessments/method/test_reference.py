from decimal import Decimal
from fractions import Fraction

import pytest

from assessments.method.pool import members
from assessments.method.reference import above_cst, calculate
from datasets.figures import Indicator, ReferenceValue, Source, ValueStatus
from datasets.states import REAL_STATES, states_around
from tests.builders import BASE_YEARS, BILLION, cst, employees, nrv

EMPLOYEES = Indicator.EMPLOYEES


def base(killed, state="QM", **others):
    return employees(killed, state, BASE_YEARS, **others)


def calculated(data, year=2011, **estimates):
    """The NRVs by state, and the CST, for employees."""
    given = {(state, EMPLOYEES): Decimal(value) for state, value in estimates.items()}
    found = calculate(data, states_around(each.state for each in data), year).with_estimates(given)
    nrvs = {each.state: each for each in found.nrvs if each.indicator is EMPLOYEES}
    return nrvs, next(each for each in found.csts if each.indicator is EMPLOYEES)


@pytest.mark.parametrize(
    ("killed", "status", "value"),
    [
        ([6, 6, 6, 6, 6, 6], "calculated", 6),
        ([0, 0, 6, 6, 6, 6], "calculated", Fraction(24, 5)),
        ([0, 0, 0, 6, 6, 6], "needs_estimate", None),
        ([0, 0, 0, 0, 0, 0], "needs_estimate", None),
        ([None, 6, 6, 6, 6, 6], "missing_data", None),
        ([0, 0, 0, 0, 0, None], "missing_data", None),
    ],
)
def test_nrv(killed, status, value):
    found = calculated(base(killed))[0]["QM"]
    assert (found.status, found.value, found.zeros) == (status, value, killed.count(0))


def test_a_year_with_only_injuries_is_no_zero():
    found = calculated(base(0, employees_seriously_injured=1))[0]["QM"]
    assert (found.value, found.zeros) == (Fraction(1, 10), 0)


def test_the_first_set_rests_on_four_years():
    assert calculated(base([0, 0, 6, 6, 99, None]), 2009)[0]["QM"].value == 3


@pytest.mark.parametrize(("year", "value"), [(2009, 9), (2010, 5), (2011, 5)])
def test_eurostat_prevails_in_the_first_set_only(year, value):
    assert calculated(base(5) + base(9, source=Source.EUROSTAT), year)[0]["QM"].value == value


def test_eurostat_fills_the_gaps_of_the_nsa():
    data = base([5, 5, None, 5, 5, 5]) + base([9, 9, 5, 9, 9, 9], source=Source.EUROSTAT)
    assert calculated(data)[0]["QM"].value == 5


@pytest.mark.parametrize(
    ("killed", "status", "value"),
    [(0, "estimated", 3), (None, "estimated", 3), (6, "calculated", 6)],
)
def test_an_estimate_never_replaces_a_calculated_value(killed, status, value):
    found = calculated(base(killed), QM=3)[0]["QM"]
    assert (found.status, found.value) == (status, value)


@pytest.mark.parametrize(
    ("small_state_killed", "highest", "european", "expected"),
    [(1, 100, 1, 10), (901, 90100, 10, 100)],
)
def test_the_cst_is_at_most_ten_times_the_european_average(
    small_state_killed, highest, european, expected
):
    large = base(99, train_km=100 * BILLION - 10**7)
    found = calculated(large + base(small_state_killed, "QN", train_km=10**7))[1]
    assert (found.highest_nrv, found.highest_state) == (highest, "QN")
    assert (found.european_average, found.value) == (european, expected)


@pytest.mark.parametrize(
    ("other", "estimates", "status", "value", "pool", "european"),
    [
        (8, {}, "calculated", 8, ("QM", "QN"), 6),
        (0, {}, "provisional", 4, ("QM", "QN"), 2),
        (0, {"QN": 7}, "calculated", 7, ("QM", "QN"), 2),
        (0, {"QN": 50}, "calculated", 20, ("QM", "QN"), 2),
        ([8, 8, 8, 8, 8, None], {}, "provisional", 4, ("QM",), 4),
        ([8, 8, 8, 8, 8, None], {"QN": 8}, "calculated", 8, ("QM",), 4),
    ],
)
def test_cst_beside_a_second_state(other, estimates, status, value, pool, european):
    found = calculated(base(4) + base(other, "QN"), **estimates)[1]
    assert (found.status, found.value, found.european_average) == (status, value, european)
    assert (found.pool.states, found.pool.left_out) == (pool, ("QM", "QN")[len(pool) :])
    assert found.lacking == (("QN",) if status == "provisional" else ())


def test_without_any_nrv_there_is_no_cst():
    assert calculated(base(0))[1].value is None


def test_a_cst_from_estimates_alone_is_provisional():
    found = calculated(base(None), QM=3)[1]
    assert (found.status, found.value, found.european_average) == ("provisional", 3, None)


def test_a_non_member_gets_an_nrv_but_has_no_bearing_on_the_cst():
    nrvs, found = calculated(base(4, "FR") + base(90, "NO") + base(0, "CH"))
    assert nrvs["NO"].value == 90
    assert (found.status, found.value, found.pool.states) == ("calculated", 4, ("FR",))
    assert "DE" in found.pool.left_out


@pytest.mark.parametrize(
    ("code", "year", "member"),
    [
        *[("UK", 2020, True), ("UK", 2021, False), ("HR", 2013, False), ("HR", 2014, True)],
        *[(code, 2020, False) for code in ("NO", "CH", "CHUNNEL", "CY", "MT")],
    ],
)
def test_who_can_be_pooled(code, year, member):
    assert (code in members(REAL_STATES.values(), year)) is member


def test_a_set_is_printed_to_twelve_digits():
    values = calculate(base(2, train_km=3 * BILLION), states_around(["QM"]), 2011).values()
    printed = (EMPLOYEES, Decimal("0.666666666667"), 2004, 2009, ValueStatus.CALCULATED)
    assert [value for value in values if value.per_billion is not None] == [
        ReferenceValue("QM", *printed),
        ReferenceValue("EU", *printed),
    ]
    assert len(values) == 16


def test_only_an_nrv_strictly_above_its_own_cst_is_listed():
    above = nrv("10.01", state="QN")
    others = [nrv(10), nrv(None, state="QO"), nrv(99, "4"), nrv(99, "5"), cst(None, "5")]
    assert above_cst([*others, above, cst(10)]) == [(above, 10)]
