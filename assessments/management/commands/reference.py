from argparse import ArgumentParser
from collections import Counter
from pathlib import Path
from typing import Any

from assessments.management import uses
from assessments.management.inputs import year_from
from assessments.method.periods import base_years
from assessments.method.reference import Calculation, above_cst, calculate
from datasets.exports import reference_csv
from datasets.figures import Indicator, ReferenceValue, ValueStatus
from datasets.formatting import counted, listed, risk, years
from datasets.management.files import FileCommand
from datasets.readers import Kind
from datasets.states import UNION, built_in, states_around

_INSTEAD = {ValueStatus.NEEDS_ESTIMATE: "estimate", ValueStatus.MISSING_DATA: "missing"}


class Command(FileCommand):
    help = "Calculate national reference values and common safety targets. Needs no database."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        add = parser.add_argument
        add("--year", required=True, type=year_from(1900), help="in which the set is calculated")
        add("--format", choices=["table", "csv"], default="table")
        add("--output", type=Path, metavar="FILE", help="instead of standard output")

    def handle(self, *args: Any, year: int, format: str, **options: Any) -> None:
        reading = self.read_files(options["files"], options, Kind.FIGURES)
        data = self.checked(reading, uses=uses.by_reference_values(base_years(year))).data
        self.warn_if_none_in(base_years(year), data)
        calculation = calculate(data, states_around({datum.state for datum in data}), year)
        values = calculation.values()
        content = reference_csv(values) if format == "csv" else self.text(calculation, values)
        self.emit(content, options["output"])

    def text(self, calculation: Calculation, values: list[ReferenceValue]) -> str:
        rows: dict[str, list[str]] = {}
        for value in values:
            rows.setdefault(value.state, []).append(_cell(value))
        header = ["State", *Indicator]
        table = self.table(
            header,
            ([_name(code), *cells] for code, cells in rows.items()),
            title=f"Reference values of {calculation.year}, on the figures of "
            f"{years(base_years(calculation.year))} (FWSI per billion)",
            right=header[1:],
        )
        legend = [f"{indicator:<4}{indicator.label}" for indicator in Indicator]
        return "\n".join([table, *legend, "", *_notes(calculation, values), ""])


def _cell(value: ReferenceValue) -> str:
    if value.per_billion is None:
        return _INSTEAD[value.status]
    return ("*" if value.status is ValueStatus.PROVISIONAL else "") + risk(value.per_billion)


def _name(code: str) -> str:
    state = None if code == UNION else built_in(code)
    return f"{state.name} ({code})" if state else "Common safety target (CST)"


def _notes(calculation: Calculation, values: list[ReferenceValue]) -> list[str]:
    counts = Counter(nrv.status for nrv in calculation.nrvs)
    estimates, missing = (counted(counts[status], "value") for status in _INSTEAD)
    notes = [
        f"estimate ({estimates}): over two base years had no casualties, so the Agency sets it.",
        f"missing ({missing}): a base year lacks a figure.",
        "*: provisional, while a member state still lacks its value.",
    ]
    notes += [
        f"Left out of the European average of {cst.indicator}: {listed(cst.pool.left_out)}."
        for cst in calculation.csts
        if cst.pool.states and cst.pool.left_out
    ]
    if above := [f"{value.state} ({value.indicator})" for value, _ in above_cst(values)]:
        notes.append(f"Above the CST (Article 4(3)): {listed(above)}.")
    return notes
