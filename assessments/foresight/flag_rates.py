"""How often a state would be flagged with its true risk at the limit, and at twice the limit."""

from fractions import Fraction

import numpy as np

from assessments.foresight.cases import Case
from assessments.foresight.histories import EARLIER, LATEST, Histories, Judge
from assessments.foresight.results import FlagRates
from assessments.foresight.sampling import Sampler, tally
from assessments.method.accident_test import AccidentTest
from assessments.method.observations import BILLION
from assessments.method.periods import years_needed
from datasets.figures import Casualties

_ONE_OF_EACH = Casualties(1, 1)
"""Added to a state's casualties, so that a kind it happens not to have had can still occur."""


def flag_rates(case: Case, sampler: Sampler) -> FlagRates | None:
    """None without the latest year's traffic."""
    if (limit_fwsi := _limit_fwsi(case, case.latest_year)) is None:
        return None
    judge = Judge(case)
    # Two independent Poisson counts add up to one of twice the mean.
    histories, again = histories_at_limit(case, sampler), histories_at_limit(case, sampler)
    at_limit = tally(judge.verdicts(histories))
    histories.add(again, LATEST)
    just_doubled = tally(judge.verdicts(histories))
    histories.add(again, EARLIER)
    return FlagRates(limit_fwsi, at_limit, tally(judge.verdicts(histories)), just_doubled)


def histories_at_limit(case: Case, sampler: Sampler) -> Histories:
    """A year without traffic gets no casualties, and the steps find its observation missing."""
    observed = next(iter(case.observations.values())).values()
    mix = sum((each.casualties for each in observed if each.casualties), _ONE_OF_EACH)
    tenths = np.empty((len(observed), sampler.trials), dtype=np.int64)
    for row, year in enumerate(years_needed(case.year)):
        scale = (_limit_fwsi(case, year) or 0) / mix.fwsi
        tenths[row] = sampler.tenths(scale * mix.killed, scale * mix.seriously_injured)
    accidents = [sampler.poisson(mean) for mean in _accident_means(case.accident_test)]
    return Histories(tenths, np.stack(accidents))


def _limit_fwsi(case: Case, year: int) -> Fraction | None:
    """Of two indicators the higher, since one that passes is enough (1.2.3)."""
    amounts = [
        limit.value * base / BILLION
        for limit in case.limits(case.year)
        if (base := case.observations[limit.indicator][year].scaling_base)
    ]
    return max(amounts, default=None)


def _accident_means(test: AccidentTest) -> tuple[Fraction, Fraction]:
    """In the window's earlier years and in the latest, at the rate of the whole window."""
    if test.earlier_train_km is None or test.latest_train_km is None:
        return Fraction(), Fraction()  # Step 4 is unknown in every trial.
    accidents = (test.earlier_accidents or 0) + (test.observed or 0)
    rate = accidents / (test.earlier_train_km + test.latest_train_km)
    return rate * test.earlier_train_km, rate * test.latest_train_km
