"""One year's FWSI divided by a scaling base (Appendix 1), for a state or a pool of states."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from assessments.method.average import WeightedAverage, weighted_average
from datasets.figures import (
    GROUPS,
    GROUPS_OF,
    NO_CASUALTIES,
    Casualties,
    Category,
    Figure,
    Figures,
    Indicator,
)

BILLION = 10**9

SCALING_FIGURES = {
    Indicator.PASSENGERS_BY_TRAIN_KM: (Figure.PASSENGER_TRAIN_KM,),
    Indicator.PASSENGERS_BY_PASSENGER_KM: (Figure.PASSENGER_KM,),
    Indicator.EMPLOYEES: (Figure.TRAIN_KM,),
    Indicator.CROSSING_USERS_BY_TRAIN_KM: (Figure.TRAIN_KM,),
    Indicator.CROSSING_USERS_BY_PASSAGE: (Figure.TRAIN_KM, Figure.LEVEL_CROSSINGS, Figure.TRACK_KM),
    Indicator.OTHERS: (Figure.TRAIN_KM,),
    Indicator.UNAUTHORISED: (Figure.TRAIN_KM,),
    Indicator.SOCIETY: (Figure.TRAIN_KM,),
}


@dataclass(frozen=True, slots=True, order=True)
class Gap:
    """A figure that is missing or, as part of a scaling base, zero."""

    state: str
    year: int
    figure: Figure
    is_zero: bool = False


@dataclass(frozen=True, slots=True)
class Observation:
    year: int
    casualties: Casualties | None
    scaling_base: Fraction | None
    per_billion: Fraction | None
    gaps: tuple[Gap, ...] = ()
    confidential: bool = False
    """Whether the scaling base, and so the observation, would reveal a confidential figure."""


@dataclass(frozen=True, slots=True)
class Series:
    """The observations of consecutive years. They have an average only if none is missing."""

    observations: tuple[Observation, ...]
    average: WeightedAverage | None
    withheld: bool = False
    """Set on a copy for the public, from which confidential values have been taken."""

    @classmethod
    def of(cls, observations: Iterable[Observation]) -> "Series":
        observations = tuple(observations)
        values = [each.per_billion for each in observations if each.per_billion is not None]
        complete = len(values) == len(observations)
        return cls(observations, weighted_average(values) if complete else None)

    @property
    def latest(self) -> Fraction | None:
        return self.observations[-1].per_billion

    @property
    def mwa(self) -> Fraction | None:
        return None if self.average is None else self.average.value

    @property
    def gaps(self) -> tuple[Gap, ...]:
        return tuple(gap for observation in self.observations for gap in observation.gaps)

    def without(self, year: int, accident: Casualties) -> "Series":
        """The series with an accident taken off its year (3.2.3)."""
        return Series.of(
            _without(each, accident) if each.year == year else each for each in self.observations
        )


def series(figures: Figures, state: str, indicator: Indicator, years: Iterable[int]) -> Series:
    return Series.of(observe(figures, [state], indicator, year) for year in years)


def observe(
    figures: Figures, states: Sequence[str], indicator: Indicator, year: int
) -> Observation:
    """The observation of these states together. Each figure is summed first (2.2.2)."""
    scaling = SCALING_FIGURES[indicator]
    casualties, casualty_gaps = _casualties(figures, states, indicator.category, year)
    base_gaps = tuple(
        gap for state in states for gap in scaling_gaps(figures, state, year, scaling)
    )
    base = None if base_gaps else _scaling_base(figures, states, scaling, year)
    return Observation(
        year=year,
        casualties=casualties,
        scaling_base=base,
        per_billion=_per_billion(casualties, base),
        gaps=casualty_gaps + base_gaps,
        confidential=reveals_traffic(figures, states, indicator, year),
    )


def scaling_gaps(figures: Figures, state: str, year: int, scaling: Iterable[Figure]) -> list[Gap]:
    values = ((figure, figures.value(state, year, figure)) for figure in scaling)
    return [Gap(state, year, figure, is_zero=value == 0) for figure, value in values if not value]


def reveals_traffic(
    figures: Figures, states: Sequence[str], indicator: Indicator, year: int
) -> bool:
    """A sum does so with any of its parts: taken from a later version's, it could leave one."""
    scaling = SCALING_FIGURES[indicator]
    return any(is_confidential(figures, state, year, each) for state in states for each in scaling)


def is_confidential(figures: Figures, state: str, year: int, figure: Figure) -> bool:
    datum = figures.datum(state, year, figure)
    return datum is not None and datum.confidential


def _casualties(
    figures: Figures, states: Sequence[str], category: Category, year: int
) -> tuple[Casualties | None, tuple[Gap, ...]]:
    total, gaps = NO_CASUALTIES, list[Gap]()
    for state in states:
        killed = _count(figures, state, year, category.killed)
        injured = _count(figures, state, year, category.seriously_injured)
        if killed is None:
            gaps += _count_gaps(figures, state, year, category.killed)
        if injured is None:
            gaps += _count_gaps(figures, state, year, category.seriously_injured)
        if killed is not None and injured is not None:
            total += Casualties(killed, injured)
    return (None if gaps else total), tuple(gaps)


def _count(figures: Figures, state: str, year: int, figure: Figure) -> int | None:
    """Reading: a total counts as reported, and is otherwise the sum of all five groups."""
    if (value := figures.value(state, year, figure)) is not None:
        return int(value)
    parts = [figures.value(state, year, part) for part in GROUPS_OF.get(figure, ())]
    known = [int(part) for part in parts if part is not None]
    return sum(known) if len(known) == len(GROUPS) else None


def _count_gaps(figures: Figures, state: str, year: int, figure: Figure) -> list[Gap]:
    """The missing count and, for a total with only some of its parts, the others: either mends."""
    absent = [
        part for part in GROUPS_OF.get(figure, ()) if figures.value(state, year, part) is None
    ]
    named = [*absent, figure] if len(absent) < len(GROUPS) else [figure]
    return [Gap(state, year, each) for each in named]


def _scaling_base(
    figures: Figures, states: Sequence[str], scaling: Sequence[Figure], year: int
) -> Fraction:
    sums = [total_of(figures, states, [year], figure) for figure in scaling]
    if len(sums) == 1:
        return sums[0]
    train_km, level_crossings, track_km = sums
    return train_km * level_crossings / track_km


def total_of(
    figures: Figures, states: Iterable[str], years: Sequence[int], figure: Figure
) -> Fraction:
    """The sum of a figure that is known to have no gap."""
    total = Fraction()
    for state in states:
        for year in years:
            if (value := figures.value(state, year, figure)) is None:
                raise LookupError(Gap(state, year, figure))
            total += Fraction(value)
    return total


def _per_billion(casualties: Casualties | None, base: Fraction | None) -> Fraction | None:
    if casualties is None or base is None:
        return None
    return casualties.fwsi * BILLION / base


def _without(observation: Observation, accident: Casualties) -> Observation:
    if observation.casualties is None:
        return observation
    left = observation.casualties - accident
    return replace(
        observation, casualties=left, per_billion=_per_billion(left, observation.scaling_base)
    )
