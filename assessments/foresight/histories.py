"""Made-up histories of one state and category, and the verdicts that they would get."""

from dataclasses import dataclass

import numpy as np

from assessments.foresight import vectorised
from assessments.foresight.cases import Case
from assessments.foresight.vectorised import FAILED, Codes, Counts, Gauge
from assessments.method.periods import earlier_assessments, window, years_needed
from assessments.method.verdicts import Outcome


@dataclass(frozen=True, slots=True)
class Histories:
    """Each column is a trial."""

    tenths: Counts
    """The FWSI, with a row for every year that the steps look at."""
    accidents: Counts
    """Two rows: the window's earlier years together, and the latest year."""

    def __add__(self, other: "Histories") -> "Histories":
        return Histories(self.tenths + other.tenths, self.accidents + other.accidents)

    def latest_only(self) -> "Histories":
        tenths, accidents = np.zeros_like(self.tenths), np.zeros_like(self.accidents)
        tenths[-1], accidents[-1] = self.tenths[-1], self.accidents[-1]
        return Histories(tenths, accidents)


class Judge:
    """The steps on a case's real traffic and limits. Step 3 is worked out from each history."""

    def __init__(self, case: Case) -> None:
        self._case = case
        self._gauges = {
            year: _gauges(case, year) for year in (*earlier_assessments(case.year), case.year)
        }

    def verdicts(self, histories: Histories) -> Codes:
        year, rules = self._case.year, self._case.inputs.rules
        first = self._steps_1_and_2(year, histories.tenths)
        failed = np.flatnonzero(first == FAILED)
        tenths = histories.tenths.take(failed, axis=1)
        earlier = (self._steps_1_and_2(each, tenths) for each in earlier_assessments(year))
        third = vectorised.step_3(earlier, len(failed))
        fourth = self._step_4(histories.accidents.take(failed, axis=1))
        return vectorised.verdicts(rules.verdicts, first, third, fourth)

    def _steps_1_and_2(self, year: int, tenths: Counts) -> Codes:
        start = window(year).start - years_needed(self._case.year).start
        rows = tenths[start : start + len(window(year))]
        return vectorised.steps_1_and_2(self._gauges[year], rows)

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
