import numpy as np
import pytest
from scipy import stats

from assessments.foresight.confidentiality import public_strengths
from assessments.foresight.results import Nudge, Strengths
from assessments.foresight.strength import strength
from assessments.foresight.wording.strength import rate_sentences, ratio_sentences, strength_annex
from assessments.method.documents import from_document, to_document
from assessments.method.verdicts import Verdict
from datasets.figures import GROUPS, Category, Figure
from tests.assessments.foresight.railway import (
    BILLION,
    EMPLOYEES,
    answer,
    confidential,
    railway,
    together,
)

ACCEPTABLE, POSSIBLE = Verdict.ACCEPTABLE, Verdict.POSSIBLE_DETERIORATION


def weighed(inputs, category=EMPLOYEES, trials=10):
    return strength(inputs, trials=trials).of("XA", category)


def plain_trials(deaths, limit, factors):
    """The share flagged, worked out apart from railcst, with ten accidents in a usual year."""
    random, scale = np.random.default_rng(7), np.tile(factors, (20_000, 1))
    killed, accidents = random.poisson(deaths * scale), random.poisson(10 * scale)

    def fails(years):
        mean = years.mean(axis=1, keepdims=True)
        weights = 1 / np.maximum(abs(years - mean), mean / 100 + 1e-12)
        return (years[:, -1] > limit) & (np.average(years, 1, weights) > 1.2 * limit + 1e-9)

    rose = accidents[:, 6] > stats.poisson.ppf(0.95, accidents[:, 2:6].mean(axis=1))
    return (fails(killed[:, 2:]) & (fails(killed[:, 1:6]) | fails(killed[:, :5]) | rose)).mean()


@pytest.mark.parametrize("deaths", [1, 3])
def test_flag_rates_match_a_plain_simulation(deaths):
    """The limit is a little above whole deaths, so that a rare injury changes nothing."""
    limit = deaths + 0.11
    rates = weighed(railway(5000, {"2": limit}), trials=20_000).rates

    found = [each.flagged for each in (rates.at_limit, rates.doubled, rates.just_doubled)]
    expected = [plain_trials(limit, limit, each) for each in ([1] * 7, [2] * 7, [1] * 6 + [2])]
    assert found == pytest.approx(expected, abs=0.015)


def test_of_two_indicators_the_higher_limit_is_the_true_risk():
    inputs = railway(1, {"1.1": 2, "1.2": 3}, category=Category.PASSENGERS)

    assert weighed(inputs, Category.PASSENGERS).rates.limit_fwsi == 3


def test_missing_traffic_is_missing_in_the_trials_too():
    found = weighed(railway(train_km=[BILLION, None, BILLION, BILLION]), trials=500)

    assert (found.rates.doubled.flagged, found.rate_ratio) == (0, None)
    assert "For want of figures on train-km for 2022" in list(rate_sentences(found))[1]


def test_without_the_latest_traffic_there_are_no_rates():
    found = weighed(railway(train_km=[BILLION, None]))

    assert next(rate_sentences(found)).endswith("without figures on train-km for 2024.")


@pytest.mark.parametrize(("earlier", "latest"), [(10, 10), (10, 25), (3, 0), (0, 4), (400, 470)])
def test_the_rate_ratio_is_the_exact_binomial_test(earlier, latest):
    inputs = railway(accidents=[earlier, latest], train_km=[BILLION, 2 * BILLION])
    total = latest + 4 * earlier
    low, high = stats.binomtest(latest, total).proportion_ci(0.95)

    found = weighed(inputs).rate_ratio

    assert found.p_value == pytest.approx(stats.binomtest(latest, total, 1 / 3, "greater").pvalue)
    assert found.lower == pytest.approx(2 * low / (1 - low))
    assert found.upper == (pytest.approx(2 * high / (1 - high)) if earlier else None)
    assert found.ratio == (pytest.approx(latest / earlier / 2) if earlier else None)


def test_the_second_opinion_can_disagree_with_step_4():
    """One accident after none fails step 4, but happens by chance one time in five."""
    found = weighed(railway(accidents=[0, 1]))

    assert found.rate_ratio.p_value == pytest.approx(0.2)
    assert "finds no significant rise, and disagrees" in " ".join(ratio_sentences(found))


def test_no_accident_at_all_says_nothing_of_the_ratio():
    found = weighed(railway(accidents=0)).rate_ratio

    assert (found.ratio, found.lower, found.upper, found.p_value) == (None, 0, None, 1)


@pytest.mark.parametrize(
    ("latest", "changes"),
    [(1, {Nudge.ONE_DEATH_MORE: POSSIBLE}), (2, {Nudge.ONE_DEATH_FEWER: ACCEPTABLE}), (3, {})],
)
def test_one_death_more_or_fewer(latest, changes):
    assert weighed(railway([5, latest])).changes == changes


def test_a_year_without_deaths_cannot_have_fewer():
    assert Nudge.ONE_DEATH_FEWER not in weighed(railway([5, 0.9])).nudged


@pytest.mark.parametrize("total", [2, None])
def test_societys_deaths_change_whether_or_not_a_total_was_reported(total):
    groups = {group.killed: 0 for group in GROUPS} | {"others_killed": [5, 2]}
    inputs = railway(5, {"6": 1}, category=Category.SOCIETY, total_killed=[5, total], **groups)

    assert weighed(inputs, Category.SOCIETY).changes == {Nudge.ONE_DEATH_FEWER: ACCEPTABLE}


@pytest.mark.parametrize(("base_killed", "verdict"), [(1, ACCEPTABLE), (49, POSSIBLE)])
def test_one_death_fewer_comes_off_an_accident_that_caused_them_all(base_killed, verdict):
    """Otherwise the accident would exceed its year. It may then be no worse than the base's."""
    answers = [answer(50, base_killed=base_killed)]
    found = weighed(railway([1, 50], accidents=[10, 30], answers=answers))

    assert (found.verdict, found.nudged[Nudge.ONE_DEATH_FEWER]) == (ACCEPTABLE, verdict)


@pytest.mark.parametrize(
    ("accidents", "changes"),
    [
        (15, {Nudge.CONFIDENCE_90: Verdict.PROBABLE_DETERIORATION}),
        (18, {Nudge.CONFIDENCE_99: POSSIBLE}),
    ],
)
def test_other_confidence_levels(accidents, changes):
    """For ten expected, the bounds at 90%, 95% and 99% are 14, 15 and 18."""
    assert weighed(railway(5, accidents=[10, accidents])).changes == changes


def test_only_cases_with_an_nrv_are_weighed_each_on_its_own_and_can_be_stored():
    done = []
    both = strength(together(railway(state="QM"), railway()), trials=500, progress=done.append)

    assert both.results[1:] == strength(railway(), trials=500).results
    assert done == [0.5, 1]
    assert from_document(to_document(both), Strengths) == both


def test_the_annex_withholds_confidential_traffic():
    def strengths(train_km):
        inputs = confidential(railway(0, train_km=[BILLION, train_km]), Figure.TRAIN_KM, 2024)
        return strength(inputs, trials=99)

    assert public_strengths(strengths(2 * BILLION)) == public_strengths(strengths(3 * BILLION))
    assert strength_annex(strengths(BILLION)).rows[0][3:6] == ("withheld",) * 3
    annex = strength_annex(strength(railway(0), trials=99))
    assert annex.rows[0][5] == "1 (0.446 to 2.03)"
    assert "advisory" in annex.title
    assert len(annex.header) == len(annex.rows[0])
