"""How fast the simulations are, in all and against the exact method."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from time import perf_counter

from assessments.foresight.cases import Case, cases
from assessments.foresight.flag_rates import histories_at_limit
from assessments.foresight.histories import Histories, Judge
from assessments.foresight.outlook import outlook
from assessments.foresight.results import DEFAULT_SEED, DEFAULT_TRIALS
from assessments.foresight.sampling import Sampler
from assessments.foresight.strength import strength
from assessments.foresight.vectorised import VERDICTS
from assessments.method.inputs import Inputs
from assessments.method.periods import window, years_needed
from benchmarks.bench import Bench
from benchmarks.table import Row, duration
from datasets.figures import Datum

EXACT_TRIALS = 5
"""For each state and category."""


@dataclass(frozen=True, slots=True)
class Speed:
    cases: int
    trials: int
    outlook_seconds: float
    strength_seconds: float
    """With three true risks, the rate ratio and the nudges."""
    vectorised_microseconds: float
    """To draw and judge one trial."""
    exact_microseconds: float
    """To judge one trial that is already drawn and indexed."""

    @property
    def speed_up(self) -> float:
        return self.exact_microseconds / self.vectorised_microseconds


def rows(bench: Bench) -> Iterator[Row]:
    speed = measure(bench.workload.inputs())
    size = f"{speed.trials:,} trials for each of {speed.cases} cases"
    for name, seconds in (("Outlook", speed.outlook_seconds), ("Strength", speed.strength_seconds)):
        yield Row(f"{name}, {size}", duration(seconds), "about 5 s", seconds <= 5)
    measured = (
        f"{speed.vectorised_microseconds:.2f} µs: {speed.speed_up:.0f}× as fast as the exact "
        f"method ({speed.exact_microseconds:.0f} µs)"
    )
    yield Row("One simulated trial", measured, "at least 100×", speed.speed_up >= 100)


def measure(inputs: Inputs, trials: int = DEFAULT_TRIALS) -> Speed:
    inputs = replace(inputs, answers=(), earlier=())  # Trials know neither.
    with_nrv = [case for case in cases(inputs) if case.limits(case.year)]
    _race(with_nrv[0], trials)  # Imports are not what is measured.
    vectorised, exact = zip(*(_race(case, trials) for case in with_nrv), strict=True)
    start = perf_counter()
    outlook(inputs, trials=trials)
    middle = perf_counter()
    strength(inputs, trials=trials)
    return Speed(
        cases=len(with_nrv),
        trials=trials,
        outlook_seconds=middle - start,
        strength_seconds=perf_counter() - middle,
        vectorised_microseconds=1e6 * sum(vectorised) / len(with_nrv),
        exact_microseconds=1e6 * sum(exact) / len(with_nrv),
    )


def replayed(case: Case, histories: Histories, trial: int) -> Case:
    """The case with one trial's counts in place of its own."""
    category, test = case.category, case.accident_test
    counts = {}
    for year, tenths in zip(years_needed(case.year), histories.tenths[:, trial], strict=True):
        counts[year, category.killed], counts[year, category.seriously_injured] = divmod(tenths, 10)
    if not test.gaps:
        first, *between, latest = window(case.year)
        counts[first, test.figure], counts[latest, test.figure] = histories.accidents[:, trial]
        counts |= {(year, test.figure): 0 for year in between}
    kept = (each for each in case.inputs.figures if (each.year, each.figure) not in counts)
    drawn = (Datum(case.state.code, *key, Decimal(int(n))) for key, n in counts.items())
    return replace(case, inputs=replace(case.inputs, figures=(*kept, *drawn)))


def _race(case: Case, trials: int) -> tuple[float, float]:
    """Seconds for one trial, vectorised and exact, on the same histories."""
    sampler, start = Sampler.of(case, trials, DEFAULT_SEED), perf_counter()
    histories = histories_at_limit(case, sampler)
    codes = Judge(case).verdicts(histories)
    vectorised = (perf_counter() - start) / trials
    tried = range(min(EXACT_TRIALS, trials))
    assessors = [replayed(case, histories, trial).assessor for trial in tried]
    start = perf_counter()
    verdicts = [assessor.result(case.state, case.category).verdict for assessor in assessors]
    exact = (perf_counter() - start) / len(tried)
    if verdicts != [VERDICTS[codes[trial]] for trial in tried]:
        raise AssertionError(f"The two methods disagree on {case.state.code} {case.category}.")
    return vectorised, exact
