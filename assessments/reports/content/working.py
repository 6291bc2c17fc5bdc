"""How a case's casualties and traffic become its moving weighted average."""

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
from assessments.reports.charts import digits_for
from assessments.reports.content.blocks import Cell, Column, Row, Table, Tone, table
from assessments.reports.content.wording import NOTHING, value_cell
from datasets.figures import Indicator
from datasets.formatting import number, percent, risk, significant


def working(state: str, comparison: Comparison) -> Iterator[Table]:
    indicator, digits = comparison.indicator, digits_for(comparison)
    caption = f"{state}: working of the MWA for indicator {indicator}"
    yield _table(caption, indicator, comparison.series, digits)
    if reduced := comparison.without_accident:
        yield _table(f"{caption}, without the accident", indicator, reduced, digits)


def _table(caption: str, indicator: Indicator, series: Series, digits: int) -> Table:
    widths = {
        "Killed": 9,
        "Seriously injured": 16,
        "FWSI": 9,
        scaling_base(indicator).capitalize(): 19,
        "Observation": 14,
        "Distance": 13,
        "Weight": 11,
    }
    columns = (Column(title, width, numeric=True) for title, width in widths.items())
    return table(caption, (Column("Year", 9), *columns), _rows(series, digits), dense=True)


def _rows(series: Series, digits: int) -> Iterator[Row]:
    average = series.average
    for index, each in enumerate(series.observations):
        weighting: Row = (NOTHING, NOTHING)
        if average:
            share = percent(significant(average.shares[index], 3))
            weighting = risk(average.distances[index]), share
        observed = value_cell(observation_text(each, digits))
        yield [str(each.year), *_casualties(each), _traffic(each), observed, *weighting]
    if average:
        yield _result("Mean", risk(average.mean, digits), Tone.PLAIN)
    yield _result("MWA", mwa_text(series, digits), Tone.STRONG)


def _result(name: str, text: str, tone: Tone) -> Row:
    return [Cell(name, tone), "", "", "", "", value_cell(text, tone), "", ""]


def _casualties(observation: Observation) -> Row:
    if (casualties := observation.casualties) is None:
        return [NOTHING, NOTHING, value_cell(MISSING)]
    return map(number, (casualties.killed, casualties.seriously_injured, casualties.fwsi))


def _traffic(observation: Observation) -> Cell:
    if observation.scaling_base is not None:
        return Cell(risk(observation.scaling_base))
    return value_cell(WITHHELD if observation.confidential else MISSING)
