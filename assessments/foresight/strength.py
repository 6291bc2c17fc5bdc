"""How much each verdict of an assessment means."""

from assessments.foresight.cases import Case, Progress, cases, worked_through
from assessments.foresight.flag_rates import flag_rates
from assessments.foresight.nudges import nudged
from assessments.foresight.rate_ratio import rate_ratio
from assessments.foresight.results import DEFAULT_SEED, DEFAULT_TRIALS, Strength, Strengths
from assessments.foresight.sampling import Sampler, check_settings
from assessments.method.inputs import Inputs
from assessments.method.observations import SCALING_FIGURES


def strength(
    inputs: Inputs,
    *,
    trials: int = DEFAULT_TRIALS,
    seed: int = DEFAULT_SEED,
    progress: Progress | None = None,
) -> Strengths:
    """For every state and category with an NRV. Raises `Unworkable`, with a message for users."""
    check_settings(trials, seed)
    with_nrv = [case for case in cases(inputs) if case.limits(case.year)]
    results = worked_through(with_nrv, lambda case: _strength(case, trials, seed), progress)
    return Strengths(inputs.year, trials, seed, results)


def _strength(case: Case, trials: int, seed: int) -> Strength:
    observations = [each for yearly in case.observations.values() for each in yearly.values()]
    traffic = {figure for indicator in case.observations for figure in SCALING_FIGURES[indicator]}
    gaps = {gap for each in observations for gap in each.gaps if gap.figure in traffic}
    test = case.accident_test
    return Strength(
        year=case.year,
        state=case.state,
        category=case.category,
        verdict=case.result.verdict,
        nudged=nudged(case),
        rates=flag_rates(case, Sampler.of(case, trials, seed)),
        rate_ratio=rate_ratio(test),
        gaps=tuple(sorted(gaps)),
        accident_gaps=test.gaps,
        confidential=test.confidential or any(each.confidential for each in observations),
        accidents_confidential=test.confidential,
    )
