"""The plain values that everything else passes around.

A figure that was not reported has no `Datum`. Nothing here stands for "missing", so nothing can
mistake it for zero.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from typing import Self


class Labelled(StrEnum):
    """A code for files and programs, declared together with its label for people."""

    label: str

    def __new__(cls, code: str, label: str = "") -> Self:
        member = str.__new__(cls, code)
        member._value_ = code
        member.label = label
        return member

    @classmethod
    def choices(cls) -> list[tuple[str, str]]:
        return [(member.value, member.label) for member in cls]


class Figure(Labelled):
    """What a state reports for a year, in the order of the columns of a figures file."""

    PASSENGERS_KILLED = "passengers_killed", "Passengers killed"
    PASSENGERS_INJURED = "passengers_seriously_injured", "Passengers seriously injured"
    EMPLOYEES_KILLED = "employees_killed", "Employees killed"
    EMPLOYEES_INJURED = "employees_seriously_injured", "Employees seriously injured"
    CROSSING_USERS_KILLED = "crossing_users_killed", "Level crossing users killed"
    CROSSING_USERS_INJURED = (
        "crossing_users_seriously_injured",
        "Level crossing users seriously injured",
    )
    OTHERS_KILLED = "others_killed", "Others killed"
    OTHERS_INJURED = "others_seriously_injured", "Others seriously injured"
    UNAUTHORISED_KILLED = "unauthorised_killed", "Unauthorised persons killed"
    UNAUTHORISED_INJURED = (
        "unauthorised_seriously_injured",
        "Unauthorised persons seriously injured",
    )
    TOTAL_KILLED = "total_killed", "Total killed"
    TOTAL_INJURED = "total_seriously_injured", "Total seriously injured"
    ACCIDENTS = "accidents", "Significant accidents"
    CROSSING_ACCIDENTS = "crossing_accidents", "Level crossing accidents"
    ROLLING_STOCK_ACCIDENTS = (
        "rolling_stock_accidents",
        "Accidents to persons caused by rolling stock in motion",
    )
    TRAIN_KM = "train_km", "Train-km"
    PASSENGER_TRAIN_KM = "passenger_train_km", "Passenger train-km"
    PASSENGER_KM = "passenger_km", "Passenger-km"
    TRACK_KM = "track_km", "Track-km"
    LEVEL_CROSSINGS = "level_crossings", "Level crossings"

    @cached_property
    def is_count(self) -> bool:
        """Whether the figure is a whole number by nature. Distances are not."""
        return not self.endswith("_km")


TRAFFIC = (Figure.TRAIN_KM, Figure.PASSENGER_TRAIN_KM, Figure.PASSENGER_KM)
"""The figures that an NSA may mark confidential."""


class Category(Labelled):
    """The risk categories of Appendix 1."""

    PASSENGERS = "passengers", "Passengers"
    EMPLOYEES = "employees", "Employees"
    CROSSING_USERS = "crossing_users", "Level crossing users"
    OTHERS = "others", "Others"
    UNAUTHORISED = "unauthorised", "Unauthorised persons"
    SOCIETY = "society", "Society as a whole"

    @cached_property
    def killed(self) -> Figure:
        return Figure(f"{self._prefix}_killed")

    @cached_property
    def seriously_injured(self) -> Figure:
        return Figure(f"{self._prefix}_seriously_injured")

    @cached_property
    def indicators(self) -> tuple["Indicator", ...]:
        return tuple(indicator for indicator in Indicator if indicator.category is self)

    @property
    def _prefix(self) -> str:
        return "total" if self is Category.SOCIETY else self.value


GROUPS = tuple(category for category in Category if category is not Category.SOCIETY)
"""The five groups of persons that together make up society."""

GROUPS_OF = {
    Figure.TOTAL_KILLED: [group.killed for group in GROUPS],
    Figure.TOTAL_INJURED: [group.seriously_injured for group in GROUPS],
}


class Indicator(Labelled):
    """The units of measurement of Appendix 1, under their numbers there."""

    PASSENGERS_BY_TRAIN_KM = "1.1", "Passengers, per passenger train-km"
    PASSENGERS_BY_PASSENGER_KM = "1.2", "Passengers, per passenger-km"
    EMPLOYEES = "2", "Employees, per train-km"
    CROSSING_USERS_BY_TRAIN_KM = "3.1", "Level crossing users, per train-km"
    CROSSING_USERS_BY_PASSAGE = "3.2", "Level crossing users, per train passing a crossing"
    OTHERS = "4", "Others, per train-km"
    UNAUTHORISED = "5", "Unauthorised persons, per train-km"
    SOCIETY = "6", "Society as a whole, per train-km"

    @cached_property
    def category(self) -> Category:
        """Appendix 1 numbers an indicator after its category: 3.1 belongs to the third."""
        return _CATEGORIES[int(self[0]) - 1]


_CATEGORIES = tuple(Category)


class Source(Labelled):
    """The two statistical sources of Annex 1.1.1."""

    NSA = "nsa", "NSA"
    EUROSTAT = "eurostat", "Eurostat"


@dataclass(frozen=True, slots=True)
class Datum:
    """One figure of one state and year, in plain units, as one source gave it."""

    state: str
    year: int
    figure: Figure
    value: Decimal
    source: Source = Source.NSA
    flags: str = ""
    confidential: bool = False


class Figures:
    """One value for each state, year and figure.

    Where both sources have one, that of `prevailing` counts and the other fills gaps.
    """

    def __init__(self, data: Iterable[Datum], prevailing: Source = Source.NSA) -> None:
        self._data: dict[tuple[str, int, Figure], Datum] = {}
        for datum in data:
            key = (datum.state, datum.year, datum.figure)
            if datum.source is prevailing or key not in self._data:
                self._data[key] = datum

    def __iter__(self) -> Iterator[Datum]:
        """The data that count, in an order that does not depend on how they came."""
        return iter(self._in_order)

    @cached_property
    def _in_order(self) -> list[Datum]:
        return [self._data[key] for key in sorted(self._data)]

    def __len__(self) -> int:
        return len(self._data)

    def datum(self, state: str, year: int, figure: Figure) -> Datum | None:
        return self._data.get((state, year, figure))

    def value(self, state: str, year: int, figure: Figure) -> Decimal | None:
        datum = self._data.get((state, year, figure))
        return None if datum is None else datum.value

    @property
    def states(self) -> list[str]:
        return sorted({state for state, _, _ in self._data})

    @property
    def state_years(self) -> list[tuple[str, int]]:
        return sorted({(state, year) for state, year, _ in self._data})


class ValueStatus(Labelled):
    """How a reference value came about, or why there is none."""

    CALCULATED = "calculated", "Calculated"
    PROVISIONAL = "provisional", "Provisional"
    ESTIMATED = "estimated", "Estimated"
    GIVEN = "given", "Entered as given"
    NEEDS_ESTIMATE = "needs_estimate", "Needs an estimate"
    MISSING_DATA = "missing_data", "Figures missing"


@dataclass(frozen=True, slots=True)
class ReferenceValue:
    """A state's NRV for one indicator or, under the state `EU`, the CST."""

    state: str
    indicator: Indicator
    per_billion: Decimal | None
    base_from: int
    base_to: int
    status: ValueStatus = ValueStatus.GIVEN

    @property
    def base_years(self) -> range:
        return range(self.base_from, self.base_to + 1)


