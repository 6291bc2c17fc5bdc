"""The NSA's answer about the worst single accidents, and whether one is left out (3.2.3)."""

from collections.abc import Sequence

from assessments.method.exclusion import Answer, ExclusionStatus, SingleAccident, eligible_years
from assessments.method.results import Result
from assessments.reports.workbook.assessment.scope import Scope, add_case, case
from assessments.reports.workbook.formulas import (
    FAILED,
    NOT_NEEDED,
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

NO_ANSWER, ANSWERED, CLOSED = REPLIES = ("None", "Received", "Request closed")

COLUMNS = {
    "state": STATE,
    "category": CATEGORY,
    "step_2": Column("Step 2, with every accident", Kind.WORD),
    "base_from": Column("First base year", Kind.YEAR, 9),
    "base_to": Column("Last base year", Kind.YEAR, 9),
    "eligible": Column("Number of eligible years", Kind.COUNT, 10),
    "reply": Column("Answer from the NSA", Kind.WORD, 15),
    "recent_year": Column("Recent accident: year", Kind.YEAR, 10),
    "recent_killed": Column("Recent accident: killed", Kind.COUNT, 10),
    "recent_injured": Column("Recent accident: seriously injured", Kind.COUNT, 10),
    "base_year": Column("Base years’ accident: year", Kind.YEAR),
    "base_killed": Column("Base years’ accident: killed", Kind.COUNT),
    "base_injured": Column("Base years’ accident: seriously injured", Kind.COUNT),
    "status": Column("Exclusion", width=42, result=True),
}


def exclusion_table(scope: Scope, limits: Table, observations: Table, compliance: Table) -> Table:
    """A row for each case."""
    table = Table(
        "Worst accidents",
        "Whether the worst single accident is left out",
        "Where step 2 fails, the worst accident of the eligible years (those observed that are not "
        "base years) is left out if its FWSI exceeds that of the base years’ worst. To try one, "
        f"choose “{ANSWERED}” and fill in its three cells. Three empty cells mean that there was "
        "none. An accident that is incomplete, or outside its years, is still awaited.",
        COLUMNS,
    )
    answers = {(a.state, a.category): a for a in scope.inputs.answers if a.year == scope.year}
    for result in scope.results:
        row, exclusion = add_case(table, result), result.compliance.exclusion
        observed = observations.block((result.state.code, result.category.indicators[0]))
        row.put(step_2=compliance[case(result)].link("step_2"))
        _years(row, limits.block(case(result)), observed, result)
        _reply(row, answers.get(case(result)), result)
        status = exclusion.status.label if exclusion else NOT_NEEDED
        row.put(status=Formula(_status(row, observed), status))
    return table


def _years(row: Row, limits: Sequence[Row], observed: Sequence[Row], result: Result) -> None:
    """The base years are those of the category's first indicator with an NRV."""
    limit = result.comparisons[0].limit if result.has_nrv else None
    for column in ("base_from", "base_to"):
        known = ((f"COUNT({each.nrv},{each[column]})=2", each[column]) for each in limits)
        formula = choose(*known, otherwise=text(NOT_NEEDED))
        row.put(**{column: Formula(formula, getattr(limit, column, NOT_NEEDED))})
    years = span(observed, "year")
    outside = f"SUMPRODUCT(1-({years}>={row.base_from})*({years}<={row.base_to}))"
    count = len(eligible_years(result.year, limit.base_years)) if limit else NOT_NEEDED
    row.put(eligible=Formula(when(f"COUNT({row.base_from},{row.base_to})=2", outside), count))


def _reply(row: Row, answer: Answer | None, result: Result) -> None:
    """An answer about other years is no answer."""
    if answer and result.has_nrv:
        base_years = tuple(result.comparisons[0].limit.base_years)
        if not answer.speaks_for(eligible_years(result.year, base_years), base_years):
            answer = None
    reply = NO_ANSWER if answer is None else CLOSED if answer.closed else ANSWERED
    row.put(reply=Input(reply, REPLIES))
    row.put(**_accident("recent", answer.recent if answer else None))
    row.put(**_accident("base", answer.base if answer else None))


def _accident(prefix: str, accident: SingleAccident | None) -> dict[str, Input]:
    return {
        f"{prefix}_year": Input(accident.year if accident else None),
        f"{prefix}_killed": Input(accident.casualties.killed if accident else None),
        f"{prefix}_injured": Input(accident.casualties.seriously_injured if accident else None),
    }


def _status(row: Row, observed: Sequence[Row]) -> str:
    """FWSI are compared in tenths, which are whole numbers."""
    recent = span([row], "recent_year", "recent_injured")
    base = span([row], "base_year", "base_injured")
    years = span(observed, "year")

    def in_base_years(year: str) -> str:
        return f"AND({year}>={row.base_from},{year}<={row.base_to})"

    def exceeds(column: str) -> str:
        reported = f"SUMIF({years},{row.recent_year},{span(observed, column)})"
        return f"{row[f'recent_{column}']}>{reported}"

    eligible = f"COUNTIF({years},{row.recent_year})=1,NOT({in_base_years(row.recent_year)})"
    usable = (
        f"AND({says(row.reply, ANSWERED)},ISNUMBER({row.eligible}),"
        f"OR(COUNTA({recent})=0,AND(COUNT({recent})=3,{eligible})),"
        f"OR(COUNTA({base})=0,AND(COUNT({base})=3,{in_base_years(row.base_year)})))"
    )
    worse = f"10*{row.recent_killed}+{row.recent_injured}>10*{row.base_killed}+{row.base_injured}"
    branches = (
        (f"{row.eligible}=0", ExclusionStatus.NO_ELIGIBLE_YEARS),
        (says(row.reply, CLOSED), ExclusionStatus.CLOSED),
        (f"NOT({usable})", ExclusionStatus.AWAITING),
        (f"COUNT({recent})=0", ExclusionStatus.NO_ACCIDENT),
        (f"OR({exceeds('killed')},{exceeds('injured')})", ExclusionStatus.CONTRADICTED),
        (worse, ExclusionStatus.EXCLUDED),
    )
    return choose(
        (says_not(row.step_2, FAILED), text(NOT_NEEDED)),
        *((condition, text(status.label)) for condition, status in branches),
        otherwise=text(ExclusionStatus.NOT_WORSE.label),
    )
