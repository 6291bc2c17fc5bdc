"""Step 4: the latest year's accidents against their Poisson bound (3.2.5)."""

from collections.abc import Sequence

from assessments.explanation.phrases import MISSING, WITHHELD
from assessments.method.accident_test import RELEVANT_ACCIDENTS, AccidentTest
from assessments.reports.workbook.assessment.scope import Scope, add_case, case
from assessments.reports.workbook.assessment.settings import CONFIDENCE, setting
from assessments.reports.workbook.figures import is_withheld
from assessments.reports.workbook.formulas import (
    FAILED,
    NOT_NEEDED,
    OUTCOMES,
    PASSED,
    UNKNOWN,
    choose,
    says,
    says_not,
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
from assessments.reports.workbook.withheld import Withheld
from datasets.figures import Figure

COMPLETE = "complete"

SEARCH_BELOW, SEARCH_ABOVE = 5, 15
"""The counts tried around the normal approximation, which is never this far from the bound."""

COLUMNS = {
    "state": STATE,
    "category": CATEGORY,
    "counted": Column("Accidents counted", width=48),
    "figures": Column("Figures", Kind.WORD, 10),
    "earlier_accidents": Column("Accidents in the earlier years", Kind.COUNT),
    "earlier_train_km": Column("Train-km in the earlier years", Kind.AMOUNT, 15),
    "latest_train_km": Column("Train-km in the latest year", Kind.AMOUNT, 15),
    "expected": Column("Expected accidents", Kind.RISK),
    "bound": Column("Poisson bound", Kind.COUNT, 10),
    "observed": Column("Accidents in the latest year", Kind.COUNT),
    "step_4": Column("Step 4", Kind.WORD, 11, result=True),
}


def accident_test_table(
    scope: Scope, settings: Table, figures: Table, step_2: Table, withheld: Withheld
) -> Table:
    """A row for each case."""
    table = Table(
        "Step 4",
        "Whether accidents rose by more than chance would explain",
        "Calculated where step 2 has failed. Expected accidents = the earlier years’ accidents ÷ "
        "their train-km × the latest year’s train-km. The bound is the smallest count that a "
        "Poisson variable of that mean stays within at the confidence level; its formula tries the "
        "counts around the normal approximation. Step 4 is passed up to and including the bound.",
        COLUMNS,
    )
    for result in scope.results:
        row, test = add_case(table, result), result.accident_test
        reported, counted = figures.block(result.state.code), RELEVANT_ACCIDENTS[result.category]
        row.put(counted=counted.label)
        row.put(figures=_readiness(step_2[case(result)], reported, counted, test))
        _numbers(row, reported, counted, setting(settings, CONFIDENCE), test)
        _outcome(row, test, withheld)
    return table


def poisson_bound(mean: str, confidence: str) -> str:
    """The bound is the number of counts, from zero up, that fall short of the confidence level."""
    start = f"MAX(0,INT({mean}+NORMSINV({confidence})*SQRT({mean}))-{SEARCH_BELOW})"
    steps = ",".join(str(step) for step in range(SEARCH_BELOW + SEARCH_ABOVE + 1))
    short = f"SUMPRODUCT(--(POISSON({start}+{{{steps}}},{mean},TRUE)<{confidence}))"
    return when(f"{mean}=0", "0", f"{start}+{short}")


def _readiness(
    step_2: Row, reported: Sequence[Row], counted: Figure, test: AccidentTest | None
) -> Formula:
    count, train_km = len(reported), span(reported, Figure.TRAIN_KM)
    there = f'COUNT({span(reported, counted)})+COUNTIF({train_km},">0")'
    branches = [
        (says_not(step_2.step_2, FAILED), text(NOT_NEEDED)),
        (f"{there}={2 * count}", text(COMPLETE)),
    ]
    if secret := any(is_withheld(row, [Figure.TRAIN_KM]) for row in reported):
        hidden = f"COUNTIF({train_km},{text(WITHHELD)})"
        branches.append((f"{there}+{hidden}={2 * count}", text(WITHHELD)))
    found = NOT_NEEDED if not test else MISSING if test.gaps else WITHHELD if secret else COMPLETE
    return Formula(choose(*branches, otherwise=text(MISSING)), found)


def _numbers(
    row: Row, reported: Sequence[Row], counted: Figure, confidence: str, test: AccidentTest | None
) -> None:
    """Each column is named after the value of the test that it shows."""
    *earlier, latest = reported
    formulas = {
        "earlier_accidents": f"SUM({span(earlier, counted)})",
        "earlier_train_km": f"SUM({span(earlier, Figure.TRAIN_KM)})",
        "latest_train_km": latest.train_km,
        "expected": f"{row.earlier_accidents}/{row.earlier_train_km}*{row.latest_train_km}",
        "bound": poisson_bound(row.expected, confidence),
        "observed": latest[counted],
    }
    for column, formula in formulas.items():
        value = getattr(test, column) if row.cached("figures") == COMPLETE else NOT_NEEDED
        row.put(**{column: Formula(when(says(row.figures, COMPLETE), formula), value)})


def _outcome(row: Row, test: AccidentTest | None, withheld: Withheld) -> None:
    within = when(f"{row.observed}<={row.bound}", text(PASSED), text(FAILED))
    branches = [
        (says(row.figures, NOT_NEEDED), text(NOT_NEEDED)),
        (says(row.figures, COMPLETE), within),
    ]
    found = test.outcome.label if test else NOT_NEEDED
    if row.cached("figures") == WITHHELD:
        given = withheld.given(row, "step_4", Input(found, OUTCOMES))
        branches.append((f"AND({says(row.figures, WITHHELD)},ISTEXT({given}))", given))
    row.put(step_4=Formula(choose(*branches, otherwise=text(UNKNOWN)), found))
