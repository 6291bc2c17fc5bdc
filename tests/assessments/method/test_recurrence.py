from dataclasses import replace
from decimal import Decimal

import pytest

from assessments.method.inputs import answers_in
from assessments.method.limits import YearlyLimit
from assessments.method.observations import Gap
from assessments.method.recurrence import Origin
from datasets.figures import Figure, Indicator
from tests.builders import accident, cst, earlier, employees, nrv, result

SEVEN_YEARS = range(2010, 2017)


@pytest.mark.parametrize(
    ("first", "second", "outcome"),
    [
        ("passed", "passed", "passed"),
        ("failed", "passed", "failed"),
        ("passed", "failed", "failed"),
        ("failed", "failed", "failed"),
        ("failed", "unknown", "failed"),
        ("unknown", "failed", "failed"),
        ("passed", "unknown", "unknown"),
        ("unknown", "passed", "unknown"),
        ("unknown", "unknown", "unknown"),
    ],
)
def test_step_3(first, second, outcome):
    assert result(employees(20), earlier=earlier(first, second)).recurrence.outcome == outcome


@pytest.mark.parametrize(
    ("killed", "outcomes"),
    [
        ([20, 20, 20, 20, 10, 10, 20], ["passed", "passed"]),
        ([20, 20, 20, 20, 20, 10, 20], ["failed", "passed"]),
        ([20, 20, 20, 20, 10, 20, 20], ["passed", "failed"]),
        ([None, 20, 20, 20, 20, 10, 20], ["unknown", "passed"]),
    ],
)
def test_a_year_without_a_record_is_recalculated_and_labelled_so(killed, outcomes):
    found = result(employees(killed, years=SEVEN_YEARS)).recurrence.earlier
    assert [(each.year, each.origin) for each in found] == [
        (2016, "recalculated"),
        (2017, "recalculated"),
    ]
    assert [each.outcome for each in found] == outcomes
    assert [each.awaiting_accident for each in found] == [each == "failed" for each in outcomes]


@pytest.mark.parametrize("origin", [Origin.PUBLISHED, Origin.RECORDED])
def test_a_record_prevails_over_a_recalculation(origin):
    found = result(employees(20, years=SEVEN_YEARS), earlier=earlier("passed", origin=origin))
    assert [(each.origin, each.outcome) for each in found.recurrence.earlier] == [
        (origin, "passed"),
        ("recalculated", "failed"),
    ]


@pytest.mark.parametrize("order", [1, -1])
def test_a_publication_prevails_over_an_officers_record(order):
    given = earlier("passed", "passed") + earlier("failed", "failed", origin=Origin.RECORDED)
    found = result(employees(20), earlier=given[::order]).recurrence
    assert (found.outcome, found.earlier[0].origin) == ("passed", "published")


def test_other_categories_and_older_years_do_not_count():
    older = replace(earlier("failed")[0], year=2015)
    given = [*earlier("passed", "passed"), *earlier("failed", "failed", category="others"), older]
    assert result(employees(20), earlier=given).recurrence.outcome == "passed"


def test_a_recalculation_uses_todays_accidents():
    figures = employees([11, 181, 11, 11, 11, 11, 181], years=SEVEN_YEARS)
    answers = answers_in([accident(2011, 170), accident(2005, 1)], [nrv()], 2018)
    assert result(figures).recurrence.outcome == "failed"
    assert result(figures, answers=answers).recurrence.outcome == "passed"


def test_a_recalculation_uses_the_timetable_of_its_own_year():
    timetable = [YearlyLimit("QM", Indicator("2"), year, Decimal(20)) for year in (2016, 2017)]
    found = result(employees(20, years=SEVEN_YEARS), [nrv(30), cst(10)], timetable=timetable)
    assert found.recurrence.outcome == "passed"


@pytest.mark.parametrize(("year", "recalled"), [(2010, []), (2011, [2010]), (2012, [2010, 2011])])
def test_years_before_2010_are_left_out(year, recalled):
    found = result(employees(20, years=range(2003, 2011)), year=year).recurrence
    assert [each.year for each in found.earlier] == recalled
    assert found.outcome == ("failed" if recalled else "passed")


@pytest.mark.parametrize(
    ("in_2015", "gaps"), [(10, (Gap("QM", 2010, Figure.EMPLOYEES_KILLED),)), (20, ())]
)
def test_a_gap_is_named_only_if_it_leaves_the_step_open(in_2015, gaps):
    assert result(employees([None, 20, 20, 20, 20, in_2015, 20], years=SEVEN_YEARS)).gaps == gaps
