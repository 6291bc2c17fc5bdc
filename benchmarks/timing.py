"""Fair timing on a machine whose speed drifts: what is compared takes turns."""

import sys
from collections.abc import Callable, Mapping, Sequence
from statistics import median
from time import perf_counter
from typing import NamedTuple, TypeVar

from tests.production.stack import run

T = TypeVar("T")

# A child inherits its parent's peak memory, so a small process stands in between.
_WATCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def in_turns(acts: Mapping[str, Callable[[], T]], rounds: int) -> dict[str, list[T]]:
    """What each act returned in each round, after one more round that warms up."""
    results = [{name: act() for name, act in acts.items()} for _ in range(rounds + 1)][1:]
    return {name: [each[name] for each in results] for name in acts}


def medians(acts: Mapping[str, Callable[[], float]], rounds: int) -> dict[str, float]:
    return {name: median(values) for name, values in in_turns(acts, rounds).items()}


def timed(act: Callable[..., object], *arguments: object) -> float:
    start = perf_counter()
    act(*arguments)
    return perf_counter() - start


def whole_process(command: Sequence[object], **options: object) -> Cost:
    seconds, peak = run([sys.executable, "-IS", "-c", _WATCHER, *command], **options).split()
    return Cost(float(seconds), int(peak) * (1 if sys.platform == "darwin" else 1024) / 1e6)
