"""The two summaries: every state's verdicts, and the Union against the CSTs."""

from itertools import groupby

from assessments.explanation.summaries import NO_NRV, SYMBOLS, verdict_label
from assessments.method.results import Result
from assessments.reports.workbook.assessment.limits import cst_of
from assessments.reports.workbook.assessment.scope import Scope, case
from assessments.reports.workbook.assessment.verdicts import label
from assessments.reports.workbook.formulas import YES, choose, numbered, says, text, when
from assessments.reports.workbook.pool import pooled_count
from assessments.reports.workbook.tables import INDICATOR, STATE, Column, Formula, Kind, Row, Table
from assessments.reports.workbook.withheld import Withheld
from datasets.figures import Category

AWAITING = " *"


def overview_table(scope: Scope, verdicts: Table) -> Table:
    table = Table(
        "Overview",
        f"The verdicts of {scope.year} at a glance",
        "* Awaiting accident: step 2 counts as failed until the NSA has named its worst single "
        "accidents, so the verdict may still change.",
        {"state": STATE, **{each.value: Column(each.label, width=30) for each in Category}},
        frozen=1,
    )
    for state, results in groupby(scope.results, key=lambda result: result.state):
        cells = {each.category.value: _verdict(verdicts[case(each)], each) for each in results}
        table.add(state.code, state=state.name, **cells)
    return table


def union_table(
    scope: Scope, settings: Table, states: Table, pool: Table, withheld: Withheld
) -> Table:
    table = Table(
        "Union",
        "The Union against the common safety targets",
        "Per billion, from the sheet Pool. The Decision attaches no verdict to this comparison.",
        {
            "indicator": INDICATOR,
            "pooled": Column("States pooled", Kind.COUNT, 9),
            "cst": Column("CST", Kind.PRINTED),
            "latest": Column("Latest observation", Kind.RISK),
            "mwa": Column("MWA", Kind.RISK),
            "latest_test": Column("Latest observation within the CST?", Kind.WORD, 15, result=True),
            "mwa_test": Column("MWA within the CST?", Kind.WORD, 15, result=True),
        },
        frozen=1,
    )
    for each in scope.union:
        row = table.add(
            each.indicator,
            indicator=numbered(each.indicator),
            pooled=pooled_count(states, each.indicator, each.pool),
            cst=cst_of(settings, each.indicator),
            latest=pool[each.indicator].link("observation"),
            mwa=pool[each.indicator].link("average"),
        )
        withheld.compare(row, "latest_test", "latest", "cst", each.latest_within_cst)
        withheld.compare(row, "mwa_test", "mwa", "cst", each.mwa_within_cst)
    return table


def _verdict(row: Row, result: Result) -> Formula:
    symbol = choose(
        *((says(row.verdict, each.label), text(f"{sign} ")) for each, sign in SYMBOLS.items()),
        otherwise=text(""),
    )
    mark = when(says(row.awaiting, YES), text(AWAITING), text(""))
    formula = when(says(row.step_1, NO_NRV), text(NO_NRV), f"{symbol}&{label(row)}&{mark}")
    found = f"{SYMBOLS[result.verdict]} {verdict_label(result)}"
    found += AWAITING if result.awaiting_accident else ""
    return Formula(formula, found if result.has_nrv else NO_NRV)
