"""From figures to observations (Appendix 1), and on to their weighted average."""

from collections.abc import Mapping, Sequence

from assessments.explanation.phrases import MISSING, WITHHELD
from assessments.method.observations import SCALING_FIGURES, Observation, Series
from assessments.reports.workbook.average import EXPLANATION, Working
from assessments.reports.workbook.figures import casualty_columns, is_withheld
from assessments.reports.workbook.formulas import numbered, says, text, value_or, when, why_not
from assessments.reports.workbook.tables import (
    INDICATOR,
    STATE,
    YEAR,
    Column,
    Formula,
    Kind,
    Row,
    Table,
    span,
)
from datasets.figures import Indicator


def series_columns(average: str) -> dict[str, Column]:
    return {
        "indicator": INDICATOR,
        "year": YEAR,
        "killed": Column("Killed", Kind.COUNT, 9),
        "injured": Column("Seriously injured", Kind.COUNT, 10),
        "fwsi": Column("FWSI", Kind.FWSI, 9),
        "base": Column("Scaling base", Kind.AMOUNT, 16),
        "observation": Column("Observation, per billion", Kind.RISK, 13),
        "mean": Column("Mean", Kind.RISK, 11),
        "distance": Column("Distance", Kind.RISK, 11),
        "weight": Column("Weight", Kind.RISK, 13),
        "average": Column(f"{average}, per billion", Kind.RISK, result=True),
    }


def observations_table(
    figures: Table, series: Mapping[tuple[str, Indicator], Series], average: str
) -> Table:
    """A block for each state's code and indicator, with a row for each year."""
    table = Table(
        "Observations",
        "Each year’s risk, and the weighted average of the years",
        "The scaling base is the indicator’s kind of kilometres; for 3.2 it is train-km × level "
        f"crossings ÷ track-km. {EXPLANATION}",
        {"state": STATE, **series_columns(average)},
    )
    for key, own in series.items():
        state, indicator = key
        for reported, observation in zip(figures.block(state), own.observations, strict=True):
            row = table.add(key, state=reported.cached("state"), indicator=numbered(indicator))
            killed, injured = casualty_columns(indicator.category)
            row.put(
                killed=_count(reported, killed),
                injured=_count(reported, injured),
                base=_scaling_base(reported, indicator, observation),
            )
        secret = any(is_withheld(row, SCALING_FIGURES[indicator]) for row in figures.block(state))
        finish_series(table.block(key), own, secret)
    return table


def finish_series(rows: Sequence[Row], series: Series, secret: bool) -> None:
    """All that follows from casualties and scaling bases. `secret`: a base may be withheld."""
    for row, observation in zip(rows, series.observations, strict=True):
        _observe(row, observation, secret)
    shown = [row.cached("observation") for row in rows]
    observations, last = span(rows, "observation"), rows[-1]
    working = Working(
        average=None if WITHHELD in shown else series.average,
        lacking=MISSING if MISSING in shown else WITHHELD,
        observations=observations,
        mean_cell=last.mean,
    )
    distances = working.distances([row.observation for row in rows])
    weights = working.weights([row.distance for row in rows])
    for row, distance, weight in zip(rows, distances, weights, strict=True):
        row.put(distance=distance, weight=weight)
    last.put(
        mean=working.mean(len(rows), why_not(observations, secret)),
        average=working.result(span(rows, "weight")),
    )


def scaled(figures: Sequence[str]) -> str:
    """One figure is its own scaling base. Of three, the last divides the product of the others."""
    return figures[0] if len(figures) == 1 else "{}*{}/{}".format(*figures)


def _count(reported: Row, column: str) -> Formula:
    cell, value = reported[column], reported.cached(column)
    return Formula(
        when(f"ISNUMBER({cell})", cell, text(MISSING)), MISSING if value == "" else value
    )


def _scaling_base(reported: Row, indicator: Indicator, observation: Observation) -> Formula:
    figures = SCALING_FIGURES[indicator]
    cells = [reported[figure] for figure in figures]
    lacking, value = text(MISSING), value_or(observation.scaling_base, MISSING)
    if is_withheld(reported, figures):
        there = _all([f"OR(N({cell})>0,{says(cell, WITHHELD)})" for cell in cells])
        lacking = when(there, text(WITHHELD), text(MISSING))
        value = WITHHELD if all(reported.cached(figure) for figure in figures) else MISSING
    return Formula(when(_all([f"N({cell})>0" for cell in cells]), scaled(cells), lacking), value)


def _all(conditions: Sequence[str]) -> str:
    return conditions[0] if len(conditions) == 1 else f"AND({','.join(conditions)})"


def _observe(row: Row, observation: Observation, secret: bool) -> None:
    casualties, parts = observation.casualties, span([row], "fwsi", "base")
    counted = f"COUNT({span([row], 'killed', 'injured')})=2"
    fwsi = when(counted, f"{row.killed}+{row.injured}/10", text(MISSING))
    risk = when(f"COUNT({parts})=2", f"{row.fwsi}*10^9/{row.base}", why_not(parts, secret))
    withheld = casualties and row.cached("base") == WITHHELD
    row.put(
        year=observation.year,
        fwsi=Formula(fwsi, casualties.fwsi if casualties else MISSING),
        observation=Formula(
            risk, WITHHELD if withheld else value_or(observation.per_billion, MISSING)
        ),
    )
