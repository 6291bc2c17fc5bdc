"""From NRV, CST and timetable to the limit of each indicator (3.1.1)."""

from assessments.explanation.summaries import NO_NRV
from assessments.method.limits import Basis, Limit
from assessments.reports.workbook.assessment.scope import Scope, case, comparisons
from assessments.reports.workbook.assessment.settings import TOLERANCE, setting
from assessments.reports.workbook.formulas import (
    NONE,
    NOT_NEEDED,
    choose,
    numbered,
    says,
    text,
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
)
from datasets.figures import Indicator

LIMIT = Column("Limit", Kind.RISK)
TOLERATED = Column("Limit plus tolerance", Kind.RISK)


def limits_table(scope: Scope, settings: Table) -> Table:
    """A block for each case, with a row for each indicator."""
    table = Table(
        "Limits",
        "The most risk that each state may have",
        "Per billion. The limit is the NRV. Where that exceeds the CST, it is this year’s limit "
        "from the state’s timetable, or else the CST. An indicator without an NRV does not count.",
        {
            "state": STATE,
            "indicator": INDICATOR,
            "nrv": Column("NRV", Kind.PRINTED),
            "base_from": Column("First base year", Kind.YEAR, 9),
            "base_to": Column("Last base year", Kind.YEAR, 9),
            "timetable": Column("Timetable limit", Kind.PRINTED),
            "cst": Column("CST", Kind.PRINTED),
            "basis": Column("The limit is the", Kind.WORD, 14),
            "limit": Column(LIMIT.title, LIMIT.kind, result=True),
            "tolerated": TOLERATED,
        },
    )
    values = {(value.state, value.indicator): value for value in scope.inputs.reference}
    steps = {(s.state, s.indicator, s.year): s.per_billion for s in scope.inputs.timetable}
    for result in scope.results:
        for indicator, comparison in comparisons(result).items():
            value = values.get((result.state.code, indicator))
            row = table.add(
                case(result),
                state=result.state.name,
                indicator=numbered(indicator),
                nrv=Input(value.per_billion if value else None),
                base_from=Input(value.base_from if value else None),
                base_to=Input(value.base_to if value else None),
                timetable=Input(steps.get((result.state.code, indicator, scope.year))),
                cst=cst_of(settings, indicator),
            )
            _limit(row, settings, comparison.limit if comparison else None)
    return table


def cst_of(settings: Table, indicator: Indicator) -> Formula:
    row = settings[indicator]
    value = row.cached("value")
    return Formula(
        when(f"ISNUMBER({row.value})", row.value, text(NONE)), NONE if value == "" else value
    )


def _limit(row: Row, settings: Table, limit: Limit | None) -> None:
    """NRV and CST are both as typed, so they compare without rounding."""
    basis = choose(
        (f"NOT(ISNUMBER({row.nrv}))", text(NOT_NEEDED)),
        (f"OR(ISTEXT({row.cst}),{row.nrv}<={row.cst})", text(Basis.NRV.label)),
        (f"ISNUMBER({row.timetable})", text(Basis.TIMETABLE.label)),
        otherwise=text(Basis.CST.label),
    )
    value = choose(
        *((says(row.basis, each.label), row[each.value]) for each in Basis), otherwise=text(NO_NRV)
    )
    tolerated = when(f"ISNUMBER({row.limit})", f"{row.limit}*(1+{setting(settings, TOLERANCE)})")
    row.put(
        basis=Formula(basis, limit.basis.label if limit else NOT_NEEDED),
        limit=Formula(value, limit.value if limit else NO_NRV),
        tolerated=Formula(tolerated, limit.tolerated if limit else NOT_NEEDED),
    )
