from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assessments.method.assessment import assess
from assessments.method.inputs import Rules, answers_in
from assessments.method.observations import Gap
from assessments.method.verdicts import Outcome, Verdict, VerdictRule
from datasets.figures import Category, Figure
from datasets.states import State
from tests.builders import accident, cst, earlier, employees, inputs, nrv, result

LATEST_ACCIDENTS = {"passed": 117, "failed": 118, "unknown": None}


def past_step_2(step_3, step_4, **others):
    figures = employees(20, accidents=[100, 100, 100, 100, LATEST_ACCIDENTS[step_4]])
    return result(figures, earlier=earlier("passed", step_3), **others)


@pytest.mark.parametrize(
    ("step_3", "step_4", "verdict", "at_least", "step", "duty"),
    [
        ("passed", "passed", "acceptable", False, 4, "none"),
        ("passed", "failed", "possible_deterioration", False, 4, "report"),
        ("failed", "passed", "possible_deterioration", False, 4, "report"),
        ("failed", "failed", "probable_deterioration", False, 4, "report_and_plan"),
        ("failed", "unknown", "possible_deterioration", True, 4, "report"),
        ("unknown", "failed", "possible_deterioration", True, 4, "report"),
        ("passed", "unknown", "not_assessable", False, None, "none"),
        ("unknown", "passed", "not_assessable", False, None, "none"),
        ("unknown", "unknown", "not_assessable", False, None, "none"),
    ],
)
def test_the_verdict_table(step_3, step_4, verdict, at_least, step, duty):
    found = past_step_2(step_3, step_4)
    assert (found.verdict, found.at_least) == (verdict, at_least)
    assert (found.decided_at_step, found.duty) == (step, duty)
    assert found.gaps == ((Gap("QM", 2016, Figure.ACCIDENTS),) if step_4 == "unknown" else ())


def test_a_run_follows_its_own_verdict_table():
    table = (VerdictRule(Outcome.FAILED, Outcome.PASSED, Verdict.ACCEPTABLE),)
    assert past_step_2("failed", "passed", rules=Rules(verdicts=table)).verdict == "acceptable"


@pytest.mark.parametrize(
    ("state", "duty"),
    [
        (State("QM", "Never a member"), "none"),
        (State("QM", "Left", 1973, 2017), "none"),
        (State("QM", "Leaving", 1973, 2018), "report_and_plan"),
        (State("QM", "Joining", 2019), "none"),
    ],
)
def test_only_a_member_owes_anything(state, duty):
    found = past_step_2("failed", "failed", states=[state])
    assert (found.verdict, found.duty) == ("probable_deterioration", duty)


@pytest.mark.parametrize(
    ("killed", "verdict", "step", "missing"),
    [
        ([None, 1, 1, 1, 1], "acceptable", 1, []),
        (12, "acceptable", 2, []),
        ([None, 1, 1, 1, None], "not_assessable", None, [2012, 2016]),
    ],
)
def test_an_early_end_reaches_neither_step_3_nor_4(killed, verdict, step, missing):
    found = result(employees(killed))
    assert (found.verdict, found.decided_at_step, found.duty) == (verdict, step, "none")
    assert (found.recurrence, found.accident_test, found.awaiting_accident) == (None, None, False)
    assert [gap.year for gap in found.gaps] == missing


def test_a_state_with_one_value_gets_six_results():
    results = assess(inputs(employees(1))).results
    assert [each.category for each in results] == list(Category)
    assert [each.has_nrv for each in results] == [False, True, False, False, False, False]
    assert {each.verdict for each in results if not each.has_nrv} == {"not_assessable"}


def test_a_state_with_a_value_but_no_figures_is_not_assessable():
    assert result([]).verdict == "not_assessable"


def test_a_member_without_a_value_is_listed_and_others_are_not():
    found = assess(inputs([], [nrv(state="FR"), nrv(state="NO"), nrv(None, state="DE")]))
    left_out = {state.code for state in found.not_assessed}
    assert {each.state.code for each in found.results} == {"FR", "NO"}
    assert {"DE", "HR", "UK"} <= left_out
    assert left_out.isdisjoint({"FR", "NO", "CH", "CHUNNEL", "CY", "MT"})


def test_a_member_that_is_not_covered_is_listed_and_still_pooled():
    figures = employees(2) + employees(4, "QN")
    found = assess(inputs(figures, [nrv(), nrv(state="QN")], covered=["QM"]))
    assert [state.code for state in found.not_assessed] == ["QN"]
    assert found.union[2].pool.series.mwa == 3


@pytest.mark.parametrize(
    ("target", "latest_within", "mwa_within"),
    [(None, None, None), (20, True, True), (4, False, True), ("3.9", False, False)],
)
def test_the_union_against_its_cst(target, latest_within, mwa_within):
    figures = employees([2, 2, 2, 2, 36]) + employees(4, "QN") + employees([None, *[99] * 4], "QO")
    found = assess(inputs(figures, [nrv(), cst(target)])).union[2]
    assert (found.pool.states, found.pool.left_out) == (("QM", "QN"), ("QO",))
    assert (found.pool.series.latest, found.pool.series.mwa) == (20, Fraction(4))
    assert (found.latest_within_cst, found.mwa_within_cst) == (latest_within, mwa_within)


def test_an_empty_pool_is_compared_with_nothing():
    found = assess(inputs([], [nrv(), cst(5)])).union[2]
    assert (found.cst, found.pool.series, found.mwa_within_cst) == (5, None, None)


def test_there_is_no_assessment_before_2010():
    with pytest.raises(ValueError, match="2010"):
        assess(inputs(employees(1), year=2009))


counts = st.lists(st.integers(0, 40) | st.integers(10, 14), min_size=7, max_size=7)


@settings(max_examples=25)
@given(counts, counts, st.randoms(use_true_random=False))
def test_row_order_changes_nothing(first, second, chance):
    years = range(2010, 2017)
    rows = (
        employees(first, years=years) + employees(second, "QN", years, accidents=first),
        [nrv(), nrv(5, state="QN"), cst(8)],
        [accident(2005, 1), *map(accident, years, first)],
    )

    def assessed(figures, reference, accidents):
        return assess(inputs(figures, reference, answers=answers_in(accidents, reference, 2018)))

    assert assessed(*(chance.sample(each, len(each)) for each in rows)) == assessed(*rows)
