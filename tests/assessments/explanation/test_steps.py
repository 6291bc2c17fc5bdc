from decimal import Decimal

import pytest

from assessments.explanation.steps import limit_sentence, steps
from assessments.method.limits import YearlyLimit
from datasets.figures import Indicator
from tests.assessments.explanation.cases import CASES
from tests.builders import YEAR, cst, employees, nrv, result


@pytest.mark.parametrize(
    ("case", "outcomes"),
    [
        ("no nrv", ""),
        ("latest alone", "passed"),
        ("tolerance", "failed passed"),
        ("excluded", "failed passed"),
        ("no latest", "unknown unknown"),
        ("awaiting", "failed failed passed passed"),
        ("at least", "failed failed failed unknown"),
        ("probable", "failed failed failed failed"),
    ],
)
def test_only_the_steps_taken_are_shown_each_with_its_legal_point(case, outcomes):
    points = ["3.2.2", "3.2.3", "3.2.4", "3.2.5"]
    assert [(step.number, step.point, step.outcome) for step in steps(CASES[case])] == [
        (index + 1, points[index], outcome) for index, outcome in enumerate(outcomes.split())
    ]


@pytest.mark.parametrize(
    ("case", "step", "words"),
    [
        ("raised by the exclusion", 2, "It has risen, because taking the accident off"),
        ("latest year", 1, "The risk in 2016 (9) is within the limit of 10."),
        ("average", 1, "(MWA) of 2012–2016 (6) is within the limit."),
        ("latest alone", 1, "cannot be calculated without figures on employees killed for 2012."),
        ("no latest", 1, "The risk in 2016 is not known."),
        ("no latest", 2, "The missing average might have passed"),
        ("no traffic", 1, "train-km for 2015; train-km for 2013 (reported as zero)."),
        ("two indicators", 1, "Indicator 1.2 (FWSI per billion passenger-km): the risk in 2016 is"),
        ("two indicators", 1, "It is enough for one of the two indicators to pass"),
        ("tolerance", 2, "(11) is within the tolerance, which reaches to 12 (the limit plus 20%)."),
        ("a hair above", 2, "(12) is above the tolerance, which reaches to 11.999999 "),
        ("nrv of zero", 2, "(1) is above the tolerance, which reaches to 0 like the limit."),
        ("awaiting", 2, "Until the national safety authority has named both"),
        ("excluded", 2, "of 2012–2016 was on 4 March 2016, with 170 killed"),
        ("excluded", 2, "base years, 2004–2009, was in 2005, with 1 killed"),
        ("excluded", 2, "The MWA without the accident (11) is within the tolerance"),
        ("excluded in vain", 2, "The base years, 2004–2009, had no accident"),
        ("excluded in vain", 2, "The MWA without the accident (20) is above the tolerance"),
        ("not worse", 2, "was not worse, so it stays in the figures."),
        ("contradicted", 2, "more casualties than were reported for its whole year"),
        ("no accident", 2, "there is nothing to exclude."),
        ("closed", 2, "was closed without an answer"),
        ("first assessment", 2, "Every year observed is also a base year (2004–2009)"),
        ("first assessment", 3, "No assessment came before."),
        ("awaiting", 3, "The assessment of 2017, as published, passed at step 1 or 2."),
        ("at least", 3, "The assessment of 2016, as recorded by an officer, failed step 2."),
        ("at least", 3, "2017, as recorded by an officer, has no outcome for this category."),
        ("probable", 3, "recalculated from this assessment’s figures, failed step 2, with its"),
        ("earlier years missing", 3, "and train-km for 2010–2011."),
        ("earlier years missing", 3, "It cannot be told whether this is the first failure"),
        ("probable", 4, "was 400 in 2012–2015 together, and 118 in 2016."),
        ("probable", 4, "expected in 2016 was 100, and chance alone explains up to 117 "),
        ("probable", 4, "The count of 118 is above that bound."),
        ("awaiting", 4, "With step 3 passed and step 4 passed, the result is “acceptable”."),
        ("at least", 4, "without figures on significant accidents for 2013."),
        ("at least", 4, "step 4 unknown, the result is “at least possible deterioration”."),
        ("confidential", 1, "The risk in 2016 (withheld) is above the limit of 10."),
        ("confidential", 4, "within the Poisson bound, which is withheld"),
    ],
)
def test_each_branch_has_its_words_and_numbers(case, step, words):
    assert words in " ".join(steps(CASES[case])[step - 1].sentences)


@pytest.mark.parametrize("case", CASES)
def test_every_sentence_is_whole_and_free_of_codes(case):
    sentences = [each for step in steps(CASES[case]) for each in step.sentences]
    assert [each for each in sentences if not (each[0].isupper() and each.endswith("."))] == []
    assert [each for each in sentences if any(mark in each for mark in ("None", "_", "{"))] == []


@pytest.mark.parametrize(
    ("target", "step", "words"),
    [
        (30, None, "20 FWSI per billion train-km: the national reference value (NRV), based on"),
        (10, None, "10 FWSI per billion train-km: the common safety target (CST), since"),
        (10, 15, "15 FWSI per billion train-km: this year’s step on the timetable, since"),
    ],
)
def test_the_limit_says_where_it_comes_from(target, step, words):
    timetable = [YearlyLimit("QM", Indicator.EMPLOYEES, YEAR, Decimal(step))] if step else []
    found = result(employees(1), [nrv(20), cst(target)], timetable=timetable)
    assert limit_sentence(found.comparisons[0].limit).startswith(f"The limit is {words}")