@dataclass(frozen=True, slots=True)
class Casualties:
    killed: int
    seriously_injured: int

    @property
    def fwsi(self) -> Fraction:
        """Fatalities and weighted serious injuries (Article 3(d))."""
        return self.killed + Fraction(self.seriously_injured, 10)

    def __add__(self, other: "Casualties") -> "Casualties":
        return Casualties(
            self.killed + other.killed, self.seriously_injured + other.seriously_injured
        )

    def __sub__(self, other: "Casualties") -> "Casualties":
        return Casualties(
            self.killed - other.killed, self.seriously_injured - other.seriously_injured
        )


NO_CASUALTIES = Casualties(0, 0)


class AccidentType(Labelled):
    """The types of significant accident in Annex I to Directive 2016/798."""

    COLLISION = "collision", "Collision with a rail vehicle"
    OBSTACLE = "obstacle", "Collision with an obstacle"
    DERAILMENT = "derailment", "Derailment"
    LEVEL_CROSSING = "level_crossing", "Level crossing accident"
    ROLLING_STOCK = "rolling_stock", "Accident to persons caused by rolling stock in motion"
    FIRE = "fire", "Fire in rolling stock"
    OTHER = "other", "Other accident"


@dataclass(frozen=True, slots=True)
class Accident:
    """A candidate for a state's worst single accident.

    It says nothing of a category that `casualties` leaves out.
    """

    state: str
    year: int
    day: date | None
    casualties: Mapping[Category, Casualties]
    place: str = ""
    type: AccidentType | None = None
    description: str = ""

    def casualties_in(self, category: Category) -> Casualties | None:
        if category in self.casualties:
            return self.casualties[category]
        if category is Category.SOCIETY and all(group in self.casualties for group in GROUPS):
            return sum((self.casualties[group] for group in GROUPS), NO_CASUALTIES)
        return None
