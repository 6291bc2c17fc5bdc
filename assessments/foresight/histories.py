"""Made-up histories of one state and category, and the verdicts that they would get."""

from dataclasses import dataclass

import numpy as np

from assessments.foresight import vectorised
from assessments.foresight.cases import Case
from assessments.foresight.vectorised import FAILED, Codes, Counts, Gauge
from assessments.method.periods import earlier_assessments, window, years_needed
from assessments.method.verdicts import Outcome

LATEST, EARLIER = slice(-1, None), slice(-1)


@dataclass(frozen=True, slots=True)
class Histories:
    """Each column is a trial."""

    tenths: Counts
    """The FWSI, with a row for every year that the steps look at."""
    accidents: Counts
    """Two rows: the window's earlier years together, and the latest year."""

    def add(self, other: "Histories", years: slice) -> None:
        """In place, as fresh memory for every case would take longer than the sums."""
        self.tenths[years] += other.tenths[years]
        self.accidents[years] += other.accidents[years]


class Judge:
    """The steps on a case's real traffic and limits. Step 3 is worked out from each history."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self._gauges = {
            year: _gauges(case, year) for year in (*earlier_assessments(case.year), case.year)
        }

    def verdicts(self, histories: Histories) -> Codes:
        year, rules = self._case.year, self._case.inputs.rules
        first = vectorised.steps_1_and_2(self._gauges[year], self._window(year, histories.tenths))
        failed = np.flatnonzero(first == FAILED)
        third = self._step_3(histories.tenths, failed)
        fourth = self._step_4(histories.accidents.take(failed, axis=1))
        return vectorised.verdicts(rules.verdicts, first, third, fourth)

    def _window(self, year: int, tenths: Counts) -> Counts:
        start = window(year).start - years_needed(self._case.year).start
        return tenths[start : start + len(window(year))]

    def _step_3(self, tenths: Counts, trials: Counts) -> Codes:
        """The worst of the earlier outcomes. A trial needs no second look after a failure."""
        worst = vectorised.always(Outcome.PASSED, len(trials))
        for year in reversed(earlier_assessments(self._case.year)):
            rest = np.flatnonzero(worst != FAILED)
            observed = self._window(year, tenths).take(trials[rest], axis=1)
            outcomes = vectorised.steps_1_and_2(self._gauges[year], observed)
            worst[rest] = np.maximum(worst[rest], outcomes)
        return worst

    def _step_4(self, accidents: Counts) -> Codes:
        test = self._case.accident_test
        if test.latest_train_km is None or test.earlier_train_km is None:
            return vectorised.always(Outcome.UNKNOWN, accidents.shape[1])
        ratio = test.latest_train_km / test.earlier_train_km
        return vectorised.step_4(accidents[0], accidents[1], ratio, test.confidence)


def _gauges(case: Case, year: int) -> list[Gauge]:
    return [
        Gauge.of(limit, (case.observations[limit.indicator][y].scaling_base for y in window(year)))
        for limit in case.limits(year)
    ]
