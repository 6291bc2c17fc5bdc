"""The weighted average behind both the NRV (2.3.1) and the MWA (3.3.1).

It is not monotonic: a worse year can lower it, and excluding an accident can raise it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

LEAST_DISTANCE = Fraction(1, 100)
"""No observation counts as nearer to the mean than this share of it (2.3.1(c))."""


@dataclass(frozen=True, slots=True)
class WeightedAverage:
    value: Fraction
    mean: Fraction
    distances: tuple[Fraction, ...]
    shares: tuple[Fraction, ...]
    """Each observation's weight, 1 ÷ distance, as a share of all the weights."""


def weighted_average(observations: Sequence[Fraction]) -> WeightedAverage:
    count = len(observations)
    mean = sum(observations, Fraction()) / count
    if mean == 0:  # Reading: the formula would divide by zero.
        return WeightedAverage(mean, mean, (mean,) * count, (Fraction(1, count),) * count)
    distances = tuple(max(abs(each - mean), LEAST_DISTANCE * mean) for each in observations)
    weights = [1 / distance for distance in distances]
    total = sum(weights, Fraction())
    shares = tuple(weight / total for weight in weights)
    weighted = (weight * each for weight, each in zip(weights, observations, strict=True))
    return WeightedAverage(sum(weighted, Fraction()) / total, mean, distances, shares)
