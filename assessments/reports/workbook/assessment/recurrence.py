"""Step 3, on the earlier years' outcomes as inputs (3.2.4)."""

from assessments.method.periods import earlier_assessments
from assessments.reports.workbook.assessment.scope import Scope, add_case, case
from assessments.reports.workbook.formulas import (
    FAILED,
    NOT_NEEDED,
    OUTCOMES,
    PASSED,
    UNKNOWN,
    any_says,
    choose,
    says,
    text,
    when,
)
from assessments.reports.workbook.tables import (
    CATEGORY,
    STATE,
    Column,
    Formula,
    Input,
    Kind,
    Row,
    Table,
    span,
)


def recurrence_table(scope: Scope, step_2: Table) -> Table:
    """A row for each case. One that passed has its earlier outcomes too, lest an input change."""
    years = earlier_assessments(scope.year)
    table = Table(
        "Step 3",
        "Whether step 2 has failed for the first time in three years",
        "The outcomes of the earlier assessments are inputs, and do not follow the figures or the "
        "limits. A pass at step 1 counts as a pass, and an empty cell as unknown. One earlier "
        "failure fails step 3. There were no assessments before 2010.",
        {
            "state": STATE,
            "category": CATEGORY,
            **{f"in_{y}": Column(f"Step 2 in {y}", Kind.WORD, 11) for y in years},
            "step_2": Column(f"Step 2 in {scope.year}", Kind.WORD, 11),
            "step_3": Column("Step 3", Kind.WORD, 11, result=True),
            **{f"from_{y}": Column(f"The outcome of {y} is", width=46) for y in years},
        },
    )
    for result in scope.results:
        row = add_case(table, result)
        for each in (result.recurrence or scope.assessor.recurrence(*case(result))).earlier:
            origin = each.origin.label + (", awaiting accident" if each.awaiting_accident else "")
            row.cells[f"in_{each.year}"] = Input(each.outcome.label, OUTCOMES)
            row.cells[f"from_{each.year}"] = origin
        found = result.recurrence.outcome.label if result.recurrence else NOT_NEEDED
        row.put(
            step_2=step_2[case(result)].link("step_2"),
            step_3=Formula(when(says(row.step_2, FAILED), _first_time(row, years)), found),
        )
    return table


def _first_time(row: Row, years: range) -> str:
    if not years:
        return text(PASSED)
    earlier = span([row], f"in_{years[0]}", f"in_{years[-1]}")
    return choose(
        (any_says(earlier, FAILED), text(FAILED)),
        (f"COUNTIF({earlier},{text(PASSED)})={len(years)}", text(PASSED)),
        otherwise=text(UNKNOWN),
    )
