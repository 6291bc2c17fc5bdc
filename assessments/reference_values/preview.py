"""What entering a table would do to a draft, before anything is stored."""

from dataclasses import dataclass

from assessments.method.documents import sha256, to_document
from assessments.models import ReferenceSet
from assessments.models.cycle import year_now_due
from assessments.reference_values.changes import Change, by_key, compared, merged, numbers
from assessments.reference_values.checks import faults, unit_doubts
from assessments.reference_values.names import Names
from datasets.figures import ReferenceValue
from datasets.findings import Finding, Severity, by_severity, has_errors
from datasets.formatting import some_of
from datasets.readers import Detected, Reading
from datasets.states import UNION


@dataclass(frozen=True, slots=True)
class Preview:
    values: list[ReferenceValue]
    lines: list[Change]
    """Each value that was read, and each that would be removed."""
    findings: list[Finding]
    detected: list[Detected]
    fingerprint: str
    """Of the draft before and after, so that nothing is stored but what was shown."""

    @property
    def ok(self) -> bool:
        return not has_errors(self.findings)

    @property
    def nrvs(self) -> int:
        return sum(state != UNION for state, _ in numbers(self.values))

    @property
    def csts(self) -> int:
        return len(numbers(self.values)) - self.nrvs

    @property
    def replaced(self) -> int:
        return sum(line.differs and line.before is not None for line in self.lines)


def preview(reading: Reading, draft: ReferenceSet | None, replace_all: bool) -> Preview:
    names, given = Names(), reading.reference
    before = draft.values() if draft else []
    after, read = merged(() if replace_all else before, given), by_key(given)
    errors = list(faults(after, names))
    if not given and reading.ok:
        errors.append("No reference values were found. Paste a table with its heading.")
    in_force = ReferenceSet.objects.in_force(year_now_due())
    known = numbers(before or (in_force.values() if in_force else ()))
    new = names.of({value.state for value in given} - {UNION, *names})
    notes = [f"New to railcst, and added to its states: {some_of(new)}."] if new else []
    findings = [
        *reading.findings,
        *(Finding(Severity.ERROR, "unusable", text) for text in errors),
        *(Finding(Severity.WARNING, "unit", text) for text in unit_doubts(given, known, names)),
        *(Finding(Severity.NOTE, "new_states", text) for text in notes),
    ]
    lines = [
        line
        for line in compared(before, after, names)
        if line.differs or (line.state, line.indicator) in read
    ]
    fingerprint = sha256(to_document([before, after]))
    return Preview(given, lines, by_severity(findings), reading.detected, fingerprint)
