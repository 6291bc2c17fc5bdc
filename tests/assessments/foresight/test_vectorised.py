from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from assessments.foresight.cases import cases
from assessments.foresight.histories import Histories, Judge
from assessments.foresight.sampling import Sampler
from assessments.foresight.vectorised import VERDICTS, Gauge
from assessments.method.average import weighted_average
from assessments.method.inputs import Rules
from assessments.method.limits import Basis, Limit
from benchmarks.simulation import measure, replayed
from datasets.figures import Category, Indicator
from tests.assessments.foresight.railway import BILLION, EMPLOYEES, railway


def yearly(values):
    return st.lists(values, min_size=7, max_size=7)


TRAFFIC = st.one_of(
    st.just(BILLION),
    yearly(st.integers(BILLION // 2, 2 * BILLION)),
    yearly(st.sampled_from([BILLION] * 10 + [None, 0])),
)
LIMIT = st.sampled_from(["0", "0.25", "0.5", "1", "1.37", "2.5"])


@given(
    year=st.sampled_from([2010, 2011, 2012, 2013, 2026]),
    limits=st.dictionaries(st.sampled_from(["1.1", "1.2"]), LIMIT, min_size=1),
    traffic=st.tuples(TRAFFIC, TRAFFIC, TRAFFIC),
    confidence=st.sampled_from(["0.5", "0.9", "0.95", "0.999"]),
    seed=st.integers(0, 1000),
)
def test_every_trial_gets_the_exact_methods_verdict(year, limits, traffic, confidence, seed):
    figures = dict(zip(["train_km", "passenger_train_km", "passenger_km"], traffic, strict=True))
    rules = Rules(confidence=Decimal(confidence))
    inputs = railway(1, limits, category=Category.PASSENGERS, year=year, rules=rules, **figures)
    case, random = cases(inputs)[0], np.random.default_rng(seed)
    shape = (len({each.year for each in inputs.figures}), 16)
    tenths = random.choice([0, 3, 6, 10, 12, 13, 30, 200], shape)
    tenths[:, :5] = [0, 3, 6, 12, 30]  # At even traffic, each is exactly 1.2 times one limit.
    histories = Histories(tenths, np.stack([random.poisson(mean, 16) for mean in (8, 4)]))

    found = [VERDICTS[code] for code in Judge(case).verdicts(histories)]

    assert found == [replayed(case, histories, trial).result.verdict for trial in range(16)]


@given(
    tenths=st.lists(st.integers(1, 500), min_size=5, max_size=5),
    bases=st.lists(st.integers(10**6, 10**9).map(Fraction), min_size=5, max_size=5),
)
def test_a_tie_passes_and_a_hair_above_it_does_not(tenths, bases):
    risks = [
        Fraction(count * BILLION, 10) / base for count, base in zip(tenths, bases, strict=True)
    ]
    mwa = weighted_average(risks).value

    def passes(tolerated):
        limit = Limit(Indicator.EMPLOYEES, Fraction(), tolerated, Basis.NRV, 0, None, 2004, 2009)
        return Gauge.of(limit, bases).passes(np.array([tenths, tenths]).T).tolist()

    assert passes(mwa) == [True, True]
    assert passes(mwa - Fraction(1, 10**40)) == [False, False]


@pytest.mark.parametrize("mean", [0, 0.02, 3, 400, 10**7])
def test_counts_are_poisson_and_independent(mean):
    sampler = Sampler(np.random.default_rng(1), 20_000)
    first, second = sampler.poisson(mean), sampler.poisson(mean)

    points = np.unique(first)
    shares = np.searchsorted(np.sort(first), points, side="right") / 20_000
    assert shares == pytest.approx(stats.poisson.cdf(points, mean), abs=0.012)
    assert (first - second).var() == pytest.approx(2 * mean, rel=0.1)


def test_the_benchmark_measures_every_case_with_an_nrv():
    speed = measure(railway(1, {"2": 1}, category=EMPLOYEES), trials=50)

    assert (speed.cases, speed.trials) == (1, 50)
