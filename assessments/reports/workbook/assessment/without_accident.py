"""The MWA once an accident is left out, and so the outcome of step 2 (3.2.3)."""

from collections.abc import Sequence

from assessments.explanation.phrases import MISSING, WITHHELD
from assessments.method.exclusion import ExclusionStatus
from assessments.method.observations import Series
from assessments.method.periods import window
from assessments.method.results import Result
from assessments.reports.workbook.assessment.limits import TOLERATED
from assessments.reports.workbook.assessment.scope import Scope, case, comparisons
from assessments.reports.workbook.average import Working
from assessments.reports.workbook.formulas import (
    NOT_NEEDED,
    choose,
    numbered,
    one_is_enough,
    says,
    text,
    value_or,
    when,
)
from assessments.reports.workbook.tables import (
    INDICATOR,
    STATE,
    Column,
    Formula,
    Kind,
    Row,
    Table,
    span,
)
from assessments.reports.workbook.withheld import Withheld

EXCLUDED = ExclusionStatus.EXCLUDED.label


def without_accident_table(
    scope: Scope, observations: Table, compliance: Table, exclusion: Table, withheld: Withheld
) -> Table:
    """A block for each case, with a row for each indicator."""
    years = window(scope.year)
    table = Table(
        "Without accident",
        "The MWA without the excluded accident, and the outcome of step 2",
        "Where an accident is excluded, its casualties are taken off its year and the MWA is "
        "calculated again, as on the sheet Observations. Only the MWA is tested again. Risks are "
        "per billion.",
        {
            "state": STATE,
            "indicator": INDICATOR,
            "step_2": Column("Step 2", Kind.WORD, 11, result=True),
            "test": Column("MWA without the accident within the tolerance?", Kind.WORD, 16),
            "tolerated": TOLERATED,
            "mwa": Column("MWA without the accident", Kind.RISK),
            **_yearly("observation", years),
            "mean": Column("Mean", Kind.RISK, 10),
            **_yearly("distance", years),
            **_yearly("weight", years),
        },
    )
    for result in scope.results:
        accident, before = exclusion[case(result)], compliance.block(case(result))
        for (indicator, found), compared in zip(comparisons(result).items(), before, strict=True):
            row = table.add(case(result), state=result.state.name, indicator=numbered(indicator))
            row.put(tolerated=compared.link("tolerated"))
            observed = observations.block((result.state.code, indicator))
            reduced = found.without_accident if found else None
            _observe(row, years, observed, accident, reduced)
            _average(row, years, reduced)
            within = found.within_tolerance_without_accident if found else None
            withheld.compare(row, "test", "mwa", "tolerated", within)
        _outcome(table.block(case(result)), accident, result)
    return table


def _yearly(name: str, years: range) -> dict[str, Column]:
    return {f"{name}_{y}": Column(f"{name.capitalize()} {y}", Kind.RISK) for y in years}


def _observe(
    row: Row, years: range, observed: Sequence[Row], accident: Row, reduced: Series | None
) -> None:
    unused = f"OR({accident.status}<>{text(EXCLUDED)},ISTEXT({row.tolerated}))"
    for index, (year, before) in enumerate(zip(years, observed, strict=True)):
        fwsi = (
            f"{before.killed}-{accident.recent_killed}"
            f"+({before.injured}-{accident.recent_injured})/10"
        )
        formula = choose(
            (unused, text(NOT_NEEDED)),
            (
                f"AND({accident.recent_year}={before.year},ISNUMBER({before.observation}))",
                f"({fwsi})*10^9/{before.base}",
            ),
            otherwise=before.observation,
        )
        value = value_or(reduced.observations[index].per_billion, MISSING) if reduced else None
        if reduced and before.cached("observation") == WITHHELD:
            value = WITHHELD
        row.put(**{f"observation_{year}": Formula(formula, value_or(value))})


def _average(row: Row, years: range, reduced: Series | None) -> None:
    observations, distances, weights = (
        [f"{name}_{year}" for year in years] for name in ("observation", "distance", "weight")
    )
    secret = any(row.cached(column) == WITHHELD for column in observations)
    cells = span([row], observations[0], observations[-1])
    working = Working(
        average=reduced.average if reduced and not secret else None,
        lacking=WITHHELD if secret else NOT_NEEDED,
        observations=cells,
        mean_cell=row.mean,
    )
    lacking = when(says(row[observations[0]], NOT_NEEDED), text(NOT_NEEDED), text(WITHHELD))
    steps = working.distances([row[each] for each in observations])
    steps += working.weights([row[each] for each in distances])
    row.put(**dict(zip(distances + weights, steps, strict=True)))
    row.put(
        mean=working.mean(len(years), lacking),
        mwa=working.result(span([row], weights[0], weights[-1])),
    )


def _outcome(rows: Sequence[Row], accident: Row, result: Result) -> None:
    formula = when(
        says(accident.status, EXCLUDED), one_is_enough(span(rows, "test")), accident.step_2
    )
    asked = result.compliance.exclusion
    found = result.compliance.outcome.label if asked else accident.cached("step_2")
    rows[-1].put(step_2=Formula(formula, found))
