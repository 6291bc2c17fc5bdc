"""How a case's casualties and traffic become its moving weighted average, year by year."""

from collections.abc import Iterator

from assessments.explanation.phrases import (
    MISSING,
    mwa_text,
    observation_text,
    scaling_base,
    traffic_text,
    weight_text,
)
from assessments.method.observations import Series
from assessments.method.results import Result
from assessments.reports.charts import digits_for
from assessments.reports.content.blocks import Cell, Column, Row, Table, Tone, table
from assessments.reports.content.wording import NOTHING, value_cell
from datasets.formatting import number, risk


def working(result: Result) -> Table:
    """A category's indicators share their casualties, and so their table."""
    first = result.comparisons[0]
    columns = (
        Column("Year", 24),
        *(Column(str(each.year), 14.5, numeric=True) for each in first.series.observations),
        Column("Average", 14, numeric=True),
    )
    caption = f"{result.state.name}: working of the MWA"
    rows = [*_as_reported(result), *_without_accident(result)]
    return table(caption, columns, rows, dense=True, keep_whole=True)


def _as_reported(result: Result) -> Iterator[Row]:
    series = result.comparisons[0].series
    casualties = [each.casualties for each in series.observations]
    yield ["Killed", *(number(each.killed) if each else NOTHING for each in casualties), ""]
    injured = (number(each.seriously_injured) if each else NOTHING for each in casualties)
    yield ["Seriously injured", *injured, ""]
    yield _fwsi("FWSI", series)
    for each in result.comparisons:
        traffic = (value_cell(traffic_text(year)) for year in each.series.observations)
        yield [scaling_base(each.indicator).capitalize(), *traffic, ""]
        yield from _averaging(f"Indicator {each.indicator}", each.series, digits_for(each))


def _without_accident(result: Result) -> Iterator[Row]:
    if reduced := result.comparisons[0].without_accident:
        yield _fwsi("FWSI without the accident", reduced)
    for each in result.comparisons:
        if reduced := each.without_accident:
            name = f"Indicator {each.indicator} without it"
            yield from _averaging(name, reduced, digits_for(each))


def _fwsi(name: str, series: Series) -> Row:
    casualties = (each.casualties for each in series.observations)
    return [
        name,
        *(value_cell(number(each.fwsi) if each else MISSING) for each in casualties),
        "",
    ]


def _averaging(title: str, series: Series, digits: int) -> Iterator[Row]:
    name, average = Cell(title, Tone.STRONG), series.average
    observed = (value_cell(observation_text(o, digits), Tone.STRONG) for o in series.observations)
    mwa = f"MWA {mwa_text(series, digits)}"
    if average is None:
        yield [name, *observed, Cell(mwa, Tone.QUIET)]
        return
    yield [name, *observed, Cell(mwa, Tone.STRONG)]
    yield ["Distance from the mean", *map(risk, average.distances), f"mean {risk(average.mean)}"]
    yield ["Weight in the MWA", *map(weight_text, average.shares), ""]
