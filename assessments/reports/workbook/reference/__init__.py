"""The workbook of a reference set."""

from collections.abc import Iterable, Sequence
from datetime import date

from assessments.method.periods import base_years, prevailing_source
from assessments.method.reference import Calculation
from assessments.reports.content.wording import DECISION
from assessments.reports.workbook.figures import figures_table
from assessments.reports.workbook.observations import observations_table
from assessments.reports.workbook.pool import pool_table, states_table
from assessments.reports.workbook.read_me import TERMS, USING, ReadMe
from assessments.reports.workbook.reference.csts import csts_table
from assessments.reports.workbook.reference.nrvs import nrvs_table
from assessments.reports.workbook.reference.values import check, compare_with, values_table
from assessments.reports.workbook.withheld import Withheld, confidentiality
from assessments.reports.workbook.writer import workbook_bytes
from datasets.figures import Datum, Figures, Indicator, ReferenceValue, ValueStatus
from datasets.formatting import years
from datasets.states import State

UNDATED = date(1980, 1, 1)
"""The file's own date, which must not change from one download to the next."""


def render_reference_xlsx(
    title: str,
    values: Iterable[ReferenceValue],
    states: Iterable[State],
    calculation: Calculation | None = None,
    figures: Iterable[Datum] | None = None,
    public: bool = False,
) -> bytes:
    """With a calculation and its figures, the working is there too. Otherwise only the values."""
    values, states = list(values), list(states)
    if calculation is None or figures is None or not calculation.nrvs:
        introduction = f"National reference values and common safety targets under {DECISION}."
        read_me = ReadMe(title, introduction, facts=(), terms=TERMS)
        return workbook_bytes(read_me, [values_table(values, states)], UNDATED)
    counting = Figures(figures, prevailing_source(calculation.year))
    return _calculated(title, values, states, _estimated(calculation, values), counting, public)


def _estimated(calculation: Calculation, values: Iterable[ReferenceValue]) -> Calculation:
    """With the estimates of the set, if it lacks any."""
    lacking = {(nrv.state, nrv.indicator) for nrv in calculation.nrvs if nrv.value is None}
    estimates = {
        key: value.per_billion
        for value in values
        if (key := (value.state, value.indicator)) in lacking
        and value.status is ValueStatus.ESTIMATED
        and value.per_billion is not None
    }
    return calculation.with_estimates(estimates) if estimates else calculation


def _calculated(
    title: str,
    values: Sequence[ReferenceValue],
    known: Sequence[State],
    calculation: Calculation,
    counting: Figures,
    public: bool,
) -> bytes:
    base, withheld = base_years(calculation.year), Withheld()
    by_code = {state.code: state for state in known}
    nrv_of = {(nrv.state, nrv.indicator): nrv for nrv in calculation.nrvs}
    shown = sorted(
        {by_code.get(nrv.state) or State(nrv.state, nrv.state) for nrv in calculation.nrvs},
        key=lambda state: (state.name, state.code),
    )
    series = {(s.code, each): nrv_of[s.code, each].series for s in shown for each in Indicator}
    pools = {cst.indicator: cst.pool for cst in calculation.csts}

    figures = figures_table(counting, shown, base, public)
    observations = observations_table(figures, series, "Weighted average")
    states = states_table(shown, calculation.year, observations, pools)
    pool = pool_table(figures, states, base, pools, "European average")
    nrvs = nrvs_table(nrv_of, states, observations, withheld)
    csts = csts_table(calculation, nrvs, states, pool, withheld)
    stored = values_table(values, known)
    compare_with(stored, nrvs, csts)

    secrets = not public and any(datum.confidential and datum.year in base for datum in counting)
    read_me = ReadMe(
        title,
        f"This workbook repeats the calculation of the reference values under {DECISION} in "
        "formulas, from the reported figures to each NRV and CST, so that you can check it.",
        facts=[
            ("Year of calculation", str(calculation.year)),
            ("Base years", years(base)),
            confidentiality(figures, secrets),
            ("Check", check(stored)),
        ],
        using=USING,
        terms=TERMS,
    )
    tables = [stored, csts, nrvs, figures, observations, pool, states, withheld.table]
    return workbook_bytes(read_me, tables, UNDATED)
