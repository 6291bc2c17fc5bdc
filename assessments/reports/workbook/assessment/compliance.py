"""Steps 1 and 2, before any accident is excluded (3.2.2, 3.2.3)."""

from collections.abc import Sequence

from assessments.explanation.summaries import NO_NRV
from assessments.method.compliance import Comparison
from assessments.method.results import Result
from assessments.reports.workbook.assessment.limits import LIMIT, TOLERATED
from assessments.reports.workbook.assessment.scope import Scope, case, comparisons
from assessments.reports.workbook.formulas import (
    DIGITS,
    FAILED,
    NOT_NEEDED,
    PASSED,
    UNKNOWN,
    numbered,
    one_is_enough,
    says,
    text,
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


def compliance_table(scope: Scope, limits: Table, observations: Table, withheld: Withheld) -> Table:
    """A block for each case, with a row for each indicator."""
    table = Table(
        "Steps 1 and 2",
        "The latest observation and the MWA against the limit",
        "Step 1 is passed if the latest observation or the MWA is at most the limit, and step 2 if "
        "the MWA is within the tolerance. Where a category has two indicators, one that passes is "
        f"enough. Risks are per billion, and compared at {DIGITS} significant digits.",
        {
            "state": STATE,
            "indicator": INDICATOR,
            "limit": LIMIT,
            "latest": Column("Latest observation", Kind.RISK),
            "mwa": Column("MWA", Kind.RISK),
            "latest_test": Column("Latest observation within the limit?", Kind.WORD, 14),
            "mwa_test": Column("MWA within the limit?", Kind.WORD),
            "step_1": Column("Step 1", Kind.WORD, 11, result=True),
            "tolerated": TOLERATED,
            "tolerance_test": Column("MWA within the tolerance?", Kind.WORD),
            "step_2": Column("Step 2, with every accident", Kind.WORD, result=True),
        },
    )
    for result in scope.results:
        own = zip(comparisons(result).items(), limits.block(case(result)), strict=True)
        for (indicator, comparison), limit in own:
            observed = observations[result.state.code, indicator]
            row = table.add(
                case(result),
                state=result.state.name,
                indicator=numbered(indicator),
                limit=limit.link("limit"),
                tolerated=limit.link("tolerated"),
                latest=observed.link("observation"),
                mwa=observed.link("average"),
            )
            _tests(row, comparison, withheld)
        _outcomes(table.block(case(result)), result)
    return table


def _tests(row: Row, found: Comparison | None, withheld: Withheld) -> None:
    for column, value, limit, within in (
        ("latest_test", "latest", "limit", found.latest_within_limit if found else None),
        ("mwa_test", "mwa", "limit", found.mwa_within_limit if found else None),
        ("tolerance_test", "mwa", "tolerated", found.mwa_within_tolerance if found else None),
    ):
        withheld.compare(row, column, value, limit, within)


def _outcomes(rows: Sequence[Row], result: Result) -> None:
    last = rows[-1]
    step_1 = when(
        f"COUNT({span(rows, 'limit')})>0",
        one_is_enough(span(rows, "latest_test", "mwa_test")),
        text(NO_NRV),
    )
    reached = f"OR({says(last.step_1, FAILED)},{says(last.step_1, UNKNOWN)})"
    step_2 = when(reached, one_is_enough(span(rows, "tolerance_test")))
    found = _found(result)
    last.put(step_1=Formula(step_1, found[0]), step_2=Formula(step_2, found[1]))


def _found(result: Result) -> tuple[str, str]:
    compliance = result.compliance
    if not result.has_nrv:
        return NO_NRV, NOT_NEEDED
    if compliance.passed_at_step == 1:
        return PASSED, NOT_NEEDED
    step_1 = UNKNOWN if compliance.gaps else FAILED
    return step_1, FAILED if compliance.exclusion else compliance.outcome.label
