"""Foresight as programs get it. What is unknown is null, and chances run from 0 to 1.

`assessments.output.to_json` writes the summaries.
"""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from assessments.foresight.results import CaseOutlook, Outlook, sampling_error
from assessments.foresight.scenarios import Scenario
from assessments.foresight.wording.outlook import outlook_notes, outlook_sentences
from assessments.foresight.wording.scenarios import pair_note
from assessments.method.observations import Gap
from assessments.method.verdicts import Verdict
from datasets.exports import to_csv
from datasets.figures import Category


@dataclass(frozen=True, slots=True)
class CaseOutlookSummary:
    state: str
    category: Category
    headroom_fwsi: Decimal | None
    passes_up_to_fwsi: Decimal | None
    limit_fwsi: Fraction | None
    step_3_would_fail: bool | None
    step_4_fails_at: int | None
    usual_fwsi: Fraction | None
    chances: dict[Verdict, Fraction] | None
    missing: tuple[Gap, ...]
    confidential: bool
    sentences: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class OutlookSummary:
    year: int
    advisory: bool
    trials: int
    seed: int
    sampling_error: float
    confidence: Decimal
    notes: tuple[str, ...]
    results: tuple[CaseOutlookSummary, ...]


def outlook_summary(outlook: Outlook) -> OutlookSummary:
    return OutlookSummary(
        year=outlook.year,
        advisory=True,
        trials=outlook.trials,
        seed=outlook.seed,
        sampling_error=sampling_error(outlook.trials),
        confidence=outlook.confidence,
        notes=tuple(outlook_notes(outlook)),
        results=tuple(_case(each) for each in outlook.results),
    )


def scenario_csv(scenario: Scenario) -> str:
    """Every verdict, changed or not. An empty one means that there is no NRV."""
    header = (
        *("year", "state", "category", "verdict_as_assessed", "verdict_before"),
        *("advisory_verdict_in_scenario", "change", "note"),
    )
    rows = (
        (p.year, p.state.code, p.category, p.assessed, p.before, p.after, p.shift, pair_note(p))
        for p in scenario.pairs
    )
    return to_csv(header, rows)


def _case(case: CaseOutlook) -> CaseOutlookSummary:
    return CaseOutlookSummary(
        state=case.state.code,
        category=case.category,
        headroom_fwsi=case.headroom_fwsi,
        passes_up_to_fwsi=case.passes_up_to,
        limit_fwsi=case.limit_fwsi,
        step_3_would_fail=case.step_3_fails,
        step_4_fails_at=case.step_4_fails_at,
        usual_fwsi=case.usual_fwsi,
        chances={each: case.chances.of(each) for each in Verdict} if case.chances else None,
        missing=tuple(sorted({*case.gaps, *case.accident_gaps})),
        confidential=case.confidential,
        sentences=tuple(outlook_sentences(case)),
    )
