"""One client's wait for the API and for pages, from `railcst serve`."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from itertools import chain, count, pairwise

from benchmarks.bench import Bench
from benchmarks.client import GZIP, Client, Tour
from benchmarks.table import Row, ratio_row
from benchmarks.timing import medians

SIGN_IN = "/account/login/"


def api(bench: Bench) -> Iterator[Row]:
    with _served(bench) as (client, tour):
        ways = {"uncompressed": {}, "gzip": GZIP}
        acts = {way: partial(client.seconds, tour.results, ways[way]) for way in ways}
        seconds = medians({"health": partial(client.seconds, "/healthz"), **acts}, rounds=500)
    for way in ways:
        work = f"A published year's results from the API, {way}"
        yield ratio_row(work, seconds[way], seconds["health"], "`/healthz`", most=3)


def pages(bench: Bench) -> Iterator[Row]:
    with _served(bench) as (client, tour):
        texts, waiting = pairwise(chain([""], count())), iter(tour.waiting)

        def comment() -> None:
            seen, commentary = next(texts)
            client.post(tour.commentary, tour, seen=seen, commentary=commentary)

        def accept() -> None:
            client.post(f"{next(waiting)}accept/", tour)

        writes = {
            "": (lambda: None, 50),
            ", just after a write": (comment, 9),
            ", just after new figures": (accept, len(tour.waiting) // len(tour.pages) - 1),
        }
        for when, (write, rounds) in writes.items():
            acts = {
                name: partial(_after, write, partial(client.seconds, path, tour.as_officer))
                for name, path in tour.pages.items()
            }
            seconds = medians({SIGN_IN: partial(client.seconds, SIGN_IN), **acts}, rounds)
            for name in tour.pages:
                work = f"{name} page{when}"
                yield ratio_row(work, seconds[name], seconds[SIGN_IN], "sign-in", most=10)


def _after(write: Callable[[], object], measure: Callable[[], float]) -> float:
    write()
    return measure()


@contextmanager
def _served(bench: Bench) -> Iterator[tuple[Client, Tour]]:
    site, tour = bench.filled_site()
    with site, closing(Client(site.url)) as client:
        site.start()
        yield client, tour
