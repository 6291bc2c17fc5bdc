"""The set as assessments use it."""

from collections.abc import Sequence
from fractions import Fraction

from assessments.reports.workbook.formulas import (
    DIGITS,
    NONE,
    YES,
    answer,
    numbered,
    text,
    value_or,
    when,
    yes_or_no,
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
from datasets.figures import ReferenceValue
from datasets.states import UNION, State

UNION_NAME = "The Union (CST)"
LAST_DIGIT = Fraction(1, 10 ** (DIGITS - 1))


def values_table(values: Sequence[ReferenceValue], states: Sequence[State]) -> Table:
    """A block for each state's code, the Union's first."""
    table = Table(
        "Values",
        "The values of the set",
        "In FWSI per billion units of the indicator’s scaling base. The Official Journal prints "
        "NRVs in that unit (×10⁻⁹), and CSTs per million (×10⁻⁶).",
        {
            "state": STATE,
            "indicator": INDICATOR,
            "value": Column("Value, per billion", Kind.PRINTED, 16, result=True),
            "base_from": Column("First base year", Kind.YEAR, 9),
            "base_to": Column("Last base year", Kind.YEAR, 9),
            "status": Column("Status", width=18),
            "code": Column("Code", Kind.WORD, 10),
        },
    )
    names = {state.code: state.name for state in states} | {UNION: UNION_NAME}

    def order(value: ReferenceValue) -> tuple[bool, str, str, str]:
        return value.state != UNION, names.get(value.state, ""), value.state, value.indicator

    for value in sorted(values, key=order):
        table.add(
            value.state,
            state=names.get(value.state, value.state),
            indicator=numbered(value.indicator),
            value=value_or(value.per_billion, NONE),
            base_from=value.base_from,
            base_to=value.base_to,
            status=value.status.label,
            code=value.state,
        )
    return table


def compare_with(values: Table, nrvs: Table, csts: Table) -> None:
    """Sets what the formulas give beside each value."""
    values.add_columns(
        live=Column("As the formulas give it", Kind.RISK, 14),
        same=Column("Still the same?", Kind.WORD, 9),
    )
    live = {(row.cached("code"), row.cached("indicator")): row.link("nrv") for row in nrvs.rows}
    live |= {(UNION, row.cached("indicator")): row.link("cst") for row in csts.rows}
    for row in values.rows:
        if formula := live.get((row.cached("code"), row.cached("indicator"))):
            row.put(live=formula)
            row.put(same=_same(row))


def check(values: Table) -> Formula | str:
    if not (count := len(values.rows)):
        return ""
    sentence = f" of the {count} values of the set are the same as the formulas give."
    same = sum("same" in row.cells and row.cached("same") == YES for row in values.rows)
    formula = f"COUNTIF({span(values.rows, 'same')},{text(YES)})&{text(sentence)}"
    return Formula(formula, f"{same}{sentence}")


def _same(row: Row) -> Formula:
    """A stored value is rounded, so it may differ in its last digit."""
    near = f"ABS({row.live}-{row.value})<={row.value}*10^-{DIGITS - 1}"
    formula = when(f"COUNT({row.live},{row.value})=2", near, f"{row.live}={row.value}")
    live, value = row.cached("live"), row.cached("value")
    if isinstance(live, str) or isinstance(value, str):
        return Formula(yes_or_no(formula), answer(live == value))
    same = abs(Fraction(live) - Fraction(value)) <= Fraction(value) * LAST_DIGIT
    return Formula(yes_or_no(formula), answer(same))
