"""The engine and an independent implementation must agree exactly, working included."""

import csv
from collections import Counter
from datetime import date
from decimal import Decimal
from fractions import Fraction
from random import Random

import pytest

from assessments.method.assessment import assess
from assessments.method.inputs import answers_in
from assessments.method.reference import calculate
from assessments.method.verdicts import Outcome
from datasets.figures import GROUPS, Category, Datum, Figure, Indicator
from datasets.states import REAL_STATES, State
from tests.assessments.method import oracle
from tests.builders import accident, inputs, nrv, result

PASSED = {Outcome.PASSED: True, Outcome.FAILED: False, Outcome.UNKNOWN: None}
ALWAYS_MEMBERS = "AT BE BG CZ DE DK EE EL ES FI FR HU IE IT LT LU LV NL PL PT RO SE SI SK"


def real_members(year):
    return sorted(ALWAYS_MEMBERS.split() + ["HR"] * (year >= 2014) + ["UK"] * (year <= 2020))


def plain_figures(data):
    return {(datum.state, datum.year, str(datum.figure)): Fraction(datum.value) for datum in data}


def as_the_oracle_has_it(found):
    test = found.accident_test
    rows = {
        each.indicator: [
            each.limit.value,
            each.series.latest,
            each.series.mwa,
            each.without_accident and each.without_accident.mwa,
        ]
        for each in found.comparisons
    }
    known = test and PASSED[test.outcome] is not None
    return (
        found.verdict,
        found.decided_at_step,
        found.awaiting_accident,
        rows,
        found.recurrence and PASSED[found.recurrence.outcome],
        (test.observed, test.expected, test.bound, PASSED[test.outcome]) if known else None,
    )


def compare_assessment(data, reference, year, states, members, accidents=()):
    answers = answers_in(accidents, reference, year)
    assessment = assess(inputs(data, reference, year, states, answers=answers))
    figures = plain_figures(data)
    values = {
        (value.state, value.indicator): (
            Fraction(value.per_billion),
            value.base_from,
            value.base_to,
        )
        for value in reference
        if value.per_billion is not None
    }
    rows = [
        (each.state, category, each.day, casualties.killed, casualties.seriously_injured)
        for each in accidents
        for category, casualties in each.casualties.items()
    ]
    assert {(r.state.code, r.category): as_the_oracle_has_it(r) for r in assessment.results} == {
        (state, category): oracle.verdict(figures, values, rows, state, category, year)
        for state in {state for state, _ in values} - {"EU"}
        for category in Category
    }
    for each in assessment.union:
        pool, observed = oracle.pooled(figures, members, each.indicator, oracle.window(year))
        assert list(each.pool.states) == pool
        assert not pool or each.pool.series.latest == observed[-1]
        assert not pool or each.pool.series.mwa == oracle.average(observed)
    return assessment.results


def compare_reference_set(data, year, states, members):
    calculation = calculate(data, states, year)
    found = {(each.state, each.indicator): (each.status, each.value) for each in calculation.nrvs}
    for each in calculation.csts:
        if each.value is not None:
            found["EU", each.indicator] = (each.status, each.value)
    assert found == oracle.reference_set(plain_figures(data), members, year)
    return calculation.values()


def rows_of(path):
    return list(csv.DictReader(path.read_text().splitlines()))


@pytest.fixture(scope="module")
def real_figures(real_data):
    return [
        Datum(row["state"], int(row["year"]), figure, Decimal(row[figure]))
        for row in rows_of(real_data / "figures.csv")
        for figure in Figure
        if row[figure]
    ]


@pytest.fixture(scope="module")
def adopted(real_data):
    return [
        nrv(
            row["per_billion"] or None,
            row["indicator"],
            row["state"],
            (int(row["base_from"]), int(row["base_to"])),
        )
        for row in rows_of(real_data / "reference-adopted-partial.csv")
    ]


@pytest.mark.parametrize("year", range(2010, 2027))
def test_real_figures_against_the_adopted_set(real_figures, adopted, year):
    states = REAL_STATES.values()
    assert compare_assessment(real_figures, adopted, year, states, real_members(year))


@pytest.mark.parametrize("year", range(2009, 2027))
def test_real_figures_against_a_set_calculated_from_them(real_figures, year):
    states, later = REAL_STATES.values(), min(year + 5, 2026)
    values = compare_reference_set(real_figures, year, states, real_members(year))
    compare_assessment(real_figures, values, later, states, real_members(later))


STATES = [State("QM", "M", 1958), State("QN", "N", 1958), State("QO", "O", 1958), State("QP", "P")]
MEMBERS = ["QM", "QN", "QO"]


