"""The FWSI in the latest year at which steps 1 and 2 stop passing.

The average is not monotonic, so every tenth is tried from zero up. The scan always ends: as the
latest of n observations grows, the average tends to a fixed share of it, 1 ÷ ((n − 1)² + 1).
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from assessments.foresight.cases import Case
from assessments.foresight.vectorised import PASSED, Counts, Gauge, steps_1_and_2
from assessments.method.average import LEAST_DISTANCE
from assessments.method.compliance import Compliance
from assessments.method.verdicts import Outcome

BLOCK = 2048
"""The tenths that are tried at once."""


def first_not_passing(
    case: Case, gauges: Sequence[Gauge], earlier: Sequence[int]
) -> tuple[int, Compliance]:
    """In tenths, with the exact method's working there. `earlier` has the other years' tenths."""
    exact = ((tenths, _exactly(case, tenths)) for tenths in _not_passing(gauges, earlier))
    return next(each for each in exact if each[1].outcome is not Outcome.PASSED)


def windows(earlier: Sequence[int], latest: Counts) -> Counts:
    """A column for each value of the latest year, below the same earlier years."""
    return np.vstack([*(np.full(len(latest), tenths) for tenths in earlier), latest])


def _exactly(case: Case, tenths: int) -> Compliance:
    killed, injured = divmod(tenths, 10)
    category = case.category
    tried = case.with_latest({category.killed: killed, category.seriously_injured: injured})
    return tried.assessor.compliance(case.state.code, category, case.year)


def _not_passing(gauges: Sequence[Gauge], earlier: Sequence[int]) -> Iterator[int]:
    """Scans block by block, and strides over longer stretches that are proven to pass."""
    start, stride = 0, BLOCK
    while True:
        if stride == BLOCK:
            tried = np.arange(start, start + stride)
            yield from tried[steps_1_and_2(gauges, windows(earlier, tried)) != PASSED].tolist()
        elif not any(_all_pass(gauge, earlier, start, start + stride) for gauge in gauges):
            stride //= 2
            continue
        start, stride = start + stride, 2 * stride


def _all_pass(gauge: Gauge, earlier: Sequence[int], first: int, last: int) -> bool:
    """Whether every value from `first` to `last` is sure to pass. False proves nothing.

    The average is within the tolerance T if Σ (observation − T) ÷ distance ≤ 0, and so certainly
    if that holds with each term at the most that it can be.
    """
    if (unit := gauge.units[-1]) and unit * last <= gauge.limit.value:
        return True
    if not gauge.complete:
        return False
    low, high = gauge.risks([*earlier, first]), gauge.risks([*earlier, last])
    low_mean, high_mean = (sum(each, Fraction()) / len(each) for each in (low, high))
    total = Fraction()
    for least, most in zip(low, high, strict=True):
        ends = (least - low_mean, most - high_mean)
        nearest = max(min(ends), -max(ends), LEAST_DISTANCE * low_mean)
        farthest = max(max(ends), -min(ends), LEAST_DISTANCE * high_mean)
        excess = most - gauge.limit.tolerated
        total += excess / (nearest if excess > 0 else farthest)
    return total <= 0
