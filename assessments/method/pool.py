"""The member states' figures added together (2.2.2)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from assessments.method.observations import (
    Series,
    observe,
)
from datasets.figures import Figures, Indicator
from datasets.states import State


@dataclass(frozen=True, slots=True)
class Pool:
    states: tuple[str, ...]
    left_out: tuple[str, ...]
    """The members with a missing observation."""
    series: Series | None
    """None if no member could be pooled."""


def members(states: Iterable[State], year: int) -> list[str]:
    """The states with a railway that are members on 1 January of `year`."""
    return sorted(state.code for state in states if state.has_railway and state.is_member(year))


def pool(
    figures: Figures, candidates: Sequence[str], indicator: Indicator, years: Sequence[int]
) -> Pool:
    """Reading: a state with a gap in any year is left out of all, so that the years compare."""
    complete = tuple(
        state
        for state in candidates
        if not any(observe(figures, [state], indicator, year).gaps for year in years)
    )
    left_out = tuple(state for state in candidates if state not in complete)
    observations = (observe(figures, complete, indicator, year) for year in years)
    return Pool(complete, left_out, Series.of(observations) if complete else None)
