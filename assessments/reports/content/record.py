"""The last annexes: what changed since the last version, what reproduces this one, and extras."""

import re
from collections.abc import Iterator, Sequence

from assessments.reports.content.blocks import (
    SHORT_TABLE,
    Block,
    Bullets,
    Column,
    Facts,
    Heading,
    Paragraph,
    table,
)
from assessments.reports.edition import Edition
from datasets.formatting import percent

_NUMERIC = re.compile(r"[<>≤≥+−-]?\s*\d[\d\s.]*%?|–|withheld|missing|")


def changes(edition: Edition) -> Iterator[Block]:
    yield Heading("Changes since the last version", new_page=True)
    if (changed := edition.changes) is None:
        first = edition.version == 1
        yield Paragraph("This is the first version." if first else "No changes are on record.")
        return
    reasons = [each.reason for each in edition.history if each.number == edition.version]
    yield from (Paragraph(reason, "Reason for this version.") for reason in reasons if reason)
    parts = (
        ("Verdicts", changed.verdicts, "No verdict has changed."),
        ("Inputs", changed.inputs, "No input has changed."),
        ("Calculated values", changed.values, "No calculated value has changed."),
        ("Later assessments", changed.later_years, "No later published assessment is affected."),
    )
    for title, sentences, otherwise in parts:
        yield Heading(title, level=2)
        yield Bullets(sentences) if sentences else Paragraph(otherwise)


def record(edition: Edition) -> Iterator[Block]:
    rules = edition.inputs.rules
    yield Heading("Record of the calculation")
    yield Paragraph(
        "The SHA-256 is a fingerprint of the whole input: figures, reference values, accidents, "
        "earlier outcomes and settings. The same input and the same version of the method always "
        "give the same results."
    )
    yield Facts(
        (
            ("Input’s SHA-256", edition.sha256),
            ("Version of the method", str(edition.method_version)),
            ("Tolerance in step 2", percent(rules.tolerance)),
            ("Confidence in step 4", percent(rules.confidence)),
        )
    )


def extra_annexes(edition: Edition) -> Iterator[Block]:
    for annex in edition.annexes:
        yield Heading(annex.title, new_page=len(annex.rows) > SHORT_TABLE)
        yield from map(Paragraph, annex.paragraphs)
        if annex.rows:
            columns = map(_column, annex.header, zip(*annex.rows, strict=True))
            yield table(annex.title, columns, annex.rows, dense=len(annex.header) > 5)


def _column(title: str, texts: Sequence[str]) -> Column:
    """As wide as its content asks, within reason."""
    longest = max(map(len, (*title.split(), *texts)))
    numeric = all(_NUMERIC.fullmatch(text) for text in texts)
    return Column(title, min(longest, 30) + 4, numeric)
