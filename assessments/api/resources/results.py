"""A run's results, published or not, as `railcst assess` gives them."""

from collections.abc import Collection
from dataclasses import replace

from assessments.api.inputs import Choice, Query, Several, among, states_filter
from assessments.method.results import Assessment
from assessments.method.verdicts import Verdict
from assessments.models import Run
from assessments.output import AssessmentSummary, results_csv, summarise
from datasets.figures import Category


class CaseQuery(Query):
    state = states_filter()
    category = Several(Choice(Category), help_text="Only these risk categories.")


class ResultQuery(CaseQuery):
    verdict = Several(Choice(Verdict), help_text="Only these verdicts.")


def summary_of(
    run: Run,
    assessment: Assessment,
    state: Collection[str] = (),
    category: Collection[str] = (),
    verdict: Collection[str] = (),
) -> AssessmentSummary:
    """`assessment` is the run's, less what the reader may not see."""
    results = tuple(
        each
        for each in assessment.results
        if among(each.state.code, state)
        and among(each.category, category)
        and among(each.verdict, verdict)
    )
    return summarise(
        replace(assessment, results=results), method_version=run.method_version, sha256=run.sha256
    )


def summary_csv(summary: AssessmentSummary) -> str:
    return results_csv(summary.results)
