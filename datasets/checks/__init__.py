"""Checks on values rather than on their spelling, whether they came from a file or a form."""

from collections.abc import Iterable

from datasets.figures import Datum
from datasets.findings import Finding, Severity
from datasets.readers import Reading


def check(reading: Reading, history: Iterable[Datum] = ()) -> list[Finding]:
    """`history` is what is already accepted: it gives context and is never itself reported on."""
    return [
        Finding(Severity.ERROR, "negative", "A figure is negative.", reading.place_of(datum))
        for datum in reading.data
        if datum.value < 0
    ]
