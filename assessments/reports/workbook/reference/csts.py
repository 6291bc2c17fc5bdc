"""From the members' NRVs and the European average to the CSTs (2.2.1)."""

from collections.abc import Sequence
from fractions import Fraction

from assessments.explanation.phrases import MISSING, WITHHELD
from assessments.method.reference import EUROPEAN_FACTOR, PRINTED_DIGITS, Calculation, Cst
from assessments.reports.workbook.formulas import (
    NONE,
    NOT_NEEDED,
    choose,
    numbered,
    says,
    text,
    value_or,
    when,
)
from assessments.reports.workbook.pool import pooled_count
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
from datasets.figures import ValueStatus
from datasets.formatting import significant


def csts_table(
    calculation: Calculation, nrvs: Table, states: Table, pool: Table, withheld: Withheld
) -> Table:
    """A row for each indicator."""
    table = Table(
        "CSTs",
        "The common safety targets",
        f"Per billion. A CST is the lower of the highest NRV of a member state and "
        f"{EUROPEAN_FACTOR} times the European average. It is provisional while a member with "
        "figures lacks its NRV, or no member can be pooled.",
        {
            "indicator": INDICATOR,
            "highest": Column("Highest NRV", Kind.RISK),
            "highest_state": Column("State with the highest NRV", width=STATE.width),
            "lacking": Column("Members without an NRV", Kind.COUNT),
            "pooled": Column("States pooled", Kind.COUNT, 9),
            "average": Column("European average", Kind.RISK),
            "cst": Column("CST", Kind.RISK, result=True),
            "status": Column("Status", width=16),
        },
        frozen=1,
    )
    for cst in calculation.csts:
        row = table.add(
            cst.indicator,
            indicator=numbered(cst.indicator),
            pooled=pooled_count(states, cst.indicator, cst.pool),
            average=pool[cst.indicator].link("average"),
        )
        _highest(row, nrvs.block(cst.indicator), cst)
        _value(row, cst, withheld)
        row.put(status=Formula(_status(row), cst.status.label))
    return table


def _highest(row: Row, nrvs: Sequence[Row], cst: Cst) -> None:
    values = span(nrvs, "of_member")
    known = [each for each in nrvs if not isinstance(each.cached("of_member"), str)]
    top = max(known, key=lambda each: Fraction(each.cached("of_member")), default=None)
    whose = f"INDEX({span(nrvs, 'state')},MATCH({row.highest},{values},0))"
    row.put(
        highest=Formula(
            when(f"COUNT({values})>0", f"MAX({values})", text(NONE)),
            top.cached("of_member") if top else NONE,
        ),
        highest_state=Formula(
            when(f"ISNUMBER({row.highest})", whose), top.cached("state") if top else NOT_NEEDED
        ),
        lacking=Formula(f"COUNTIF({values},{text(NONE)})", len(cst.lacking)),
    )


def _value(row: Row, cst: Cst, withheld: Withheld) -> None:
    """A CST is published even where the European average is not, but only as it is printed."""
    lower, value = f"MIN({row.highest},{EUROPEAN_FACTOR}*{row.average})", value_or(cst.value, NONE)
    if cst.value is not None and cst.value == cst.highest_nrv:
        value = row.cached("highest")
    if row.cached("average") == WITHHELD:
        printed = None if cst.value is None else significant(cst.value, PRINTED_DIGITS)
        lower, value = (
            withheld.number(row, "cst", "average", lower, printed),
            value_or(printed, NONE),
        )
    formula = when(f"OR(ISTEXT({row.highest}),{says(row.average, MISSING)})", row.highest, lower)
    row.put(cst=Formula(formula, value))


def _status(row: Row) -> str:
    return choose(
        (f"ISTEXT({row.cst})", text(ValueStatus.MISSING_DATA.label)),
        (f"OR({row.lacking}>0,{says(row.average, MISSING)})", text(ValueStatus.PROVISIONAL.label)),
        otherwise=text(ValueStatus.CALCULATED.label),
    )
