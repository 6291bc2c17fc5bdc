"""LibreOffice recalculates the workbooks of hard cases, and agrees with the method."""

from decimal import Decimal

import pytest

from assessments.method.exclusion import ExclusionStatus
from assessments.method.inputs import Rules
from assessments.method.limits import Basis, YearlyLimit
from assessments.method.verdicts import Verdict
from assessments.reports.workbook import render_xlsx
from datasets.figures import Indicator
from tests.assessments.reports.workbook.agreement import assert_assessment
from tests.assessments.reports.workbook.sheets import Book, differences, edition, retyped
from tests.assessments.reports.workbook.unions import random_inputs
from tests.builders import answer, cst, earlier, employees, inputs, nrv, single_accident, yearly
from tests.libreoffice import recalculate

CODES = [f"Q{letter}" for letter in "MNOPQRSTUVWXYZ"]


def ties(share):
    """Each state's MWA is exactly this share of its NRV, in numbers that floats cannot hold.

    The observations rise evenly, so the MWA is the middle one and the latest lies above it.
    """
    figures, reference = [], []
    for index, code in enumerate(CODES):
        limit = Decimal("0.007") * (index + 1) * 10 ** (index % 6)
        injured = 3 * 7 * (index + 1)
        train_km = Decimal(injured) * 10**8 / (limit * Decimal(share))
        rising = [injured + step * index for step in range(-2, 3)]
        figures += employees(0, code, employees_seriously_injured=rising, train_km=train_km)
        reference.append(nrv(limit, state=code))
    return inputs(figures, reference)


def accident_counts(confidence):
    """Expected counts from none to over a million, so that the bound is sought at every scale."""
    counts = [0, 1, 2, 5, 17, 173, 700, 2500, 10**4, 4 * 10**6]
    figures = [
        datum
        for code, count in zip(CODES, counts, strict=False)
        for datum in employees(20, code, accidents=[count // 4, 0, count, 0, count])
    ]
    reference = [nrv(state=code) for code in CODES[: len(counts)]]
    return inputs(figures, reference, rules=Rules(confidence=Decimal(confidence)))


ABOVE_CST = [nrv(30), cst(10)]
FIRST_YEARS = range(2005, 2010)

CASES = {
    "ties with the limit": ties("1"),
    "ties with the tolerance": ties("1.2"),
    "above the limit in the 11th digit": inputs(employees(10), [nrv("9.9999999999")]),
    "all zero against a limit of zero": inputs(employees(0), [nrv(0)]),
    "an earlier year missing": inputs(employees([None, 20, 20, 20, 5])),
    "the latest year missing": inputs(employees([5, 5, 5, 5, None])),
    "no train-km": inputs(employees(5, train_km=0)),
    "no figures": inputs([]),
    "accidents missing": inputs(employees(20, accidents=None), earlier=earlier("failed")),
    "society from its groups": inputs(
        yearly(total_seriously_injured=0, train_km=10**9, passengers_killed=1, others_killed=1)
        + yearly(employees_killed=1, crossing_users_killed=1, unauthorised_killed=7),
        [nrv(indicator="6")],
    ),
    "an exclusion": inputs(
        employees([12, 12, 12, 12, 60]), answers=[answer(single_accident(2016, 48))]
    ),
    "an exclusion that leaves nothing": inputs(
        employees([0, 0, 0, 0, 1], employees_seriously_injured=[0, 0, 0, 0, 3]),
        [nrv(0)],
        answers=[answer(single_accident(2016, 1, 3))],
    ),
    "an accident as bad as the base years'": inputs(
        employees(20, employees_seriously_injured=20),
        answers=[answer(single_accident(2016, 0, 13), single_accident(2005, 1, 3))],
    ),
    "the CST as limit": inputs(employees(20), ABOVE_CST),
    "a timetable": inputs(
        employees(20), ABOVE_CST, timetable=[YearlyLimit("QM", Indicator("2"), 2018, Decimal(25))]
    ),
    **{str(year): inputs(employees(20, years=FIRST_YEARS), year=year) for year in (2010, 2011)},
    **{f"confidence {each}": accident_counts(each) for each in ("0.5", "0.95", "0.999999")},
}
RANDOM = {f"random {seed}": random_inputs(seed) for seed in range(8)}
RANDOM |= {f"random {year}": random_inputs(year, year) for year in (2010, 2011)}
EDITIONS = {name: edition(each) for name, each in (CASES | RANDOM).items()}
NEAR_TIE = edition(inputs(employees(10), [nrv("9.999999999999")]))
RETYPED = ["random 1", "random 2", "random 3"]


@pytest.fixture(scope="module")
def saved():
    return {name: render_xlsx(each) for name, each in EDITIONS.items()}


@pytest.fixture(scope="module")
def recalculated(soffice, saved):
    typed = {("typed", name): retyped(saved["random 0"], saved[name]) for name in RETYPED}
    typed["near tie"] = render_xlsx(NEAR_TIE)
    return {name: Book(content) for name, content in recalculate(soffice, saved | typed).items()}


@pytest.mark.parametrize("name", EDITIONS)
def test_the_formulas_give_the_assessment(saved, recalculated, name):
    assert_assessment(recalculated[name], EDITIONS[name].assessment)
    assert differences(Book(saved[name]), recalculated[name]) == []


@pytest.mark.parametrize("name", RETYPED)
def test_with_every_input_changed_the_formulas_give_that_assessment(recalculated, name):
    assert_assessment(recalculated["typed", name], EDITIONS[name].assessment)


@pytest.mark.parametrize(
    ("name", "step"),
    [
        ("ties with the limit", 1),
        ("ties with the tolerance", 2),
        ("above the limit in the 11th digit", 2),
        ("all zero against a limit of zero", 1),
        ("an earlier year missing", 1),
        ("the latest year missing", "–"),
        ("no train-km", "–"),
        ("an exclusion", 2),
        ("an exclusion that leaves nothing", 2),
        ("a timetable", 1),
        ("2010", 4),
    ],
)
def test_the_step_that_decides(recalculated, name, step):
    rows = [row for row in recalculated[name].rows("Verdicts") if row["Category"] == "Employees"]
    assert {row["Decided at step"] for row in rows} == {step}


def test_a_difference_in_the_13th_digit_is_a_tie_in_the_workbook_alone(recalculated):
    assert NEAR_TIE.assessment.results[1].decided_at_step == 2
    assert recalculated["near tie"].rows("Verdicts")[1]["Decided at step"] == 1


def test_the_random_cases_reach_every_branch():
    results = [result for name in RANDOM for result in EDITIONS[name].assessment.results]
    exclusions = [result.compliance.exclusion for result in results]
    assert {each.status for each in exclusions if each} == set(ExclusionStatus)
    assert {result.verdict for result in results} == set(Verdict)
    assert {each.limit.basis for result in results for each in result.comparisons} == set(Basis)
