"""The yearly assessment: every state and category through the four steps (3.1, 3.2)."""

from fractions import Fraction

from assessments.method.accident_test import accident_test
from assessments.method.compliance import Compliance, at_most, compliance
from assessments.method.inputs import Inputs
from assessments.method.limits import Limits
from assessments.method.periods import FIRST_ASSESSMENT, earlier_assessments, window
from assessments.method.pool import members, pool
from assessments.method.recurrence import EarlierOutcome, Origin, Recurrence, recurrence
from assessments.method.results import Assessment, Result, UnionResult
from assessments.method.verdicts import Duty, Outcome, Verdict, duty_of, verdict_of
from datasets.figures import Category, Figures, Indicator
from datasets.states import State


def assess(inputs: Inputs) -> Assessment:
    assessor = Assessor(inputs)
    assessed, union = assessor.states(), set(members(inputs.states, inputs.year))
    left_out = union - {state.code for state in assessed}
    return Assessment(
        year=inputs.year,
        results=tuple(assessor.result(state, each) for state in assessed for each in Category),
        union=tuple(assessor.union_result(indicator) for indicator in Indicator),
        not_assessed=tuple(state for state in inputs.states if state.code in left_out),
    )


class Assessor:
    """The inputs of one assessment, indexed so that any state and category can be asked."""

    def __init__(self, inputs: Inputs) -> None:
        if inputs.year < FIRST_ASSESSMENT:
            raise ValueError(f"The first assessment is that of {FIRST_ASSESSMENT} (3.3.1).")
        self.inputs = inputs
        self.figures = Figures(inputs.figures)
        self.limits = Limits(inputs.reference, inputs.timetable, inputs.rules.tolerance)
        self._answers = {(a.year, a.state, a.category): a for a in inputs.answers}
        self._earlier = {(e.year, e.state, e.category): e for e in inputs.earlier}

    def states(self) -> list[State]:
        """The states that get verdicts: those covered that have a value in the reference set."""
        covered = set(self.inputs.covered)
        return [
            state
            for state in self.inputs.states
            if state.code in covered and self.limits.has_value(state.code)
        ]

    def result(self, state: State, category: Category) -> Result:
        year, rules = self.inputs.year, self.inputs.rules
        first_steps = self.compliance(state.code, category, year)
        if first_steps.outcome is Outcome.PASSED:
            return Result(year, state, category, Verdict.ACCEPTABLE, Duty.NONE, first_steps)
        if first_steps.outcome is Outcome.UNKNOWN:
            return Result(year, state, category, Verdict.NOT_ASSESSABLE, Duty.NONE, first_steps)
        step_3 = self.recurrence(state.code, category)
        step_4 = accident_test(self.figures, state.code, category, year, rules.confidence)
        verdict = verdict_of(rules.verdicts, step_3.outcome, step_4.outcome)
        duty = duty_of(verdict, member=state.is_member(year))
        return Result(year, state, category, verdict, duty, first_steps, step_3, step_4)

    def compliance(self, state: str, category: Category, year: int) -> Compliance:
        limits = self.limits.of(state, category, year)
        answer = self._answers.get((year, state, category))
        return compliance(self.figures, state, limits, year, answer)

    def recurrence(self, state: str, category: Category) -> Recurrence:
        return recurrence(
            self._earlier.get((year, state, category)) or self._recalculated(state, category, year)
            for year in earlier_assessments(self.inputs.year)
        )

    def union_result(self, indicator: Indicator) -> UnionResult:
        year = self.inputs.year
        pooled = pool(self.figures, members(self.inputs.states, year), indicator, window(year))
        cst = self.limits.cst(indicator)
        if cst is None or pooled.series is None:
            return UnionResult(indicator, cst, pooled, None, None)
        latest, mwa = pooled.series.latest, pooled.series.mwa
        return UnionResult(
            indicator, cst, pooled, at_most(latest, Fraction(cst)), at_most(mwa, Fraction(cst))
        )

    def _recalculated(self, state: str, category: Category, year: int) -> EarlierOutcome:
        steps = self.compliance(state, category, year)
        return EarlierOutcome.of(year, state, category, steps, Origin.RECALCULATED)
