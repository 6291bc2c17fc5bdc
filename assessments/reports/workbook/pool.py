"""Which states are members, which of them are pooled, and their figures added up (2.2.2)."""

from collections.abc import Mapping, Sequence

from assessments.explanation.phrases import MISSING, WITHHELD
from assessments.method.observations import SCALING_FIGURES, Observation, Series
from assessments.method.pool import Pool
from assessments.reports.workbook.average import EXPLANATION
from assessments.reports.workbook.figures import casualty_columns, is_withheld
from assessments.reports.workbook.formulas import (
    NO,
    YES,
    answer,
    choose,
    numbered,
    says,
    text,
    value_or,
    when,
)
from assessments.reports.workbook.observations import finish_series, scaled, series_columns
from assessments.reports.workbook.tables import (
    STATE,
    Column,
    Formula,
    Input,
    Kind,
    Row,
    Table,
    span,
)
from datasets.figures import Indicator
from datasets.states import State


def states_table(
    states: Sequence[State], year: int, observations: Table, pools: Mapping[Indicator, Pool]
) -> Table:
    """A row for each state's code."""
    pooling = " A member is pooled for an indicator if none of its observations is missing."
    table = Table(
        "States",
        "Membership of the Union" + (", and the states that are pooled" if pools else ""),
        f"Membership counts as on 1 January {year}." + (pooling if pools else ""),
        {
            "state": STATE,
            "code": Column("Code", Kind.WORD, 10),
            "member": Column("Member state with a railway", Kind.WORD, 16),
            **{each.value: Column(f"Pooled for {each}", Kind.FLAG, 9) for each in pools},
        },
        frozen=1,
    )
    for state in states:
        member = Input(answer(state.has_railway and state.is_member(year)), (YES, NO))
        row = table.add(state.code, state=state.name, code=state.code, member=member)
        for indicator, pool in pools.items():
            own = span(observations.block((state.code, indicator)), "observation")
            pooled = f"AND({says(row.member, YES)},COUNTIF({own},{text(MISSING)})=0)"
            flag = Formula(when(pooled, "1", "0"), int(state.code in pool.states))
            row.put(**{indicator.value: flag})
    return table


def pool_table(
    figures: Table, states: Table, years: range, pools: Mapping[Indicator, Pool], average: str
) -> Table:
    """A block for each indicator, with a row for each year."""
    table = Table(
        "Pool",
        "The risk of the member states taken together",
        f"Each figure is first summed over the pooled states of the sheet States. {EXPLANATION}",
        series_columns(average),
    )
    nothing = Series(tuple(Observation(year, None, None, None) for year in years), None)
    for indicator, pool in pools.items():
        series, scaling = pool.series or nothing, SCALING_FIGURES[indicator]
        secrets = [each for each in scaling if any(is_withheld(r, [each]) for r in figures.rows)]
        for index, observation in enumerate(series.observations):
            row = table.add(indicator, indicator=numbered(indicator))
            reported = [figures.block(state)[index] for state in pool.states]
            withheld = any(is_withheld(each, secrets) for each in reported)
            _Sums(figures, states, indicator, row).put(observation, secrets, withheld)
        finish_series(table.block(indicator), series, bool(secrets))
    return table


def pooled_count(states: Table, indicator: Indicator, pool: Pool) -> Formula:
    return Formula(f"SUM({span(states.rows, indicator)})", len(pool.states))


class _Sums:
    """The sums of one indicator and year."""

    def __init__(self, figures: Table, states: Table, indicator: Indicator, row: Row) -> None:
        self.figures, self.indicator, self.row = figures.rows, indicator, row
        self.flags = span(states.rows, indicator)
        self.criteria = (
            f"{span(self.figures, 'year')},{row.year},"
            f"{span(self.figures, 'code')},{span(states.rows, 'code')}"
        )

    def put(self, observation: Observation, secrets: Sequence[str], withheld: bool) -> None:
        """A sum is withheld with any of its parts: beside other sums, it could reveal them."""
        nobody = (f"SUM({self.flags})=0", text(MISSING))
        casualties, scaling = observation.casualties, SCALING_FIGURES[self.indicator]
        killed, injured = (
            choose(nobody, otherwise=self._sum(column))
            for column in casualty_columns(self.indicator.category)
        )
        hidden = [(f"{self._count_withheld(each)}>0", text(WITHHELD)) for each in secrets]
        base = choose(nobody, *hidden, otherwise=scaled([self._sum(each) for each in scaling]))
        self.row.put(
            killed=Formula(killed, casualties.killed if casualties else MISSING),
            injured=Formula(injured, casualties.seriously_injured if casualties else MISSING),
            base=Formula(
                base, WITHHELD if withheld else value_or(observation.scaling_base, MISSING)
            ),
        )

    def _sum(self, column: str) -> str:
        return f"SUMPRODUCT(SUMIFS({span(self.figures, column)},{self.criteria}),{self.flags})"

    def _count_withheld(self, column: str) -> str:
        cells = span(self.figures, column)
        return f"SUMPRODUCT(COUNTIFS({cells},{text(WITHHELD)},{self.criteria}),{self.flags})"
