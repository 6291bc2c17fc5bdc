import pytest

from assessments.explanation import summaries
from tests.assessments.explanation.cases import CASES


@pytest.mark.parametrize(
    ("case", "label", "qualifier"),
    [
        ("tolerance", "Acceptable", ""),
        ("awaiting", "Acceptable", "awaiting accident"),
        ("contradicted", "Acceptable", "awaiting accident"),
        ("excluded", "Acceptable", "accident excluded"),
        ("closed", "Acceptable", "request closed unanswered"),
        ("at least", "At least possible deterioration", "awaiting accident"),
        ("no latest", "Not assessable", ""),
    ],
)
def test_the_verdict_in_a_few_words(case, label, qualifier):
    result = CASES[case]
    assert (summaries.verdict_label(result), summaries.qualifier(result)) == (label, qualifier)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("latest year", "The latest year’s risk is within the limit."),
        ("average", "The average risk is within the limit."),
        ("tolerance", "above the limit, but within the tolerance."),
        ("excluded", "Without its worst single accident"),
        ("awaiting", "but for the first time in three years. Accidents have not risen"),
        ("probable", "and not for the first time in three years. Accidents have risen"),
        ("no nrv", "no national reference value (NRV) for this category."),
        ("no latest", "missing for Fictional state QM: employees killed for 2016."),
        ("at least", "missing for Fictional state QM: significant accidents for 2013."),
        ("earlier years missing", "an earlier year’s outcome is unknown."),
    ],
)
def test_the_reason(case, words):
    assert words in summaries.reason(CASES[case])


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("tolerance", "For this category, Fictional state QM owes the Commission nothing"),
        ("no latest", "Without a verdict"),
        ("at least", "a report on the likely causes (Article 5(a))."),
        ("probable", "a safety enhancement plan (Article 5(b))."),
        ("not a member", "Norway is not a member state in 2018"),
    ],
)
def test_the_duty(case, words):
    assert words in summaries.duty_sentence(CASES[case])


def test_results_without_a_verdict_are_grouped_by_cause_with_no_nrv_last():
    names = ["no nrv", "no latest", "probable", "accidents missing", "earlier years missing"]
    groups = summaries.by_cause(CASES[name] for name in [*names, "no traffic"])
    assert [(cause, len(results)) for cause, results in groups.items()] == [
        ("Figures for the moving weighted average are missing", 2),
        ("Figures for the accident test are missing", 1),
        ("An earlier year’s outcome is unknown", 1),
        ("The reference set has no NRV", 1),
    ]


def test_what_needs_attention_comes_first():
    names = ["probable", "at least", "awaiting", "no latest", "tolerance", "no nrv"]
    results = [CASES[name] for name in names]
    assert [summaries.urgency(each) for each in results] == list(range(6))
    assert summaries.needing_attention(reversed(results)) == results[:4]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (
            "awaiting",
            "In 2016 there were 181 killed and 0 seriously injured, or 181 FWSI. "
            "The average risk of 2012–2016 is 2.1 times the limit.",
        ),
        ("confidential", "In 2016 there were 20 killed and 0 seriously injured, or 20 FWSI."),
        ("nrv of zero", "In 2016 there were 1 killed and 0 seriously injured, or 1 FWSI."),
        (
            "excluded in vain",  # 11 + (164 − 11) ÷ 17 = 20.
            "In 2016 there were 181 killed and 0 seriously injured, or 181 FWSI. "
            "The average risk of 2012–2016, without the accident, is 2 times the limit.",
        ),
        ("excluded", ""),
        ("no nrv", ""),
    ],
)
def test_a_failure_of_step_2_in_numbers(case, words):
    assert summaries.in_numbers(CASES[case]) == words


def test_only_the_qualifiers_in_use_are_explained():
    words = summaries.qualifiers_explained([CASES["closed"], CASES["closed"], CASES["tolerance"]])
    assert (words.count("means"), "“Request closed unanswered” means" in words) == (1, True)
