from datetime import date

import pytest

from assessments.method.exclusion import eligible_years
from assessments.method.inputs import answers_in
from datasets.figures import GROUPS, Accident, Casualties, Category
from tests.builders import accident, answer, employees, nrv, passengers, result
from tests.builders import single_accident as one

DISASTER_YEAR = employees([11, 11, 181, 11, 11])  # MWA 21, and 11 without 170 killed
RECENT, BASE = one(2014, 170), one(2005, 3)


@pytest.mark.parametrize(
    ("given", "status", "outcome", "awaiting"),
    [
        (None, "awaiting", "failed", True),
        (answer(RECENT, BASE), "excluded", "passed", False),
        (answer(RECENT, None), "excluded", "passed", False),
        (answer(RECENT, one(2005, 169, 9)), "excluded", "passed", False),
        (answer(RECENT, one(2005, 169, 10)), "not_worse", "failed", False),
        (answer(RECENT, one(2005, 171)), "not_worse", "failed", False),
        (answer(one(2014, 153), BASE), "excluded", "passed", False),  # MWA exactly 12
        (answer(one(2014, 152), BASE), "excluded", "failed", False),
        (answer(None, BASE), "no_accident", "failed", False),
        (answer(None, None), "no_accident", "failed", False),
        (answer(closed=True), "closed", "failed", False),
        (answer(one(2014, 181), BASE), "excluded", "passed", False),
        (answer(one(2014, 182), BASE), "contradicted", "failed", True),
        (answer(one(2014, 170, 1), BASE), "contradicted", "failed", True),
    ],
)
def test_what_an_answer_leads_to(given, status, outcome, awaiting):
    found = result(DISASTER_YEAR, answers=[given] if given else []).compliance
    assert (found.exclusion.status, found.outcome) == (status, outcome)
    assert found.awaiting_accident is awaiting
    assert (found.comparisons[0].without_accident is not None) is (status == "excluded")


@pytest.mark.parametrize(
    "given",
    [
        answer(RECENT, BASE, year=2017),
        answer(RECENT, BASE, state="QN"),
        answer(RECENT, BASE, category=Category.SOCIETY),
        answer(RECENT, BASE, eligible_years=(2014, 2015, 2016)),
        answer(RECENT, BASE, base_years=(2004, 2005)),
        answer(one(2017, 170), BASE),
        answer(RECENT, one(2010, 3)),
    ],
)
def test_an_answer_to_another_question_is_no_answer(given):
    assert result(DISASTER_YEAR, answers=[given]).compliance.exclusion.status == "awaiting"


def test_an_accident_of_a_base_year_is_never_excluded():
    base_years = range(2009, 2015)
    given = answer(RECENT, None, eligible_years=(2015, 2016), base_years=tuple(base_years))
    found = result(DISASTER_YEAR, [nrv(base_years=base_years)], answers=[given])
    assert found.compliance.exclusion.excluded is None


@pytest.mark.parametrize(
    ("base_years", "expected"),
    [
        (range(2004, 2010), (2012, 2013, 2014, 2015, 2016)),
        (range(2009, 2015), (2015, 2016)),
        (range(2015, 2021), (2012, 2013, 2014)),
        (range(2011, 2017), ()),
    ],
)
def test_eligible_years(base_years, expected):
    assert eligible_years(2018, base_years) == expected


def test_without_eligible_years_step_2_fails_and_nothing_is_awaited():
    found = result(DISASTER_YEAR, [nrv(base_years=range(2011, 2017))]).compliance
    assert (found.exclusion.status, found.outcome) == ("no_eligible_years", "failed")
    assert not found.awaiting_accident


def test_only_the_average_is_tested_again():
    found = result(employees(50), answers=[answer(one(2016, 50), BASE)])
    assert found.comparisons[0].without_accident.latest == 0
    assert found.compliance.outcome == "failed"


def test_a_pass_without_the_accident_is_a_pass_at_step_2_even_below_the_limit():
    found = result(employees([1, 1, 1, 1, 341]), answers=[answer(one(2016, 340), BASE)])
    assert (found.comparisons[0].without_accident.mwa, found.decided_at_step) == (1, 2)


def test_either_indicator_can_pass_without_the_accident():
    given = answer(RECENT, BASE, category=Category.PASSENGERS)
    reference = [nrv(1, "1.1"), nrv("0.1", "1.2")]
    found = result(passengers([11, 11, 181, 11, 11]), reference, "passengers", answers=[given])
    assert [each.within_tolerance_without_accident for each in found.comparisons] == [False, True]
    assert found.decided_at_step == 2


def test_no_accident_is_asked_for_once_step_2_has_passed():
    assert result(employees(12), answers=[answer(one(2014, 9), BASE)]).compliance.exclusion is None


MAY, JUNE = date(2014, 5, 1), date(2014, 6, 1)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([accident(2014, 2), accident(2013, 1, 11)], one(2013, 1, 11)),
        ([accident(2013, 2), accident(2014, 1, 10)], one(2014, 1, 10)),
        ([accident(JUNE, 2), accident(MAY, 2)], one(2014, 2, day=JUNE)),
        ([accident(2014, 2), accident(2011, 9), accident(2017, 9)], one(2014, 2)),
        ([accident(2014, 2), accident(2015, 9, category="others")], one(2014, 2)),
        ([accident(2014, 2), accident(2015, 9, state="QN")], one(2014, 2)),
        ([accident(2014, 0)], None),
    ],
)
def test_the_worst_of_a_list_in_any_order(rows, expected):
    for ordered in (rows, rows[::-1]):
        *_, latest = answers_in([*ordered, accident(2005, 3)], [nrv()], 2018)
        assert latest == answer(expected, BASE)


@pytest.mark.parametrize(
    "rows", [[], [accident(2014, 2)], [accident(2005, 2)], [accident(2014, 2), accident(2010, 1)]]
)
def test_a_list_answers_only_with_a_row_in_both_periods(rows):
    assert list(answers_in(rows, [nrv()], 2018)) == []


def test_a_list_also_answers_for_the_years_that_step_3_recalls():
    found = answers_in([accident(2015, 2), accident(2005, 1)], [nrv()], 2018)
    assert [each.year for each in found] == [2017, 2018]


def test_society_ranks_by_all_victims():
    spread = Accident("QM", 2013, None, dict.fromkeys(GROUPS, Casualties(1, 0)))
    rows = [spread, accident(2014, 4, category="society"), accident(2005, 1, category="society")]
    *_, latest = answers_in([*rows, accident(2015, 9)], [nrv(10, "6")], 2018)
    assert latest.recent == one(2013, 5)
