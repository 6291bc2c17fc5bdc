from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from benchmarks.inside.filling import fill
from benchmarks.workload import Workload


def queries(workload: Workload, published_years: int) -> dict[str, int]:
    """For each page, on an officer's second visit."""
    tour, counts = fill(workload, published_years), {}
    client = Client(headers={"Host": "127.0.0.1", **tour.as_officer})
    for page, path in [*tour.pages.items()] * 2:
        with CaptureQueriesContext(connection) as asked:
            if (status := client.get(path).status_code) != 200:
                raise AssertionError(f"{path} answered {status}.")
        counts[page] = len(asked)
    return counts
