"""Reading, assessing and loading, without the start of a process, which would hide growth."""

import gc
import tracemalloc
from collections.abc import Callable
from functools import partial

from django.db import transaction

from accounts.database import bring_up_to_date
from accounts.roles import Role
from assessments.demo.cast import account
from assessments.method.assessment import assess
from benchmarks.timing import Cost, medians, timed
from benchmarks.workload import Workload
from datasets.actions.loading import add_states, load_reading
from datasets.checks import check
from datasets.readers import Options, Reading, read

ROUNDS = 3


def costs(*workloads: Workload) -> dict[str, list[Cost]]:
    bring_up_to_date()
    gc.freeze()  # The large workload is in memory all along, and must not slow the small one.
    stages = {"Read and check": _read, "Assess": _assess, "Load": _load}
    return {name: _costs(stage, workloads) for name, stage in stages.items()}


def _costs(stage: Callable[[Workload], None], workloads: tuple[Workload, ...]) -> list[Cost]:
    seconds = medians({each.source: partial(timed, stage, each) for each in workloads}, ROUNDS)
    return [Cost(seconds[each.source], _megabytes(stage, each)) for each in workloads]


def _megabytes(stage: Callable[[Workload], None], workload: Workload) -> float:
    gc.collect()  # This empties Python's lists of spare objects, whose reuse would go uncounted.
    tracemalloc.start()
    stage(workload)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def _read(workload: Workload) -> None:
    reading = read(workload.csv, "figures.csv", Options(states=workload.states))
    check(reading)
    if len(reading.data) != len(workload.data):
        raise AssertionError(f"Not all figures were read: {reading.findings[:3]}")


def _assess(workload: Workload) -> None:
    assess(workload.inputs())


@transaction.atomic
def _load(workload: Workload) -> None:
    officer = account(Role.OFFICER)
    add_states(actor=officer, states=workload.states)
    load_reading(actor=officer, reading=Reading(data=list(workload.data)), reason="Benchmark.")
    transaction.set_rollback(True)
