from dataclasses import replace
from decimal import Decimal

import pytest

from assessments.foresight.output import scenario_csv
from assessments.foresight.scenarios import Scenario, Shift, compare
from assessments.foresight.wording.scenarios import pair_note, scenario_sentences
from assessments.method.documents import from_document, to_document
from assessments.method.limits import YearlyLimit
from assessments.method.recurrence import EarlierOutcome, Origin
from assessments.method.verdicts import Outcome, Verdict
from datasets.figures import Indicator
from tests.assessments.foresight.railway import EMPLOYEES, answer, railway, values

ACCEPTABLE, POSSIBLE = Verdict.ACCEPTABLE, Verdict.POSSIBLE_DETERIORATION
PASSED_AS_PUBLISHED = [
    EarlierOutcome(year, "XA", EMPLOYEES, Outcome.PASSED, Origin.PUBLISHED) for year in (2024, 2025)
]


def verdicts(inputs, **changes):
    (pair,) = compare([inputs], **changes).pairs
    return pair.assessed, pair.before, pair.after


def test_all_years_are_compared_in_order_and_can_be_stored():
    done, baseline = [], [railway(1.2), railway(1, year=2025)]

    scenario = compare(baseline, tolerance=Decimal(0), progress=done.append)

    assert [(p.year, p.shift) for p in scenario.pairs] == [
        (2025, Shift.UNCHANGED),
        (2026, Shift.STRICTER),
    ]
    assert scenario_sentences(scenario)[1] == (
        "With a tolerance of 0%, 1 of the 2 verdicts of 2025–2026 would change (stricter: 1)."
    )
    assert scenario_csv(scenario).splitlines()[1] == (
        "2025,XA,employees,acceptable,acceptable,acceptable,unchanged,"
    )
    assert done == [0.5, 1]
    assert from_document(to_document(scenario), Scenario) == scenario


def test_another_confidence_level_keeps_the_published_outcomes():
    inputs = railway(5, accidents=[10, 15], earlier=PASSED_AS_PUBLISHED)

    assert verdicts(inputs, confidence=Decimal("0.9")) == (ACCEPTABLE, ACCEPTABLE, POSSIBLE)


@pytest.mark.parametrize("change", [{"tolerance": Decimal("0.3")}, {"reference": values({"2": 2})}])
def test_other_limits_recalculate_step_3_on_both_sides(change):
    inputs = railway(5, earlier=PASSED_AS_PUBLISHED)

    assert verdicts(inputs, **change) == (ACCEPTABLE, POSSIBLE, POSSIBLE)
    assert compare([inputs], **change).changed == ()


def test_a_set_with_the_same_limit_keeps_the_published_outcomes():
    inputs = railway(5, earlier=PASSED_AS_PUBLISHED)

    assert verdicts(inputs, reference=values({"2": 1})) == (ACCEPTABLE,) * 3


def test_an_answer_lapses_with_its_base_years():
    inputs = railway([1, 50], accidents=[10, 30], answers=[answer(49)])

    scenario = compare([inputs], reference=values({"2": 1}, base=(2016, 2021)))

    (pair,) = scenario.changed
    assert (pair.after, pair.answer_lapsed, pair.own_base) == (POSSIBLE, True, True)
    assert "other base years" in pair_note(pair)
    assert "measured against a limit that it helped to set" in scenario_sentences(scenario)[-1]


@pytest.mark.parametrize(("nrv", "after"), [(9, ACCEPTABLE), (8, POSSIBLE)])
def test_a_timetable_lapses_with_its_nrv(nrv, after):
    target = values({"2": 1}, "EU")
    inputs = railway(5, {"2": 9}, timetable=[YearlyLimit("XA", Indicator("2"), 2026, Decimal(6))])
    inputs = replace(inputs, reference=(*inputs.reference, *target))

    assert verdicts(inputs, reference=values({"2": nrv}) + target)[1:] == (ACCEPTABLE, after)


def test_a_category_can_gain_or_lose_its_verdict():
    inputs = railway(others_killed=0, others_seriously_injured=0)

    lost, gained = compare([inputs], reference=values({"4": 1})).changed

    assert (lost.category, lost.after, lost.shift.label) == ("employees", None, "Loses its verdict")
    assert (gained.category, gained.before, gained.shift.label) == (
        "others",
        None,
        "Gains a verdict",
    )


@pytest.mark.parametrize(
    ("name", "value"), [("confidence", "1"), ("confidence", "NaN"), ("tolerance", "-0.1")]
)
def test_impossible_settings_are_refused(name, value):
    with pytest.raises(ValueError, match=name):
        compare([railway()], **{name: Decimal(value)})
