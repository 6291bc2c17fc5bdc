"""What an assessment finds, with all its working."""

from dataclasses import dataclass
from decimal import Decimal

from assessments.method.accident_test import AccidentTest
from assessments.method.compliance import Comparison, Compliance
from assessments.method.observations import Gap
from assessments.method.pool import Pool
from assessments.method.recurrence import Recurrence
from assessments.method.verdicts import Duty, Outcome, Verdict
from datasets.figures import Category, Indicator
from datasets.states import State


@dataclass(frozen=True, slots=True)
class Result:
    """The verdict on one state and category. Steps that were not reached are None."""

    year: int
    state: State
    category: Category
    verdict: Verdict
    duty: Duty
    compliance: Compliance
    recurrence: Recurrence | None = None
    accident_test: AccidentTest | None = None

    @property
    def comparisons(self) -> tuple[Comparison, ...]:
        return self.compliance.comparisons

    @property
    def has_nrv(self) -> bool:
        return bool(self.comparisons)

    @property
    def decided_at_step(self) -> int | None:
        if self.verdict is Verdict.NOT_ASSESSABLE:
            return None
        return self.compliance.passed_at_step or 4

    @property
    def awaiting_accident(self) -> bool:
        return self.compliance.awaiting_accident

    @property
    def at_least(self) -> bool:
        """Whether a step that is unknown could make this deterioration a probable one."""
        steps = (self.recurrence, self.accident_test)
        unknown = any(step and step.outcome is Outcome.UNKNOWN for step in steps)
        return unknown and self.verdict is Verdict.POSSIBLE_DETERIORATION

    @property
    def gaps(self) -> tuple[Gap, ...]:
        """The missing figures that leave the verdict open."""
        if self.compliance.outcome is Outcome.UNKNOWN:
            return self.compliance.gaps
        steps = (self.recurrence, self.accident_test)
        return tuple(sorted({gap for step in steps if step for gap in step.gaps}))


@dataclass(frozen=True, slots=True)
class UnionResult:
    """The members' pooled risk beside the CST. The Decision attaches no verdict to it."""

    indicator: Indicator
    cst: Decimal | None
    pool: Pool
    latest_within_cst: bool | None
    mwa_within_cst: bool | None


@dataclass(frozen=True, slots=True)
class Assessment:
    year: int
    results: tuple[Result, ...]
    union: tuple[UnionResult, ...]
    not_assessed: tuple[State, ...]
    """The members without verdicts: they have no value in the set, or are not covered."""
