"""From a state's observations in the base years to its NRV (2.1.1)."""

from collections.abc import Mapping, Sequence

from assessments.explanation.phrases import MISSING, WITHHELD
from assessments.method.reference import MOST_ZEROS, PRINTED_DIGITS, Nrv
from assessments.reports.workbook.formulas import (
    NONE,
    NOT_NEEDED,
    YES,
    choose,
    numbered,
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
    Input,
    Kind,
    Row,
    Table,
    span,
)
from assessments.reports.workbook.withheld import Withheld
from datasets.figures import Indicator, ValueStatus
from datasets.formatting import significant


def nrvs_table(
    nrvs: Mapping[tuple[str, Indicator], Nrv],
    states: Table,
    observations: Table,
    withheld: Withheld,
) -> Table:
    """A block for each indicator, with a row for each state."""
    table = Table(
        "NRVs",
        "The national reference values",
        "Per billion. An NRV is the weighted average of the base years. If an observation is "
        f"missing, or more than {MOST_ZEROS} are zero, there is none until an estimate is given. "
        "An estimate never replaces a value that can be calculated.",
        {
            "indicator": INDICATOR,
            "state": STATE,
            "average": Column("Weighted average", Kind.RISK),
            "zeros": Column("Observations that are zero", Kind.COUNT, 14),
            "estimate": Column("Estimate", Kind.PRINTED),
            "status": Column("Status", width=18),
            "nrv": Column("NRV", Kind.RISK, result=True),
            "of_member": Column("NRV of a member state", Kind.RISK),
            "code": Column("Code", Kind.WORD, 10),
        },
    )
    for indicator in Indicator:
        for state in states.rows:
            nrv = nrvs[str(state.cached("code")), indicator]
            row = table.add(
                indicator,
                indicator=numbered(indicator),
                state=state.cached("state"),
                code=nrv.state,
            )
            _status(row, observations.block((nrv.state, indicator)), nrv)
            _value(row, nrv, withheld)
            counted = row.cached("nrv") if state.cached("member") == YES else NOT_NEEDED
            row.put(of_member=Formula(when(says(state.member, YES), row.nrv), counted))
    return table


def _status(row: Row, observed: Sequence[Row], nrv: Nrv) -> None:
    """Zeros are counted by their FWSI, which is known even where the observation is withheld."""
    zeros = f'COUNTIFS({span(observed, "fwsi")},0,{span(observed, "observation")},"<>{MISSING}")'
    missing = says(row.average, MISSING)
    status = choose(
        (f"NOT(OR({missing},{row.zeros}>{MOST_ZEROS}))", text(ValueStatus.CALCULATED.label)),
        (f"ISNUMBER({row.estimate})", text(ValueStatus.ESTIMATED.label)),
        (missing, text(ValueStatus.MISSING_DATA.label)),
        otherwise=text(ValueStatus.NEEDS_ESTIMATE.label),
    )
    row.put(
        average=observed[-1].link("average"),
        zeros=Formula(zeros, nrv.zeros),
        estimate=Input(nrv.value if nrv.status is ValueStatus.ESTIMATED else None),
        status=Formula(status, nrv.status.label),
    )


def _value(row: Row, nrv: Nrv, withheld: Withheld) -> None:
    """An NRV is published even where its working is not, but only as it is printed."""
    calculated, value = row.average, value_or(nrv.value, NONE)
    if row.cached("average") == WITHHELD:
        printed = None
        if nrv.value is not None and nrv.status is ValueStatus.CALCULATED:
            value = printed = significant(nrv.value, PRINTED_DIGITS)
        calculated = withheld.number(row, "nrv", "average", row.average, printed)
    formula = choose(
        (says(row.status, ValueStatus.CALCULATED.label), calculated),
        (says(row.status, ValueStatus.ESTIMATED.label), row.estimate),
        otherwise=text(NONE),
    )
    row.put(nrv=Formula(formula, value))
