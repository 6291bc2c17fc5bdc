"""How a case's casualties and traffic become its moving weighted average, year by year."""

from collections.abc import Iterator

from assessments.explanation.phrases import (
    MISSING,
    WITHHELD,
    mwa_text,
    observation_text,
    scaling_base,
)
from assessments.method.compliance import Comparison
from assessments.method.observations import Observation, Series
from assessments.method.results import Result
from assessments.reports.charts import digits_for
from assessments.reports.content.blocks import Cell, Column, Row, Table, Tone, table
from assessments.reports.content.wording import NOTHING, value_cell
from datasets.formatting import number, percent, risk, significant


def working(result: Result) -> Iterator[Table]:
    """A category's indicators share their casualties, and so their table."""
    first = result.comparisons[0]
    columns = (
        Column("Year", 23),
        *(Column(str(each.year), 14, numeric=True) for each in first.series.observations),
        Column("Average", 14, numeric=True),
    )
    caption = f"{result.state.name}: working of the MWA"
    yield table(caption, columns, _as_reported(result), dense=True, keep_whole=True)
    if first.without_accident:
        rows = _without_accident(result, first.without_accident)
        yield table(f"{caption} without the accident", columns, rows, dense=True)


def _as_reported(result: Result) -> Iterator[Row]:
    series = result.comparisons[0].series
    casualties = [each.casualties for each in series.observations]
    yield ["Killed", *(number(each.killed) if each else NOTHING for each in casualties), ""]
    injured = (number(each.seriously_injured) if each else NOTHING for each in casualties)
    yield ["Seriously injured", *injured, ""]
    yield _fwsi(series)
    for each in result.comparisons:
        traffic = map(_traffic, each.series.observations)
        yield [scaling_base(each.indicator).capitalize(), *traffic, ""]
        yield from _averaging(each, each.series)


def _without_accident(result: Result, reduced: Series) -> Iterator[Row]:
    yield _fwsi(reduced)
    for each in result.comparisons:
        if each.without_accident:
            yield from _averaging(each, each.without_accident)


def _fwsi(series: Series) -> Row:
    casualties = (each.casualties for each in series.observations)
    return [
        "FWSI",
        *(value_cell(number(each.fwsi) if each else MISSING) for each in casualties),
        "",
    ]


def _averaging(comparison: Comparison, series: Series) -> Iterator[Row]:
    digits, average = digits_for(comparison), series.average
    name = Cell(f"Indicator {comparison.indicator}", Tone.STRONG)
    observed = (value_cell(observation_text(o, digits), Tone.STRONG) for o in series.observations)
    mwa = f"MWA {mwa_text(series, digits)}"
    if average is None:
        yield [name, *observed, Cell(mwa, Tone.QUIET)]
        return
    yield [name, *observed, Cell(mwa, Tone.STRONG)]
    yield ["Distance from the mean", *map(risk, average.distances), f"mean {risk(average.mean)}"]
    yield ["Weight in the MWA", *(percent(significant(each, 3)) for each in average.shares), ""]


def _traffic(observation: Observation) -> Cell:
    if observation.scaling_base is not None:
        return Cell(risk(observation.scaling_base))
    return value_cell(WITHHELD if observation.confidential else MISSING)
