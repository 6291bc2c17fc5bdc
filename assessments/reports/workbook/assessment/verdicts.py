"""From the four steps to the verdict (3.1.5) and the duty that follows (Article 5)."""

from typing import NamedTuple

from assessments.explanation.summaries import verdict_label
from assessments.method.exclusion import ExclusionStatus
from assessments.method.results import Result
from assessments.method.verdicts import DETERIORATIONS, Duty, Verdict, duty_of
from assessments.reports.workbook.assessment.scope import Scope, add_case, case
from assessments.reports.workbook.assessment.settings import verdict_from
from assessments.reports.workbook.formulas import (
    FAILED,
    NOT_NEEDED,
    PASSED,
    UNKNOWN,
    YES,
    answer,
    any_says,
    choose,
    says,
    says_not,
    text,
    value_or,
    when,
    yes_or_no,
)
from assessments.reports.workbook.tables import (
    CATEGORY,
    STATE,
    Column,
    Formula,
    Kind,
    Row,
    Table,
    span,
)

STEPS = ("step_1", "step_2", "step_3", "step_4")

COLUMNS = {
    "state": STATE,
    "category": CATEGORY,
    **{step: Column(f"Step {step[-1]}", Kind.WORD, 9) for step in STEPS},
    "verdict": Column("Verdict", width=23, result=True),
    "at_least": Column("At least?", Kind.WORD, 8),
    "awaiting": Column("Awaiting accident?", Kind.WORD, 11),
    "decided": Column("Decided at step", Kind.WORD, 9),
    "stored": Column("Verdict as railcst found it", width=28),
    "same": Column("Still the same?", Kind.WORD, 9),
    "duty": Column("Owed to the Commission (Article 5)", width=68),
}


class Steps(NamedTuple):
    compliance: Table
    exclusion: Table
    step_2: Table
    step_3: Table
    step_4: Table


def verdicts_table(scope: Scope, settings: Table, states: Table, steps: Steps) -> Table:
    """A row for each case."""
    table = Table(
        "Verdicts",
        "The outcome of each step, and the verdict",
        "Passing step 1 or step 2 is acceptable. After a failed step 2, steps 3 and 4 decide, by "
        "the table on the sheet Settings. A possible deterioration is “at least” that if one of "
        "those two steps is unknown.",
        COLUMNS,
    )
    sources = dict(zip(STEPS, (steps.compliance, *steps[2:]), strict=True))
    for result in scope.results:
        row = add_case(table, result)
        row.put(**{step: source[case(result)].link(step) for step, source in sources.items()})
        row.put(
            verdict=Formula(_verdict(row, settings), result.verdict.label),
            at_least=Formula(_at_least(row), answer(result.at_least)),
            awaiting=_awaiting(steps.exclusion[case(result)], result),
            decided=Formula(_decided(row), value_or(result.decided_at_step)),
            duty=Formula(_duty(row, states[result.state.code]), result.duty.label),
            stored=verdict_label(result),
            same=Formula(yes_or_no(f"{label(row)}={row.stored}"), YES),
        )
    return table


def label(row: Row) -> str:
    """The verdict as people read it."""
    return when(says(row.at_least, YES), f'"At least "&LOWER({row.verdict})', row.verdict)


def _verdict(row: Row, settings: Table) -> str:
    return choose(
        (any_says(span([row], "step_1", "step_2"), PASSED), text(Verdict.ACCEPTABLE.label)),
        (says(row.step_2, FAILED), verdict_from(settings, row.step_3, row.step_4)),
        otherwise=text(Verdict.NOT_ASSESSABLE.label),
    )


def _at_least(row: Row) -> str:
    possible = says(row.verdict, Verdict.POSSIBLE_DETERIORATION.label)
    return yes_or_no(f"AND({possible},{any_says(span([row], 'step_3', 'step_4'), UNKNOWN)})")


def _awaiting(exclusion: Row, result: Result) -> Formula:
    waiting = (ExclusionStatus.AWAITING, ExclusionStatus.CONTRADICTED)
    either = ",".join(says(exclusion.status, status.label) for status in waiting)
    return Formula(yes_or_no(f"OR({either})"), answer(result.awaiting_accident))


def _decided(row: Row) -> str:
    return choose(
        (says(row.verdict, Verdict.NOT_ASSESSABLE.label), text(NOT_NEEDED)),
        (says(row.step_1, PASSED), "1"),
        (says(row.step_2, PASSED), "2"),
        otherwise="4",
    )


def _duty(row: Row, state: Row) -> str:
    return choose(
        (says_not(state.member, YES), text(Duty.NONE.label)),
        *(
            (says(row.verdict, verdict.label), text(duty_of(verdict, member=True).label))
            for verdict in DETERIORATIONS
        ),
        otherwise=text(Duty.NONE.label),
    )
