"""Section 7: what states owe the Commission under Article 5."""

from collections.abc import Iterator, Sequence

from assessments.explanation.summaries import qualifier
from assessments.method.results import Result
from assessments.method.verdicts import DETERIORATIONS, Duty
from assessments.reports.content.blocks import Block, Column, Heading, Paragraph, Table, table
from assessments.reports.content.wording import cases, named, states_text, verdict_cell
from assessments.reports.edition import Edition
from datasets.formatting import in_sentence

AWAITING = (
    "Where a case awaits its accident, the duty falls away if that accident is excluded and the "
    "case then passes step 2."
)


def duties(edition: Edition) -> Iterator[Block]:
    results = cases(edition)
    owing = [result for result in results if result.duty is not Duty.NONE]
    yield Heading("What states owe under Article 5")
    yield Paragraph(
        "After a possible deterioration, a member state sends the Commission "
        f"{in_sentence(Duty.REPORT.label)} (Article 5(a)). After a probable deterioration, it "
        f"sends {in_sentence(Duty.REPORT_AND_PLAN.label)} (Article 5(b)). The Commission may ask "
        "the Agency for a technical opinion on what it receives.",
        introduces=True,
    )
    yield _table(owing) if owing else Paragraph(who_owes(results))
    if outside := [r for r in results if r.verdict in DETERIORATIONS and r.duty is Duty.NONE]:
        yield Paragraph(
            f"Article 5 binds member states only, so no duty follows for {named(outside)}."
        )


def who_owes(results: Sequence[Result]) -> str:
    clauses = [
        f"{states_text(names)} {'owes' if len(names) == 1 else 'each owe'} the "
        f"Commission {in_sentence(duty.label)}"
        for duty in (Duty.REPORT_AND_PLAN, Duty.REPORT)
        if (names := {each.state.name for each in results if each.duty is duty})
    ]
    if not clauses:
        return "No member state owes the Commission anything under Article 5."
    return f"Under Article 5, {'; '.join(clauses)}."


def _table(owing: Sequence[Result]) -> Table:
    columns = (
        Column("State", 16),
        Column("Risk category", 22),
        Column("Verdict", 28),
        Column("Owed to the Commission", 34),
    )
    rows = (
        (each.state.name, each.category.label, verdict_cell(each, qualifier(each)), each.duty.label)
        for each in owing
    )
    note = AWAITING if any(each.awaiting_accident for each in owing) else ""
    return table("Duties that follow from this assessment", columns, rows, note=note)
