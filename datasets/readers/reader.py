"""From a file's bytes to a reading. So far it takes clean CSV only."""

import csv
from collections.abc import Callable
from datetime import date
from decimal import Decimal

from datasets import figures as f
from datasets.findings import Finding, Place, Severity
from datasets.readers.merging import Merger
from datasets.readers.options import Options
from datasets.readers.reading import Reading, Value

_DEFAULTS = Options()


def read(
    content: bytes,
    name: str,
    options: Options = _DEFAULTS,
    progress: Callable[[float], None] | None = None,
) -> Reading:
    merger = Merger()
    findings = merger.reading.findings
    for line, row in enumerate(csv.DictReader(content.decode(errors="replace").splitlines()), 2):
        place = Place(name, row=line)
        try:
            findings += filter(None, [merger.add(value, place) for value in _values(row)])
        except (ValueError, KeyError, ArithmeticError, TypeError):
            findings.append(Finding(Severity.ERROR, "unreadable", "Unreadable row.", place))
    return merger.reading


def _values(row: dict[str, str]) -> list[Value]:
    state = row["state"]
    if "indicator" in row:
        value = Decimal(row["per_billion"]) if row["per_billion"] else None
        base = int(row["base_from"]), int(row["base_to"])
        status = f.ValueStatus(row.get("status") or "given")
        return [f.ReferenceValue(state, f.Indicator(row["indicator"]), value, *base, status)]
    if "category" in row:
        day = date.fromisoformat(row["date"]) if len(row["date"]) > 4 else None
        hurt = f.Casualties(int(row["killed"]), int(row["seriously_injured"]))
        return [f.Accident(state, int(row["date"][:4]), day, {f.Category(row["category"]): hurt})]
    year = int(row["year"])
    return [f.Datum(state, year, x, Decimal(row[x])) for x in f.Figure if row.get(x)]
