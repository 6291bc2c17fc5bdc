"""A run and its three files, as the jobs that a worker does."""

from collections.abc import Iterator
from statistics import median

from benchmarks.bench import Bench
from benchmarks.table import Row, duration

ROUNDS = 3
MOST_SECONDS = 5


def rows(bench: Bench) -> Iterator[Row]:
    site, _ = bench.filled_site()
    first, *later = bench.inside(site, "jobs:run_and_report", 1 + ROUNDS)
    for which, seconds in (("", median(later)), (", a new worker's first", first)):
        work, target = f"Run, PDF, Word and workbook{which}", f"about {MOST_SECONDS} s"
        yield Row(work, duration(seconds), target, seconds <= MOST_SECONDS)
