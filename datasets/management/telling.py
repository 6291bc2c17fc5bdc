"""Findings as lines for a terminal."""

from collections.abc import Iterator, Sequence

from datasets.checks.topics import FEW, by_topic
from datasets.findings import Finding, Severity

_FLAGS = {
    "ambiguous_number": "Use --decimal point or --decimal comma.",
    "ambiguous_date": "Use --date-order dmy or --date-order mdy.",
    "uncertain_encoding": "Use --encoding NAME.",
    "unknown_header": "Use --map HEADER=COLUMN or --map HEADER=ignore.",
    "unknown_state": "Use --map-state NAME=CODE or --map-state NAME=ignore.",
    "no_base_years": "Or use --base-years FIRST-LAST.",
    "no_scale": "Use --scale=-9 or --scale=-6.",
}
"""How each of the reader's questions is answered in the terminal."""


def line(finding: Finding) -> str:
    return f"{finding} {_FLAGS.get(finding.code, '')}".rstrip()


def remarks(findings: Sequence[Finding]) -> Iterator[str]:
    """The warnings, under their topics if they are many, and then the notes."""
    warnings = [finding for finding in findings if finding.severity is Severity.WARNING]
    if len(warnings) <= FEW:
        yield from map(line, warnings)
    else:
        for topic, own in by_topic(warnings):
            yield f"{topic.title} ({len(own)}). {topic.advice}".rstrip()
            yield from map(line, own)
            yield ""
    yield from (line(finding) for finding in findings if finding.severity is Severity.NOTE)
