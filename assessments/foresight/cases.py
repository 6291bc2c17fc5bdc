"""One state and category, with just its own inputs, so that it is quick to assess again."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import TypeVar

from assessments.method.accident_test import AccidentTest, accident_test
from assessments.method.assessment import Assessor
from assessments.method.inputs import Inputs
from assessments.method.limits import Limit
from assessments.method.observations import Observation, observe
from assessments.method.periods import window, years_needed
from assessments.method.results import Result
from datasets.figures import TRAFFIC, Category, Datum, Figure, Indicator
from datasets.states import UNION, State

T = TypeVar("T")
R = TypeVar("R")

THREADS = 2
CARRIED_OVER = (*TRAFFIC, Figure.TRACK_KM, Figure.LEVEL_CROSSINGS)

Progress = Callable[[float], None]
"""Is told the share of the work that is done, from 0 to 1."""


class Unworkable(ValueError):
    """Settings or figures with which nothing can be simulated. The message is for the user."""


@dataclass(frozen=True)
class Case:
    inputs: Inputs
    state: State
    category: Category

    @property
    def year(self) -> int:
        return self.inputs.year

    @property
    def latest_year(self) -> int:
        return window(self.year)[-1]

    @cached_property
    def assessor(self) -> Assessor:
        return Assessor(self.inputs)

    @cached_property
    def result(self) -> Result:
        return self.assessor.result(self.state, self.category)

    @cached_property
    def accident_test(self) -> AccidentTest:
        """Step 4, whether or not the assessment reaches it."""
        figures, confidence = self.assessor.figures, self.inputs.rules.confidence
        return accident_test(figures, self.state.code, self.category, self.year, confidence)

    @cached_property
    def observations(self) -> dict[Indicator, dict[int, Observation]]:
        """For each indicator with an NRV, those of every year that the steps look at."""
        figures, code = self.assessor.figures, self.state.code
        return {
            limit.indicator: {
                year: observe(figures, [code], limit.indicator, year)
                for year in years_needed(self.year)
            }
            for limit in self.limits(self.year)
        }

    def limits(self, year: int) -> tuple[Limit, ...]:
        return self.assessor.limits.of(self.state.code, self.category, year)

    def with_latest(self, counts: Mapping[Figure, int]) -> "Case":
        """The case with these figures for the latest year, in place of any that were reported."""
        year = self.latest_year
        kept = (d for d in self.inputs.figures if d.year != year or d.figure not in counts)
        given = (Datum(self.state.code, year, name, Decimal(n)) for name, n in counts.items())
        return replace(self, inputs=replace(self.inputs, figures=(*kept, *given)))


def cases(inputs: Inputs) -> list[Case]:
    """Every category of every state that gets verdicts."""
    figures = defaultdict(list)
    for datum in inputs.figures:
        figures[datum.state].append(datum)
    found = []
    for state in Assessor(inputs).states():
        reference = tuple(each for each in inputs.reference if each.state in (state.code, UNION))
        own = replace(inputs, figures=tuple(figures[state.code]), reference=reference)
        found += [Case(own, state, category) for category in Category]
    return found


def supposed(inputs: Inputs) -> Inputs:
    """The latest year with nothing but the traffic and network of the year before."""
    latest = window(inputs.year)[-1]
    kept = [datum for datum in inputs.figures if datum.year < latest]
    carried = [
        replace(datum, year=latest)
        for datum in kept
        if datum.year == latest - 1 and datum.figure in CARRIED_OVER
    ]
    answers = tuple(answer for answer in inputs.answers if answer.year < inputs.year)
    return replace(inputs, figures=(*kept, *carried), answers=answers)


def assessment_of(figures_year: int) -> int:
    """The assessment in which that year is the latest (3.3.1)."""
    return figures_year + 2


def worked_through(
    items: Sequence[T], work: Callable[[T], R], progress: Progress | None
) -> tuple[R, ...]:
    """Two at a time, as numpy lets other threads run. `progress` is called in the caller's."""
    results: list[R] = []
    pool = ThreadPoolExecutor(THREADS)
    try:
        for result in pool.map(work, items):
            results.append(result)
            if progress:
                progress(len(results) / len(items))
    finally:
        pool.shutdown(cancel_futures=True)
    return tuple(results)
