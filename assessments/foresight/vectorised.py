"""The four steps for many trials at once, without an exclusion.

FWSI is counted in whole tenths, with a row for each year and a column for each trial. Floats decide
only where they cannot be wrong. An average near its threshold goes to the exact method.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import floor

import numpy as np
from numpy.typing import NDArray

from assessments.method.average import LEAST_DISTANCE, weighted_average
from assessments.method.limits import Limit
from assessments.method.observations import BILLION
from assessments.method.verdicts import Outcome, Verdict, VerdictRule

Counts = NDArray[np.int64]
Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Codes = NDArray[np.int8]
"""Positions in `OUTCOMES` or in `VERDICTS`."""

OUTCOMES = (Outcome.PASSED, Outcome.UNKNOWN, Outcome.FAILED)
"""From best to worst."""

PASSED, UNKNOWN, FAILED = range(3)
VERDICTS = tuple(Verdict)

BATCH = 4096
"""So many trials fit into the processor's cache."""

NEAR = 1e-10
"""No distance is under 1% of the mean, so the relative error of an average stays below 1e-13."""


@dataclass(frozen=True, slots=True)
class Gauge:
    """One indicator's limit, and the risk that a tenth of an FWSI makes in each year of a window.

    That is None in a year whose observation is missing.
    """

    limit: Limit
    units: tuple[Fraction | None, ...]

    @classmethod
    def of(cls, limit: Limit, bases: Iterable[Fraction | None]) -> "Gauge":
        return cls(limit, tuple(base and BILLION / (10 * base) for base in bases))

    @property
    def complete(self) -> bool:
        return all(self.units)

    def passes(self, tenths: Counts) -> Mask:
        latest = self.units[-1]
        passed: Mask = tenths[-1] <= (floor(self.limit.value / latest) if latest else -1)
        rest = np.flatnonzero(~passed) if self.complete else np.arange(0)
        for start in range(0, len(rest), BATCH):
            batch = rest[start : start + BATCH]
            passed[batch] = self._within_tolerance(tenths.take(batch, axis=1))
        return passed

    def risks(self, tenths: Iterable[int]) -> list[Fraction]:
        """The observations that are not missing, exactly."""
        return [unit * int(count) for unit, count in zip(self.units, tenths, strict=True) if unit]

    def _within_tolerance(self, tenths: Counts) -> Mask:
        tolerated = self.limit.tolerated
        mwa = averages(tenths * np.array(self.units, dtype=float)[:, None])
        within = mwa <= float(tolerated)
        near = np.abs(mwa - float(tolerated)) <= NEAR * float(tolerated)
        if near.any():
            ties, positions = np.unique(tenths[:, near], axis=1, return_inverse=True)
            exact = [weighted_average(self.risks(tie)).value <= tolerated for tie in ties.T]
            within[near] = np.array(exact)[positions.ravel()]
        return within


def averages(observations: Floats) -> Floats:
    """The weighted average of each column (3.3.1)."""
    mean = observations.mean(axis=0)
    weights = observations - mean
    np.abs(weights, out=weights)
    np.maximum(weights, np.where(mean > 0, float(LEAST_DISTANCE) * mean, 1), out=weights)
    np.reciprocal(weights, out=weights)
    result: Floats = np.einsum("yt,yt->t", weights, observations) / weights.sum(axis=0)
    return result


def steps_1_and_2(gauges: Sequence[Gauge], tenths: Counts) -> Codes:
    passed = np.zeros(tenths.shape[1], dtype=bool)
    for gauge in gauges:
        passed |= gauge.passes(tenths)
    decided = gauges and all(gauge.complete for gauge in gauges)
    return np.where(passed, np.int8(PASSED), np.int8(FAILED if decided else UNKNOWN))


def step_4(earlier: Counts, latest: Counts, traffic_ratio: Fraction, confidence: Decimal) -> Codes:
    """`traffic_ratio` is the latest year's train-km over that of the earlier years together."""
    counts, positions = np.unique(earlier, return_inverse=True)
    bounds = _poisson_bounds(counts.astype(float) * float(traffic_ratio), float(confidence))
    return np.where(latest <= bounds[positions], np.int8(PASSED), np.int8(FAILED))


def verdicts(table: Iterable[VerdictRule], first: Codes, third: Codes, fourth: Codes) -> Codes:
    """`third` and `fourth` are only for the trials that failed steps 1 and 2, in their order."""
    lookup = np.empty((len(OUTCOMES), len(OUTCOMES)), dtype=np.int8)
    for rule in table:
        cell = OUTCOMES.index(rule.step_3), OUTCOMES.index(rule.step_4)
        lookup[cell] = VERDICTS.index(rule.verdict)
    found = np.full(len(first), VERDICTS.index(Verdict.ACCEPTABLE), dtype=np.int8)
    found[first == UNKNOWN] = VERDICTS.index(Verdict.NOT_ASSESSABLE)
    found[first == FAILED] = lookup[third, fourth]
    return found


def always(outcome: Outcome, trials: int) -> Codes:
    return np.full(trials, OUTCOMES.index(outcome), dtype=np.int8)


def _poisson_bounds(means: Floats, confidence: float) -> Counts:
    from scipy.special import pdtr

    low, high = np.zeros(len(means), dtype=np.int64), 2 * means.astype(np.int64) + 100
    while (low < high).any():
        middle = (low + high) // 2
        enough = pdtr(middle, means) >= confidence
        low, high = np.where(enough, low, middle + 1), np.where(enough, middle, high)
    return low
