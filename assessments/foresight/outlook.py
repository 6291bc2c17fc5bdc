"""What an assessment holds before the figures of its latest year are in."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction

import numpy as np

from assessments.foresight import vectorised
from assessments.foresight.cases import Case, Progress, cases, supposed, worked_through
from assessments.foresight.headroom import first_not_passing, windows
from assessments.foresight.results import (
    DEFAULT_SEED,
    DEFAULT_TRIALS,
    CaseOutlook,
    Chances,
    IndicatorOutlook,
    Outlook,
)
from assessments.foresight.sampling import Sampler, check_settings, tally
from assessments.foresight.vectorised import FAILED, PASSED, Codes, Counts, Gauge
from assessments.method.accident_test import RELEVANT_ACCIDENTS, AccidentTest
from assessments.method.inputs import Inputs
from assessments.method.limits import Limit
from assessments.method.observations import BILLION, Gap, Observation
from assessments.method.periods import window
from assessments.method.verdicts import Outcome
from datasets.figures import NO_CASUALTIES


def outlook(
    inputs: Inputs,
    *,
    trials: int = DEFAULT_TRIALS,
    seed: int = DEFAULT_SEED,
    progress: Progress | None = None,
) -> Outlook:
    """Raises `Unworkable`, with a message for the user."""
    check_settings(trials, seed)
    every = cases(supposed(inputs))
    results = worked_through(every, lambda case: _outlook(case, trials, seed), progress)
    return Outlook(inputs.year, trials, seed, inputs.rules.confidence, results)


def _outlook(case: Case, trials: int, seed: int) -> CaseOutlook:
    if not (limits := case.limits(case.year)):
        return CaseOutlook(case.year, case.state, case.category)
    category = case.category
    blanks = (category.killed, category.seriously_injured, RELEVANT_ACCIDENTS[category])
    case = case.with_latest(dict.fromkeys(blanks, 0))
    sampler, test = Sampler.of(case, trials, seed), case.accident_test
    edge, working = first_not_passing(case, _gauges(case), _earlier_tenths(case))
    passes_up_to = Decimal(edge - 1) / 10 if edge else None
    step_3, usual = case.assessor.recurrence(case.state.code, category), _usual_casualties(case)
    return CaseOutlook(
        year=case.year,
        state=case.state,
        category=category,
        indicators=tuple(_indicator(limit, _observed(case, limit)) for limit in limits),
        headroom_fwsi=passes_up_to if working.outcome is Outcome.FAILED else None,
        passes_up_to=passes_up_to,
        gaps=_reported(case, working.gaps),
        step_3=step_3,
        accident_figure=test.figure,
        step_4_fails_at=None if test.bound is None else test.bound + 1,
        accident_gaps=_reported(case, test.gaps),
        usual_fwsi=usual and usual[0] + usual[1] / 10,
        chances=usual and _chances(case, sampler, sampler.tenths(*usual), step_3.outcome),
        confidential=test.confidential
        or any(each.confidential for limit in limits for each in _observed(case, limit)),
    )


def _observed(case: Case, limit: Limit) -> list[Observation]:
    return [case.observations[limit.indicator][year] for year in window(case.year)]


def _gauges(case: Case) -> list[Gauge]:
    return [
        Gauge.of(limit, (None if o.gaps else o.scaling_base for o in _observed(case, limit)))
        for limit in case.limits(case.year)
    ]


def _earlier_tenths(case: Case) -> list[int]:
    """The gauges pass over a year without casualties, so the zero in its place never counts."""
    earlier = _observed(case, case.limits(case.year)[0])[:-1]
    return [int(10 * (each.casualties or NO_CASUALTIES).fwsi) for each in earlier]


def _indicator(limit: Limit, observed: Sequence[Observation]) -> IndicatorOutlook:
    base, earlier = observed[-1].scaling_base, tuple(each.per_billion for each in observed[:-1])
    risk_per_fwsi = base and BILLION / base
    return IndicatorOutlook(limit.indicator, limit.value, limit.tolerated, risk_per_fwsi, earlier)


def _reported(case: Case, gaps: Iterable[Gap]) -> tuple[Gap, ...]:
    """A gap in the supposed year only repeats one of the year before."""
    return tuple(gap for gap in gaps if gap.year != case.latest_year)


def _usual_casualties(case: Case) -> tuple[Fraction, Fraction] | None:
    """The killed and the seriously injured at the rate of the window's earlier years together."""
    for limit in case.limits(case.year):
        *earlier, latest = _observed(case, limit)
        known = [(o.casualties, o.scaling_base) for o in earlier if o.casualties and o.scaling_base]
        if known and latest.scaling_base:
            total = sum((casualties for casualties, _ in known), NO_CASUALTIES)
            scale = latest.scaling_base / sum(base for _, base in known)
            return total.killed * scale, total.seriously_injured * scale
    return None


def _chances(case: Case, sampler: Sampler, latest: Counts, step_3: Outcome) -> Chances:
    first = vectorised.steps_1_and_2(_gauges(case), windows(_earlier_tenths(case), latest))
    failed = first == FAILED
    third = vectorised.always(step_3, sampler.trials)[failed]
    fourth = _step_4(case.accident_test, sampler)[failed]
    return tally(vectorised.verdicts(case.inputs.rules.verdicts, first, third, fourth))


def _step_4(test: AccidentTest, sampler: Sampler) -> Codes:
    if test.expected is None or test.bound is None:
        return vectorised.always(Outcome.UNKNOWN, sampler.trials)
    return np.where(sampler.poisson(test.expected) <= test.bound, np.int8(PASSED), np.int8(FAILED))
