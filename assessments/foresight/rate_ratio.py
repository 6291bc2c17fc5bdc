"""A second opinion on step 4, which takes the earlier years' accident rate as exactly known.

Given the total of two Poisson counts, either is binomial, with a chance that depends only on the
ratio of their rates and on their train-km. The interval is Clopper and Pearson's for that chance.
"""

from assessments.foresight.results import RateRatio
from assessments.method.accident_test import AccidentTest


def rate_ratio(test: AccidentTest) -> RateRatio | None:
    """None where step 4 lacks figures."""
    from scipy.special import betainc, betaincinv

    latest, earlier = test.observed, test.earlier_accidents
    if latest is None or earlier is None or not (test.latest_train_km and test.earlier_train_km):
        return None
    traffic = test.latest_train_km / test.earlier_train_km
    tail = float(1 - test.confidence) / 2

    def odds(successes: int, failures: int) -> float:
        """At the lower end of the interval."""
        chance = float(betaincinv(successes, failures + 1, tail))
        return chance / (1 - chance)

    unchanged = float(traffic / (1 + traffic))
    return RateRatio(
        figure=test.figure,
        observed=latest,
        earlier=earlier,
        confidence=test.confidence,
        ratio=latest / (earlier * traffic) if earlier else None,
        lower=odds(latest, earlier) / traffic if latest else 0.0,
        upper=1 / odds(earlier, latest) / traffic if earlier else None,
        p_value=float(betainc(latest, earlier + 1, unchanged)) if latest else 1.0,
        step_4=test.outcome,
    )
