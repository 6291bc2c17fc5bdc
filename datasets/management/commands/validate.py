from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from datasets import formatting
from datasets.exports import figures_csv, reference_csv, to_csv
from datasets.figures import Accident, Category, Datum, Figures, ReferenceValue
from datasets.management.files import FileCommand
from datasets.readers import Reading
from datasets.sources import Disagreement, disagreements_in


class Command(FileCommand):
    help = "Check files of figures, reference values or accidents, and show what was understood."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--format", choices=["table", "csv"], default="table")
        parser.add_argument("--output", type=Path, metavar="FILE")

    def handle(self, *args: Any, **options: Any) -> None:
        reading = self.checked(self.read_files(options["files"], options))
        parts = _csv(reading) if options["format"] == "csv" else self._tables(reading)
        self.emit("\n".join(parts), options["output"])

    def _tables(self, reading: Reading) -> Iterator[str]:
        if reading.data:
            header = ["State", "Years", "Figures", "Source"]
            yield self.table(header, _coverage(reading.data), title="Figures", right=["Figures"])
        if differing := disagreements_in(reading.data):
            header, rows = ["State", "Year", "Figure", "NSA", "Eurostat"], map(_both, differing)
            yield self.table(header, rows, title="Where the sources disagree", right=header[3:])
        if reading.reference:
            header = ["State", "Indicator", "Per billion", "Base years", "Status"]
            values = map(_reference_row, reading.reference)
            yield self.table(header, values, title="Reference values", right=["Per billion"])
        if reading.accidents:
            header = ["State", "Category", "Date", "Killed", "Seriously injured"]
            tolls = (row[:5] for row in _accident_rows(reading.accidents, labelled=True))
            yield self.table(header, tolls, title="Accidents", right=header[3:])
        yield "No errors found.\n"


def _csv(reading: Reading) -> Iterator[str]:
    if reading.data:
        yield figures_csv(Figures(reading.data))
    if reading.reference:
        yield reference_csv(sorted(reading.reference, key=lambda v: (v.state, v.indicator)))
    if reading.accidents:
        header = ["state", "category", "date", "killed", "seriously_injured", "description"]
        if any(accident.place or accident.type for accident in reading.accidents):
            header += ["place", "type"]
        yield to_csv(header, (row[: len(header)] for row in _accident_rows(reading.accidents)))


def _coverage(data: Iterable[Datum]) -> Iterator[list[object]]:
    by_state = defaultdict(list)
    for datum in data:
        by_state[datum.state].append(datum)
    for state, own in sorted(by_state.items()):
        years = formatting.years(datum.year for datum in own)
        sources = formatting.listed(sorted({datum.source.label for datum in own}))
        yield [state, years, formatting.number(len(own)), sources]


def _both(pair: Disagreement) -> list[object]:
    values = (formatting.number(datum.value) for datum in (pair.nsa, pair.eurostat))
    return [pair.nsa.state, pair.nsa.year, pair.nsa.figure.label, *values]


def _reference_row(value: ReferenceValue) -> list[object]:
    amount = "none" if value.per_billion is None else formatting.number(value.per_billion)
    indicator = f"{value.indicator} {value.indicator.label}"
    return [value.state, indicator, amount, formatting.years(value.base_years), value.status.label]


def _accident_rows(accidents: Iterable[Accident], labelled: bool = False) -> Iterator[list[object]]:
    """One row for each category that an accident speaks of."""
    for accident in accidents:
        for category in Category:
            if casualties := accident.casualties_in(category):
                yield [
                    accident.state,
                    category.label if labelled else category,
                    accident.day or accident.year,
                    casualties.killed,
                    casualties.seriously_injured,
                    accident.description,
                    accident.place,
                    accident.type,
                ]
