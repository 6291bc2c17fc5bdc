"""Section 4: the Union's pooled risk against the common safety targets."""

from collections.abc import Iterator, Sequence

from assessments.explanation.phrases import MISSING, mwa_text, observation_text
from assessments.method.periods import window
from assessments.method.results import UnionResult
from assessments.reports.charts import union_chart_text, union_digits, union_plot
from assessments.reports.content.blocks import (
    Block,
    Bullets,
    Cell,
    Chart,
    Charts,
    Column,
    Heading,
    Paragraph,
    Row,
    Table,
    Tone,
    table,
)
from assessments.reports.content.wording import (
    NOTHING,
    indicators_text,
    state_names,
    states_text,
    value_cell,
)
from assessments.reports.edition import Edition
from datasets.figures import Indicator
from datasets.formatting import counted, risk


def union(edition: Edition) -> Iterator[Block]:
    yield Heading("The Union against the common safety targets")
    yield Paragraph(
        "The Union’s risk comes from the member states’ figures added together. The Decision "
        f"attaches no verdict to it. {union_findings(edition)}"
    )
    yield _table(edition)
    if left_out := tuple(_left_out(edition)):
        text = "A member with a gap in any year is left out of an indicator’s pool:"
        yield Paragraph(text, introduces=True)
        yield Bullets(left_out)
    charts = [chart for chart in map(_chart, edition.assessment.union) if chart.plot.has_values]
    yield from (Charts(tuple(charts[start : start + 2])) for start in range(0, len(charts), 2))


def union_findings(edition: Edition) -> str:
    latest = window(edition.assessment.year)[-1]
    compared = [each for each in edition.assessment.union if each.mwa_within_cst is not None]
    if not compared:
        return "No indicator has both a CST and the figures to compare with it."
    above = {
        f"The risk in {latest}": [
            each.indicator for each in compared if not each.latest_within_cst
        ],
        "The average risk": [each.indicator for each in compared if not each.mwa_within_cst],
    }
    sentences = [
        f"{what} is above the CST for {indicators_text(which)}."
        for what, which in above.items()
        if which
    ]
    if sentences:
        return f"{' '.join(sentences)} {_the_rest(compared)}".rstrip()
    return (
        f"Both the risk in {latest} and the average risk are within the CST for every indicator "
        f"that can be compared ({len(compared)} of {len(Indicator)})."
    )


def _the_rest(compared: Sequence[UnionResult]) -> str:
    within = sum(bool(each.latest_within_cst and each.mwa_within_cst) for each in compared)
    return f"Both are within it for {counted(within, 'other indicator')}." if within else ""


def _table(edition: Edition) -> Table:
    latest = window(edition.assessment.year)[-1]
    columns = (
        Column("No.", 5),
        Column("Indicator", 39),
        Column("States pooled", 9, numeric=True),
        Column("CST", 9, numeric=True),
        Column(f"Risk in {latest}", 10, numeric=True),
        Column("MWA", 10, numeric=True),
        Column("Against the CST", 18),
    )
    rows = map(_row, edition.assessment.union)
    note = "Risks and CSTs are FWSI per billion units of traffic."
    return table("The Union’s risk and the CSTs", columns, rows, note=note)


def _row(result: UnionResult) -> Row:
    series, digits = result.pool.series, union_digits(result)
    return (
        result.indicator.value,
        result.indicator.label,
        str(len(result.pool.states)),
        NOTHING if result.cst is None else risk(result.cst, digits),
        value_cell(observation_text(series.observations[-1], digits) if series else MISSING),
        value_cell(mwa_text(series, digits) if series else MISSING),
        _standing(result),
    )


def _standing(result: UnionResult) -> Cell:
    if result.latest_within_cst is None or result.mwa_within_cst is None:
        return NOTHING
    return {
        (True, True): Cell("Both within"),
        (False, True): Cell("Latest year above", Tone.STRONG),
        (True, False): Cell("MWA above", Tone.STRONG),
        (False, False): Cell("Both above", Tone.STRONG),
    }[result.latest_within_cst, result.mwa_within_cst]


def _left_out(edition: Edition) -> Iterator[str]:
    names, groups = state_names(edition), dict[str, list[Indicator]]()
    for result in edition.assessment.union:
        pool = result.pool
        if pool.left_out:
            who = states_text(names[code] for code in pool.left_out)
            groups.setdefault(who if pool.states else "every member", []).append(result.indicator)
    for who, indicators in groups.items():
        yield f"For {indicators_text(indicators)}: {who}."


def _chart(result: UnionResult) -> Chart:
    caption = f"{result.indicator.category.label} (indicator {result.indicator})"
    return Chart(caption, union_plot(result), union_chart_text(result))
