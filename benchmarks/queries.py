"""Whether pages ask the database more often as states and years are added."""

from collections.abc import Iterator

from benchmarks.bench import Bench
from benchmarks.table import Row
from benchmarks.workload import synthetic


def rows(bench: Bench) -> Iterator[Row]:
    few, many = (
        bench.inside(bench.empty_site(), "counting:queries", synthetic(copies), years)
        for copies, years in ((1, 1), (10, 2))
    )
    measured = ", ".join(f"{page.lower()} {few[page]} → {many[page]}" for page in few)
    holds = all(many[page] <= few[page] for page in few)
    yield Row("Queries, at 10× the states and twice the years", measured, "no more", holds)
