import json

import pytest

from assessments.method.assessment import assess
from assessments.method.confidentiality import public_assessment, public_result, with_marks
from assessments.method.documents import to_document
from assessments.method.inputs import make_inputs
from assessments.method.reference import calculate
from datasets.figures import Figures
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


@pytest.mark.parametrize(("secrets", "withheld"), [(0, False), (1, True), (3, True)])
def test_a_pool_is_withheld_with_any_of_its_parts(secrets, withheld):
    """However many: a correction that adds one state would give its figure away by subtraction."""
    figures = employees(1, "XA")
    for state in ["QM", "QN", "QO"][:secrets]:
        figures += secret(state)
    assert public_assessment(assess(inputs(figures))).union[2].pool.series.withheld is withheld


def test_later_marks_change_the_working_of_a_set_and_none_of_its_values():
    plain = calculate(employees(50, train_km=SECRET, years=BASE_YEARS), states_around(["QM"]), 2011)
    marked = secret(years=BASE_YEARS)

    assert with_marks(plain, Figures(marked)) == calculate(marked, states_around(["QM"]), 2011)
    assert with_marks(plain, Figures(marked)).values() == plain.values()


def test_inputs_hold_no_figures_of_a_state_that_is_neither_covered_nor_pooled():
    figures = employees(1) + employees(1, "QN") + employees(1, "CH")
    states = states_around(["QM", "QN", "CH"])

    made = make_inputs(year=2018, states=states, figures=figures, reference=[], covered=["QM"])

    assert {datum.state for datum in made.figures} == {"QM", "QN"}
