"""National reference values (2.1) and common safety targets (2.2)."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from assessments.method.observations import Series, series
from assessments.method.periods import base_years, prevailing_source
from assessments.method.pool import Pool, members, pool
from datasets.figures import Datum, Figures, Indicator, ReferenceValue, ValueStatus
from datasets.formatting import significant
from datasets.states import UNION, State

MOST_ZEROS = 2
"""With more zero observations than this, an NRV is not calculated but set (2.1.1(c), (d))."""

EUROPEAN_FACTOR = 10
"""A CST is at most this many times the European average (2.2.1(b))."""

PRINTED_DIGITS = 12

Estimates = Mapping[tuple[str, Indicator], Decimal]


@dataclass(frozen=True, slots=True)
class Nrv:
    state: str
    indicator: Indicator
    status: ValueStatus
    value: Fraction | None
    series: Series
    zeros: int


@dataclass(frozen=True, slots=True)
class Cst:
    indicator: Indicator
    status: ValueStatus
    value: Fraction | None
    highest_nrv: Fraction | None
    highest_state: str | None
    pool: Pool
    lacking: tuple[str, ...]
    """The members that have figures but no NRV yet, which keep the CST provisional."""

    @property
    def european_average(self) -> Fraction | None:
        return None if self.pool.series is None else self.pool.series.mwa


@dataclass(frozen=True, slots=True)
class Calculation:
    """A reference set as calculated in `year`, with its working."""

    year: int
    members: tuple[str, ...]
    nrvs: tuple[Nrv, ...]
    csts: tuple[Cst, ...]

    def with_estimates(self, estimates: Estimates) -> "Calculation":
        """The set once the Agency has given values where none could be calculated (2.1.1(d))."""
        nrvs = tuple(_estimated(nrv, estimates) for nrv in self.nrvs)
        csts = tuple(_cst(cst.indicator, nrvs, self.members, cst.pool) for cst in self.csts)
        return replace(self, nrvs=nrvs, csts=csts)

    def values(self) -> list[ReferenceValue]:
        """The set as it is printed, which is how assessments use it."""
        return [
            *(self._printed(nrv.state, nrv) for nrv in self.nrvs),
            *(self._printed(UNION, cst) for cst in self.csts),
        ]

    def _printed(self, state: str, item: Nrv | Cst) -> ReferenceValue:
        years = base_years(self.year)
        value = None if item.value is None else significant(item.value, PRINTED_DIGITS)
        return ReferenceValue(state, item.indicator, value, years[0], years[-1], item.status)


def calculate(data: Iterable[Datum], states: Iterable[State], year: int) -> Calculation:
    """The NRVs of every state that has figures, and the CSTs that follow from them."""
    figures, years = Figures(data, prevailing_source(year)), base_years(year)
    union = tuple(members(states, year))
    nrvs = tuple(
        _nrv(state, indicator, series(figures, state, indicator, years))
        for state in figures.states
        for indicator in Indicator
    )
    csts = tuple(
        _cst(indicator, nrvs, union, pool(figures, union, indicator, years))
        for indicator in Indicator
    )
    return Calculation(year, union, nrvs, csts)


def above_cst(values: Iterable[ReferenceValue]) -> list[tuple[ReferenceValue, Decimal]]:
    """Each NRV that exceeds its CST, with that CST (Article 4(3))."""
    values = list(values)
    csts = {value.indicator: value.per_billion for value in values if value.state == UNION}
    return [
        (value, cst)
        for value in values
        if value.per_billion is not None
        and (cst := csts.get(value.indicator)) is not None
        and value.per_billion > cst
    ]


def _nrv(state: str, indicator: Indicator, base: Series) -> Nrv:
    """2.1.1."""
    zeros = sum(observation.per_billion == 0 for observation in base.observations)
    if base.gaps:
        return Nrv(state, indicator, ValueStatus.MISSING_DATA, None, base, zeros)
    if zeros > MOST_ZEROS:
        return Nrv(state, indicator, ValueStatus.NEEDS_ESTIMATE, None, base, zeros)
    return Nrv(state, indicator, ValueStatus.CALCULATED, base.mwa, base, zeros)


def _estimated(nrv: Nrv, estimates: Estimates) -> Nrv:
    estimate = estimates.get((nrv.state, nrv.indicator))
    if estimate is None or nrv.status is ValueStatus.CALCULATED:
        return nrv
    return replace(nrv, status=ValueStatus.ESTIMATED, value=Fraction(estimate))


def _cst(indicator: Indicator, nrvs: Iterable[Nrv], union: Sequence[str], pooled: Pool) -> Cst:
    """The lower of the highest NRV of a member and ten times the European average (2.2.1)."""
    own = [nrv for nrv in nrvs if nrv.indicator is indicator and nrv.state in union]
    known = {nrv.state: nrv.value for nrv in own if nrv.value is not None}
    lacking = tuple(nrv.state for nrv in own if nrv.value is None)
    if not known:
        return Cst(indicator, ValueStatus.MISSING_DATA, None, None, None, pooled, lacking)
    state = max(known, key=known.__getitem__)
    average = None if pooled.series is None else pooled.series.mwa
    value = known[state] if average is None else min(known[state], EUROPEAN_FACTOR * average)
    final = not lacking and average is not None
    status = ValueStatus.CALCULATED if final else ValueStatus.PROVISIONAL
    return Cst(indicator, status, value, known[state], state, pooled, lacking)
