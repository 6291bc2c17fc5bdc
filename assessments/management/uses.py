"""Which figures a command's result rests on. Doubts about the others are only counted."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from assessments.method.accident_test import RELEVANT_ACCIDENTS
from assessments.method.observations import SCALING_FIGURES
from datasets.checks import Uses
from datasets.figures import GROUPS, Category, Figure, Indicator, ReferenceValue


def by_verdicts(reference: Iterable[ReferenceValue], years: Collection[int]) -> Uses:
    used: dict[str, set[Figure]] = defaultdict(set)
    for value in reference:
        if value.per_billion is not None:
            step_4 = {Figure.TRAIN_KM, RELEVANT_ACCIDENTS[value.indicator.category]}
            used[value.state] |= _observed(value.indicator) | step_4
    return lambda state, year, figure: year in years and figure in used[state]


def by_reference_values(years: Collection[int]) -> Uses:
    used = {figure for indicator in Indicator for figure in _observed(indicator)}
    return lambda state, year, figure: year in years and figure in used


def _observed(indicator: Indicator) -> set[Figure]:
    category = indicator.category
    groups = (category, *GROUPS) if category is Category.SOCIETY else (category,)
    casualties = (figure for each in groups for figure in (each.killed, each.seriously_injured))
    return {*SCALING_FIGURES[indicator], *casualties}
