"""Seeded random counts, and the tally of what they led to."""

from dataclasses import dataclass
from fractions import Fraction
from math import sqrt

import numpy as np

from assessments.foresight.cases import Case
from assessments.foresight.cases import Unworkable as Unworkable
from assessments.foresight.results import MOST_TRIALS, Chances
from assessments.foresight.vectorised import VERDICTS, Codes, Counts
from assessments.method.observations import BILLION
from datasets.formatting import in_sentence, number

MOST_COUNTED = 10**12
"""Of casualties or accidents in a year. Far more would overflow the arrays."""


@dataclass(frozen=True, slots=True)
class Sampler:
    generator: np.random.Generator
    trials: int

    @classmethod
    def of(cls, case: Case, trials: int, seed: int) -> "Sampler":
        """Each case has its own stream, so its result does not depend on the rest of the run."""
        _check_size(case)
        name = f"{case.year} {case.state.code} {case.category}".encode()
        return cls(np.random.default_rng([seed, *name]), trials)

    def poisson(self, mean: Fraction | float) -> Counts:
        """Draws how often each count occurs, and shuffles: four times as fast as count by count."""
        from scipy.special import pdtr

        mean = float(mean)
        reach = 10 * sqrt(mean) + 20  # The chance of a count beyond is below a float's precision.
        if reach > self.trials / 20:
            return self.generator.poisson(mean, self.trials)
        counts = np.arange(max(0, int(mean - reach)), int(mean + reach))
        chances = np.diff(pdtr(counts, mean), prepend=0).clip(min=0)
        drawn = np.repeat(counts, self.generator.multinomial(self.trials, chances))
        self.generator.shuffle(drawn)
        return drawn

    def tenths(self, killed: Fraction | float, seriously_injured: Fraction | float) -> Counts:
        """A year's FWSI in tenths, from the mean number of each kind of casualty."""
        return 10 * self.poisson(killed) + self.poisson(seriously_injured)


def tally(verdicts: Codes) -> Chances:
    counts = np.bincount(verdicts, minlength=len(VERDICTS))
    return Chances(dict(zip(VERDICTS, counts.tolist(), strict=True)))


def check_settings(trials: int, seed: int) -> None:
    if not 1 <= trials <= MOST_TRIALS:
        raise Unworkable(f"The number of trials must be between 1 and {number(MOST_TRIALS)}.")
    if seed < 0:
        raise Unworkable("The seed must be 0 or more.")


def _check_size(case: Case) -> None:
    amounts = [case.accident_test.expected or Fraction()]
    for limit in case.limits(case.year):
        for each in case.observations[limit.indicator].values():
            amounts.append(limit.tolerated * (each.scaling_base or 0) / BILLION)
            amounts.append(each.casualties.fwsi if each.casualties else Fraction())
    if max(amounts) > MOST_COUNTED:
        raise Unworkable(
            f"For {case.state.name}, {in_sentence(case.category.label)}, the figures or the limit "
            f"come to more than {number(MOST_COUNTED)} casualties or accidents a year. Check the "
            "units of the traffic figures and of the reference value."
        )
