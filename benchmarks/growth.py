"""How time and memory grow with ten times the states, and so ten times the rows."""

from collections.abc import Iterator

from benchmarks.bench import Bench
from benchmarks.table import Row, ratio_row
from benchmarks.workload import synthetic

TIMES = 10


def rows(bench: Bench) -> Iterator[Row]:
    costs = bench.inside(bench.empty_site(), "stages:costs", synthetic(1), synthetic(TIMES))
    for stage, (small, large) in costs.items():
        work, growth = f"{stage}, {TIMES}× the states and rows", large.megabytes / small.megabytes
        yield ratio_row(f"{work}: time", large.seconds, small.seconds, "the usual", most=12)
        measured = f"{large.megabytes:.1f} MB: {growth:.2f}× the usual ({small.megabytes:.1f} MB)"
        yield Row(f"{work}: memory", measured, f"at most {TIMES}×", growth <= TIMES)
