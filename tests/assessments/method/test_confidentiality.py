import json

import pytest

from assessments.method.assessment import assess
from assessments.method.confidentiality import public_assessment, public_calculation, public_result
from assessments.method.documents import to_document
from assessments.method.reference import calculate
from datasets.states import states_around
from tests.builders import (
    BASE_YEARS,
    answer,
    employees,
    inputs,
    nrv,
    passengers,
    result,
    single_accident,
    yearly,
)

SECRET = 987_654_323


def secret(state="QM", **others):
    return employees(50, state, train_km=SECRET, confidential=["train_km"], **others)


def test_nothing_that_reveals_train_km_is_left():
    private = assess(inputs(secret(), answers=[answer(single_accident(2016, 9))]))
    public = public_assessment(private)
    assert str(SECRET) in json.dumps(to_document(private))
    assert str(SECRET) not in json.dumps(to_document(public))
    (comparison,), test = public.results[1].comparisons, public.results[1].accident_test
    for series in (comparison.series, comparison.without_accident):
        assert (series.withheld, series.latest, series.mwa) == (True, None, None)
    assert (test.expected, test.bound, test.earlier_train_km) == (None, None, None)


def test_the_verdict_limit_and_counts_stay():
    private = result(secret(accidents=[100, 100, 100, 100, 200]))
    public = public_result(private)
    assert (public.verdict, public.gaps) == (private.verdict, private.gaps)
    assert public.comparisons[0].limit.value == 10
    assert (public.accident_test.observed, public.accident_test.outcome) == (200, "failed")


def test_one_confidential_year_hides_the_average_but_not_the_other_years():
    figures = employees(5, years=range(2013, 2017)) + secret(years=[2012])
    series = public_result(result(figures)).comparisons[0].series
    assert [each.per_billion for each in series.observations] == [None, 5, 5, 5, 5]
    assert series.average is None


def test_only_the_indicator_that_uses_the_figure_is_withheld():
    figures = passengers(50, confidential=["passenger_km"])
    public = public_result(result(figures, [nrv(1, "1.1"), nrv("0.01", "1.2")], "passengers"))
    assert [each.series.mwa for each in public.comparisons] == [50, None]
    assert public.accident_test.expected == 100


def test_step_4_hides_train_km_where_the_indicator_does_not_use_it():
    figures = passengers(50, confidential=["train_km"])
    public = public_result(result(figures, [nrv(1, "1.1")], "passengers"))
    assert (public.comparisons[0].series.mwa, public.accident_test.bound) == (50, None)


def test_an_assessment_without_secrets_is_unchanged():
    assessment = assess(inputs(employees(50)))
    assert public_assessment(assessment) == assessment


@pytest.mark.parametrize(("secrets", "withheld"), [(0, False), (1, True), (2, True), (3, False)])
def test_a_pool_is_shown_if_it_has_no_secret_or_at_least_three(secrets, withheld):
    figures = employees(1, "XA")
    for state in ["QM", "QN", "QO"][:secrets]:
        figures += secret(state)
    assert public_assessment(assess(inputs(figures))).union[2].pool.series.withheld is withheld


def test_two_pools_that_differ_by_one_secret_are_not_both_shown():
    figures = []
    for state in ["QM", "QN", "QO", "QP"]:
        killed = None if state == "QP" else 1
        figures += secret(state) + yearly(state, others_killed=killed, others_seriously_injured=0)
    union = {each.indicator: each for each in public_assessment(assess(inputs(figures))).union}
    assert (len(union["2"].pool.states), len(union["4"].pool.states)) == (4, 3)
    assert union["2"].pool.series.withheld or union["4"].pool.series.withheld


def test_a_reference_set_keeps_its_values_but_not_their_working():
    private = calculate(secret(years=BASE_YEARS), states_around(["QM"]), 2011)
    public = public_calculation(private)
    assert public.values() == private.values()
    assert public.nrvs[2].series.withheld
    assert public.csts[2].european_average is None
