"""Many clients at once on the production stack, each asking again as soon as it is answered."""

from collections.abc import Iterator
from contextlib import closing
from functools import partial
from http.client import HTTPException
from itertools import cycle, islice
from statistics import quantiles
from time import monotonic

from benchmarks.bench import RATE_LIMIT, Bench
from benchmarks.client import GZIP, Client, Tour
from benchmarks.table import Row, duration
from tests.production.stack import Stack, can_start
from tests.production.visitor import at_once

CLIENTS = 50


def rows(bench: Bench) -> Iterator[Row]:
    seconds = bench.crowd_seconds
    work, target = f"{CLIENTS} clients for {seconds} s on the production stack", "no errors"
    if not can_start():
        yield Row(work, "needs PostgreSQL and Redis", target)
        return
    with Stack(**RATE_LIMIT) as stack:
        tour = bench.inside(stack, "filling:fill", bench.workload)
        until = monotonic() + seconds
        visits = at_once(*(partial(_visit, stack.url, tour, n, until) for n in range(CLIENTS)))
    waits = [wait for visit in visits for wait in visit if wait is not None]
    errors, centiles = sum(map(len, visits)) - len(waits), quantiles(waits, n=100)
    measured = (
        f"{errors} errors in {errors + len(waits)} requests; "
        f"p50 {duration(centiles[49])}, p95 {duration(centiles[94])}"
    )
    yield Row(work, measured, target, errors == 0)


def _visit(url: str, tour: Tour, number: int, until: float) -> list[float | None]:
    """The seconds that each request took, or None where it failed."""
    round_trip = [(tour.results, GZIP), *((path, tour.as_officer) for path in tour.pages.values())]
    requests, waits = islice(cycle(round_trip), number, None), []
    with closing(Client(url)) as client:
        while monotonic() < until:
            try:
                waits.append(client.seconds(*next(requests)))
            except (HTTPException, OSError):
                waits.append(None)
                client.close()  # The next request connects afresh.
    return waits
