"""The most risk that a state may have for an indicator (3.1.1)."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from datasets.figures import Category, Indicator, Labelled, ReferenceValue
from datasets.states import UNION


class Basis(Labelled):
    NRV = "nrv", "NRV"
    CST = "cst", "CST"
    TIMETABLE = "timetable", "timetable limit"


@dataclass(frozen=True, slots=True, order=True)
class YearlyLimit:
    """A step on the timetable by which a state above the CST comes down to it (3.1.1(b))."""

    state: str
    indicator: Indicator
    year: int
    """The year of the assessment in which it applies."""
    per_billion: Decimal


@dataclass(frozen=True, slots=True)
class Limit:
    indicator: Indicator
    value: Fraction
    tolerated: Fraction
    """The limit plus the range of tolerance (3.2.3)."""
    basis: Basis
    nrv: Decimal
    cst: Decimal | None
    base_from: int
    base_to: int

    @property
    def base_years(self) -> range:
        return range(self.base_from, self.base_to + 1)


class Limits:
    """A reference set and its timetables, ready to be asked."""

    def __init__(
        self, values: Iterable[ReferenceValue], timetable: Iterable[YearlyLimit], tolerance: Decimal
    ) -> None:
        self._values = {(value.state, value.indicator): value for value in values}
        self._timetable = {
            (step.state, step.indicator, step.year): step.per_billion for step in timetable
        }
        self._factor = 1 + Fraction(tolerance)

    def has_value(self, state: str) -> bool:
        return any(self._value(state, indicator) is not None for indicator in Indicator)

    def cst(self, indicator: Indicator) -> Decimal | None:
        return self._value(UNION, indicator)

    def of(self, state: str, category: Category, year: int) -> tuple[Limit, ...]:
        """One limit for each indicator of the category that has an NRV."""
        return tuple(
            self._limit(self._values[state, indicator], nrv, year)
            for indicator in category.indicators
            if (nrv := self._value(state, indicator)) is not None
        )

    def _value(self, state: str, indicator: Indicator) -> Decimal | None:
        value = self._values.get((state, indicator))
        return None if value is None else value.per_billion

    def _limit(self, row: ReferenceValue, nrv: Decimal, year: int) -> Limit:
        cst = self.cst(row.indicator)
        step = self._timetable.get((row.state, row.indicator, year))
        if cst is None or nrv <= cst:
            basis, value = Basis.NRV, Fraction(nrv)
        elif step is None:
            basis, value = Basis.CST, Fraction(cst)
        else:
            basis, value = Basis.TIMETABLE, Fraction(step)
        tolerated = value * self._factor
        return Limit(row.indicator, value, tolerated, basis, nrv, cst, row.base_from, row.base_to)