def random_figures(chance, years):
    """Few, round values, so that zeros and exact ties are common."""
    for state in STATES:
        gaps = chance.choice([0, 0, 0.01, 0.06])
        for figure in Figure:
            if figure.startswith("total") and chance.random() < 0.5:
                continue
            if figure in (Figure.TRACK_KM, Figure.LEVEL_CROSSINGS) or not figure.is_count:
                values = chance.choice([[10**9], [10**9], [10**9, 8 * 10**8, "1250000000.5"]])
            else:
                values = chance.choice([[0], [10], [0, 0, 1], [5, 6], [0, 2, 6, 10, 12, 30]])
            for year in years:
                if chance.random() >= gaps:
                    value = 0 if chance.random() < gaps / 3 else chance.choice(values)
                    yield Datum(state.code, year, figure, Decimal(value))


def random_reference(chance, year):
    for code in ["EU", *(state.code for state in STATES)]:
        for category in Category:
            last = chance.choice([year - 2, year - 4, year - 7, year - 7])
            for indicator in category.indicators:
                value = chance.choice([None, 0, "0.5", 1, 5, 5, 10, 25, 60])
                yield nrv(value, indicator, code, (last - 5, last))


def random_accidents(chance, data, years):
    figures = plain_figures(data)
    for state in STATES:
        for category in [*GROUPS, "society"]:
            for year in chance.choices(years, k=chance.choice([0, 3, 8, 8])):
                killed, injured = (
                    int(oracle.victims(figures, state.code, year, category, harm) or 0)
                    for harm in ("killed", "seriously_injured")
                )
                share = chance.choice([0, 0.5, 1, 1])
                day = date(year, chance.randint(1, 12), chance.randint(1, 28))
                yield accident(day, int(killed * share), int(injured * share), category, state.code)


def test_random_figures_with_gaps_zeros_ties_and_accidents():
    seen = Counter()
    for seed in range(60):
        chance = Random(seed)
        year = chance.choice([2010, 2011, 2012, 2013, 2020])
        years = range(year - 10, year - 1)
        data = list(random_figures(chance, years))
        reference, accidents = random_reference(chance, year), random_accidents(chance, data, years)
        compare_reference_set(data, year - 1, STATES, MEMBERS)
        for each in compare_assessment(data, [*reference], year, STATES, MEMBERS, [*accidents]):
            exclusion = each.compliance.exclusion
            seen.update([each.verdict, each.decided_at_step, exclusion and exclusion.status])
            seen["at least"] += each.at_least
            seen["saved"] += bool(exclusion and each.decided_at_step == 2)
            seen["tie"] += any(c.series.mwa == c.limit.value for c in each.comparisons)
            seen["tie at 20%"] += any(
                c.series.mwa == c.limit.tolerated > 0 for c in each.comparisons
            )
    wanted = [
        *("acceptable", "possible_deterioration", "probable_deterioration", "not_assessable"),
        *(1, 2, 4, "at least", "saved", "tie", "tie at 20%"),
        *("no_eligible_years", "awaiting", "no_accident", "not_worse", "excluded"),
    ]
    assert [case for case in wanted if not seen[case]] == []


def test_the_oracle_knows_every_indicator():
    assert {each: each.category for each in Indicator} == oracle.CATEGORY


def rounded(*values):
    return [round(float(value), 4) for value in values]


def test_worked_example_of_a_repeated_failure(real_figures, adopted):
    found = result(real_figures, adopted, "employees", "HU", year=2018)
    [only], test = found.comparisons, found.accident_test
    assert rounded(only.limit.value, only.series.latest, only.series.mwa) == [
        9.31,
        13.0475,
        13.0518,
    ]
    assert found.recurrence.outcome == "failed"
    assert rounded(test.observed, test.expected, test.bound) == [162, 173.0564, 195]
    assert (found.verdict, found.awaiting_accident) == ("possible_deterioration", True)


def test_worked_example_of_a_first_failure(real_figures, adopted):
    found = result(real_figures, adopted, "passengers", "EL", year=2025)
    steps_1_and_2 = [rounded(each.limit.value, each.series.mwa) for each in found.comparisons]
    assert steps_1_and_2 == [[54.7, 576.9727], [0.503, 5.1836]]
    assert found.recurrence.outcome == "passed"
    test = found.accident_test
    assert rounded(test.observed, test.expected, test.bound) == [7, 10.6767, 16]
    assert (found.verdict, found.awaiting_accident) == ("acceptable", True)


def test_worked_example_of_an_exclusion(real_figures, adopted):
    worst = [accident(2023, 49, 81, "passengers", "EL"), accident(2005, 1, 0, "passengers", "EL")]
    answers = answers_in(worst, adopted, 2025)
    found = result(real_figures, adopted, "passengers", "EL", year=2025, answers=answers)
    assert round(float(found.comparisons[0].without_accident.mwa), 4) == 6.1718
    assert (found.verdict, found.decided_at_step) == ("acceptable", 2)
