"""From steps 3 and 4 to a verdict (3.1.5), and from a verdict to a duty (Article 5)."""

from collections.abc import Iterable
from dataclasses import dataclass

from datasets.figures import Labelled


class Outcome(Labelled):
    PASSED = "passed", "Passed"
    FAILED = "failed", "Failed"
    UNKNOWN = "unknown", "Unknown"


class Verdict(Labelled):
    """In the order in which they need attention. Reading: the Decision lacks `NOT_ASSESSABLE`."""

    PROBABLE_DETERIORATION = "probable_deterioration", "Probable deterioration"
    POSSIBLE_DETERIORATION = "possible_deterioration", "Possible deterioration"
    NOT_ASSESSABLE = "not_assessable", "Not assessable"
    ACCEPTABLE = "acceptable", "Acceptable"


DETERIORATIONS = (Verdict.PROBABLE_DETERIORATION, Verdict.POSSIBLE_DETERIORATION)


class Duty(Labelled):
    """What a member state owes the Commission."""

    NONE = "none", "Nothing"
    REPORT = "report", "A report on the likely causes"
    REPORT_AND_PLAN = (
        "report_and_plan",
        "A report on the likely causes and, where appropriate, a safety enhancement plan",
    )


@dataclass(frozen=True, slots=True)
class VerdictRule:
    step_3: Outcome
    step_4: Outcome
    verdict: Verdict


VERDICT_TABLE = (
    VerdictRule(Outcome.PASSED, Outcome.PASSED, Verdict.ACCEPTABLE),
    VerdictRule(Outcome.PASSED, Outcome.FAILED, Verdict.POSSIBLE_DETERIORATION),
    VerdictRule(Outcome.FAILED, Outcome.PASSED, Verdict.POSSIBLE_DETERIORATION),
    VerdictRule(Outcome.FAILED, Outcome.FAILED, Verdict.PROBABLE_DETERIORATION),
    VerdictRule(Outcome.FAILED, Outcome.UNKNOWN, Verdict.POSSIBLE_DETERIORATION),
    VerdictRule(Outcome.UNKNOWN, Outcome.FAILED, Verdict.POSSIBLE_DETERIORATION),
    VerdictRule(Outcome.PASSED, Outcome.UNKNOWN, Verdict.NOT_ASSESSABLE),
    VerdictRule(Outcome.UNKNOWN, Outcome.PASSED, Verdict.NOT_ASSESSABLE),
    VerdictRule(Outcome.UNKNOWN, Outcome.UNKNOWN, Verdict.NOT_ASSESSABLE),
)
"""Reading: this stands for the flowchart of Appendix 2, and is not checked against it."""

_DUTIES = {
    Verdict.POSSIBLE_DETERIORATION: Duty.REPORT,
    Verdict.PROBABLE_DETERIORATION: Duty.REPORT_AND_PLAN,
}


def verdict_of(table: Iterable[VerdictRule], step_3: Outcome, step_4: Outcome) -> Verdict:
    return next(rule.verdict for rule in table if (rule.step_3, rule.step_4) == (step_3, step_4))


def duty_of(verdict: Verdict, *, member: bool) -> Duty:
    """Reading: a state outside the Union gets verdicts but owes nothing."""
    return _DUTIES.get(verdict, Duty.NONE) if member else Duty.NONE
