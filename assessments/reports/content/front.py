"""The cover, what every page says, and who stands behind the report."""

from collections.abc import Iterable, Iterator

from assessments.method.periods import window
from assessments.reports.content.blocks import Block, Column, Cover, Facts, Heading, table
from assessments.reports.content.wording import DECISION, day_text
from assessments.reports.edition import Edition, Version
from datasets.formatting import years

LONGEST_FOOTER = 70
SHORT_CONTENTS = 30
"""Longer contents, counted together with the version history, get a page of their own."""


def cover(edition: Edition) -> Cover:
    year = edition.assessment.year
    return Cover(
        organisation=edition.organisation,
        title=f"Assessment of the achievement of railway safety targets, {year}",
        subtitle=(
            f"Report to the European Commission under {DECISION}, "
            f"on the figures of {years(window(year))}"
        ),
        status=f"{_version(edition)}, {day_text(edition.dated)}",
        colophon=(
            "This report was made with railcst, which is not an official product of the "
            "European Union Agency for Railways."
        ),
    )


def notice(edition: Edition) -> str:
    confidential = any(datum.confidential for datum in edition.inputs.figures)
    notices = {
        "Draft": edition.draft,
        "Simulated figures": edition.simulated,
        "Contains confidential figures": confidential and not edition.public,
    }
    return " · ".join(text for text, applies in notices.items() if applies)


def footer(edition: Edition) -> str:
    name = " ".join(edition.organisation.split())
    if len(name) > LONGEST_FOOTER:
        name = f"{name[:LONGEST_FOOTER]}…"
    return " · ".join(filter(None, (name, _version(edition))))


def document_control(edition: Edition) -> Iterator[Block]:
    facts = {
        "Issued by": edition.organisation,
        "Version": f"{edition.version} (draft)" if edition.draft else str(edition.version),
        "Date": day_text(edition.dated),
        "Drafted by": edition.drafted_by,
        "Approved by": edition.approved_by or ("Not yet approved" if edition.draft else ""),
        "Reference values": edition.reference_title,
    }
    yield Heading("About this document", new_page=True)
    yield Facts(tuple((name, value) for name, value in facts.items() if value))
    if edition.history:
        columns = (Column("Version", 12), Column("Published", 26), Column("Reason", 62))
        yield Heading("Version history", level=2)
        yield table("", columns, map(_history_row, edition.history))


def contents_heading(edition: Edition, body: Iterable[Block]) -> Heading:
    lines = sum(isinstance(block, Heading) for block in body) + 2 * len(edition.history)
    return Heading("Contents", new_page=lines > SHORT_CONTENTS)


def _version(edition: Edition) -> str:
    return f"Draft of version {edition.version}" if edition.draft else f"Version {edition.version}"


def _history_row(version: Version) -> tuple[str, ...]:
    when = day_text(version.published_on) if version.published_on else "Not yet published"
    reason = version.reason or ("First version" if version.number == 1 else "Correction")
    return str(version.number), when, reason
