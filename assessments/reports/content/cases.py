"""Section 6: each case that went past step 1, with its chart, its steps and its working."""

from collections.abc import Iterator

from assessments.explanation.steps import limit_sentence, steps
from assessments.explanation.summaries import duty_sentence, qualifier, reason, urgency
from assessments.method.compliance import Comparison
from assessments.method.results import Result
from assessments.reports.charts import indicator_chart_text, indicator_plot
from assessments.reports.content.blocks import Block, Chart, Charts, Finding, Heading, Paragraph
from assessments.reports.content.wording import TONES, cases, verdict_text
from assessments.reports.content.working import working
from assessments.reports.edition import Edition
from datasets.formatting import counted, in_sentence


def cases_past_step_1(edition: Edition) -> Iterator[Block]:
    not_passed = [each for each in cases(edition) if each.compliance.passed_at_step != 1]
    tested = sorted(filter(_was_tested, not_passed), key=urgency)
    yield Heading("Cases that went past step 1", new_page=bool(tested))
    yield Paragraph(_introduction(len(tested), len(not_passed) - len(tested)))
    for index, result in enumerate(tested):
        title = f"{result.state.name}: {in_sentence(result.category.label)}"
        yield Heading(title, level=2, new_page=index > 0)
        yield from _case(result)


def _was_tested(result: Result) -> bool:
    """Whether step 1 had anything to compare. With no latest observation there is no MWA."""
    return any(each.latest_within_limit is not None for each in result.comparisons)


def _introduction(tested: int, untested: int) -> str:
    text = "No case went past step 1."
    if tested:
        text = f"This section sets out the {counted(tested, 'case')} that went past step 1"
        text += ", the most serious first." if tested > 1 else "."
    if untested:
        text += (
            f" In {counted(untested, 'case')}, listed in section 3, step 1 could not be taken for "
            "want of figures."
        )
    return text


def _case(result: Result) -> Iterator[Block]:
    title = ", ".join(filter(None, (verdict_text(result), qualifier(result))))
    finding = f"{reason(result)} {duty_sentence(result)}"
    yield Finding(title, finding, TONES[result.verdict])
    charts = (_chart(result, each) for each in result.comparisons)
    if shown := tuple(chart for chart in charts if chart.plot.has_values):
        yield Charts(shown, large=len(result.comparisons) == 1)
    yield Paragraph(" ".join(_limits(result)))
    for step in steps(result):
        lead = f"Step {step.number} ({step.point}): {in_sentence(step.outcome.label)}."
        yield Paragraph(" ".join(step.sentences), lead)
    yield working(result)


def _limits(result: Result) -> list[str]:
    if len(result.comparisons) == 1:
        return [limit_sentence(result.comparisons[0].limit)]
    return [
        f"For indicator {each.indicator}, {in_sentence(limit_sentence(each.limit))}"
        for each in result.comparisons
    ]


def _chart(result: Result, comparison: Comparison) -> Chart:
    caption = f"{result.state.name}, indicator {comparison.indicator}"
    return Chart(caption, indicator_plot(comparison), indicator_chart_text(comparison))
