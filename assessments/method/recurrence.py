"""Step 3: whether this is the first failure of step 2 in three years (3.2.4)."""

from collections.abc import Iterable
from dataclasses import dataclass

from assessments.method.compliance import Compliance
from assessments.method.observations import Gap
from assessments.method.verdicts import Outcome
from datasets.figures import Category, Labelled


class Origin(Labelled):
    """Reading: where an earlier outcome comes from, in order of preference."""

    PUBLISHED = "published", "as published"
    RECORDED = "recorded", "as recorded by an officer"
    RECALCULATED = "recalculated", "recalculated from this assessment’s figures"


@dataclass(frozen=True, slots=True)
class EarlierOutcome:
    """How an earlier assessment stood after step 2. A pass at step 1 is a pass."""

    year: int
    state: str
    category: Category
    outcome: Outcome
    origin: Origin
    awaiting_accident: bool = False
    gaps: tuple[Gap, ...] = ()

    @classmethod
    def of(
        cls, year: int, state: str, category: Category, steps: Compliance, origin: Origin
    ) -> "EarlierOutcome":
        gaps = steps.gaps if steps.outcome is Outcome.UNKNOWN else ()
        return cls(year, state, category, steps.outcome, origin, steps.awaiting_accident, gaps)


@dataclass(frozen=True, slots=True)
class Recurrence:
    outcome: Outcome
    earlier: tuple[EarlierOutcome, ...]

    @property
    def gaps(self) -> tuple[Gap, ...]:
        """The figures for want of which the outcome is unknown."""
        if self.outcome is not Outcome.UNKNOWN:
            return ()
        return tuple(sorted({gap for each in self.earlier for gap in each.gaps}))


def recurrence(earlier: Iterable[EarlierOutcome]) -> Recurrence:
    earlier = tuple(earlier)
    outcomes = {each.outcome for each in earlier}
    if Outcome.FAILED in outcomes:
        return Recurrence(Outcome.FAILED, earlier)
    return Recurrence(Outcome.UNKNOWN if Outcome.UNKNOWN in outcomes else Outcome.PASSED, earlier)
