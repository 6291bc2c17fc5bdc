from collections import defaultdict
from dataclasses import replace
from functools import cache

import pytest

from assessments.demo.simulation import simulate
from assessments.method.assessment import assess
from assessments.method.inputs import answers_in, make_inputs
from assessments.method.reference import above_cst, calculate
from assessments.method.verdicts import Verdict
from datasets.checks import check
from datasets.figures import GROUPS, Category, Figure, Figures, ValueStatus
from datasets.findings import Severity
from datasets.readers import Reading
from datasets.states import is_fictional

YEAR = 2026
PUBLISHED = (2023, 2024, 2025)


@cache
def reference():
    simulation = simulate(YEAR)
    calculation = calculate(simulation.data, simulation.states, simulation.reference_year)
    return calculation.with_estimates(simulation.estimates).values()


@cache
def results(year, answered=True):
    simulation = simulate(YEAR)
    inputs = make_inputs(
        year=year,
        states=simulation.states,
        figures=simulation.data,
        reference=reference(),
        answers=answers_in(simulation.accidents, reference(), year) if answered else (),
    )
    return {(result.state.code, result.category): result for result in assess(inputs).results}


def test_the_union_is_fictional_and_has_one_neighbour():
    states = simulate(YEAR).states
    assert states[0].code == "QM"
    assert all(is_fictional(state.code) for state in states)
    assert len({state.code for state in states}) == len({state.name for state in states}) == 26
    assert sum(state.is_member(2011) and state.is_member(YEAR) for state in states) == 25


def test_every_figure_is_reported_but_for_two_gaps():
    simulation = simulate(YEAR)
    assert {datum.year for datum in simulation.data} == set(range(2010, 2025))
    assert len(Figures(simulation.data)) == len(simulation.data) == 26 * 15 * 20 - 2
    assert simulation.reference_year == 2017


def test_sizes_run_from_a_small_network_to_a_large_one():
    train_km = [datum.value for datum in simulate(YEAR).data if datum.figure is Figure.TRAIN_KM]
    assert 5e6 < min(train_km) < 10e6
    assert 900e6 < max(train_km) < 1200e6


def test_totals_are_the_sums_of_their_parts():
    figures = Figures(simulate(YEAR).data)
    for state, year in figures.state_years:
        value = {figure: figures.value(state, year, figure) or 0 for figure in Figure}
        assert value["total_killed"] == sum(value[group.killed] for group in GROUPS)
        assert value["accidents"] >= value["crossing_accidents"] + value["rolling_stock_accidents"]
        assert value["passenger_train_km"] < value["train_km"] < value["passenger_km"]


def test_the_figures_and_accidents_pass_the_checks():
    simulation = simulate(YEAR)
    findings = check(Reading(data=list(simulation.data), accidents=list(simulation.accidents)))
    assert [finding for finding in findings if finding.severity is Severity.ERROR] == []


def test_one_state_keeps_its_passenger_km_confidential():
    marked = {(datum.state, datum.figure) for datum in simulate(YEAR).data if datum.confidential}
    assert marked == {("QW", Figure.PASSENGER_KM)}


def test_accidents_are_complete_and_fit_within_their_year():
    simulation = simulate(YEAR)
    figures, sums = Figures(simulation.data), defaultdict(int)
    for accident in simulation.accidents:
        assert set(accident.casualties) == set(GROUPS)
        assert accident.day.year == accident.year
        assert accident.place
        assert accident.type
        for group, casualties in accident.casualties.items():
            sums[accident.state, accident.year, group.killed] += casualties.killed
            sums[accident.state, accident.year, group.seriously_injured] += (
                casualties.seriously_injured
            )
    reported = {key: figures.value(*key) for key in sums}
    assert all(value is None or sums[key] <= value for key, value in reported.items())


@pytest.mark.parametrize("year", [2020, 2041])
def test_another_year_only_shifts_the_story(year):
    ours, theirs, shift = simulate(YEAR), simulate(year), year - YEAR
    assert theirs.data == tuple(replace(datum, year=datum.year + shift) for datum in ours.data)
    assert theirs.estimates == ours.estimates
    assert theirs.accidents == tuple(
        replace(each, year=each.year + shift, day=each.day.replace(year=each.year + shift))
        for each in ours.accidents
    )


def test_the_estimates_complete_the_reference_set():
    assert {value.status for value in reference()} == {
        ValueStatus.CALCULATED,
        ValueStatus.ESTIMATED,
    }
    assert all(value.per_billion > 0 for value in reference())
    assert [(value.state, value.indicator) for value, _ in above_cst(reference())] == [("XF", "2")]


@pytest.mark.parametrize("year", [*PUBLISHED, YEAR])
def test_each_year_is_mostly_acceptable_and_every_request_can_be_answered(year):
    past_step_2 = [each for each in results(year, False).values() if each.recurrence]
    assert 5 <= len(past_step_2) <= 12
    assert not any(result.awaiting_accident for result in results(year).values())


def test_the_published_years_reach_every_ending():
    endings = {
        (result.verdict, result.decided_at_step)
        for year in PUBLISHED
        for result in results(year).values()
    }
    assert endings == {
        (Verdict.ACCEPTABLE, 1),
        (Verdict.ACCEPTABLE, 2),
        (Verdict.ACCEPTABLE, 4),
        (Verdict.POSSIBLE_DETERIORATION, 4),
        (Verdict.PROBABLE_DETERIORATION, 4),
        (Verdict.NOT_ASSESSABLE, None),
    }


def test_a_published_year_excludes_a_disaster():
    result = results(2024)["QS", Category.PASSENGERS]
    assert result.compliance.exclusion.excluded.casualties.killed == 58
    assert result.decided_at_step == 2


@pytest.mark.parametrize("answered", [False, True])
def test_the_open_year_has_every_verdict(answered):
    assert {result.verdict for result in results(YEAR, answered).values()} == set(Verdict)


def test_the_first_state_owes_a_plan_and_has_an_answer_worth_giving():
    assert results(2025)["QM", Category.CROSSING_USERS].verdict is Verdict.PROBABLE_DETERIORATION
    assert results(YEAR, False)["QM", Category.PASSENGERS].verdict is Verdict.POSSIBLE_DETERIORATION
    assert results(YEAR, True)["QM", Category.PASSENGERS].verdict is Verdict.ACCEPTABLE
