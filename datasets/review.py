"""Checking a reading against what is on record. The preview and the action see the same review."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from django.utils import timezone

from accounts.permissions import Refused
from datasets.changes import Change, Key, Mode, Versions, changes_of, versions_of
from datasets.checks import check
from datasets.figures import Accident, Datum, Source
from datasets.findings import Finding, Severity, by_severity
from datasets.formatting import counted, listed
from datasets.models import MemberState, WorstAccident
from datasets.readers import Reading
from datasets.states import built_in


class Rejected(Refused):
    """Errors, or warnings that lack their comment. Nothing was stored."""

    def __init__(self, findings: list[Finding], advice: str = "") -> None:
        more = f" ({counted(len(findings), 'finding')} in all.)" if len(findings) > 1 else ""
        super().__init__(f"{advice} {findings[0].message}{more}".strip())
        self.findings = findings


@dataclass(frozen=True, slots=True)
class Review:
    changes: list[Change]
    """Those that make a new version."""
    unchanged: list[Change]
    accidents: list[Accident]
    findings: list[Finding]

    @property
    def errors(self) -> list[Finding]:
        return self._of(Severity.ERROR)

    @property
    def warnings(self) -> dict[str, Finding]:
        """By the key under which a comment answers each."""
        return {warning_key(finding): finding for finding in self._of(Severity.WARNING)}

    @property
    def notes(self) -> list[Finding]:
        return self._of(Severity.NOTE)

    @property
    def is_correction(self) -> bool:
        return any(change.base for change in self.changes)

    @property
    def has_news(self) -> bool:
        return bool(self.changes or self.accidents)

    def require_no_errors(self) -> None:
        if self.errors:
            raise Rejected(self.errors)

    def _of(self, severity: Severity) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity is severity]


def warning_key(finding: Finding) -> str:
    about = f"{finding.code} {finding.state} {finding.year} {finding.message}"
    return hashlib.sha256(about.encode()).hexdigest()[:12]


def states_in(reading: Reading) -> set[str]:
    return {datum.state for datum in reading.data} | {each.state for each in reading.accidents}


def review(reading: Reading, mode: Mode, state: str | None = None) -> Review:
    """Writes nothing. What is checked is each version as it would be stored.

    With `state`, any other state is an error, and nothing of what is on record for it shows.
    """
    if state:
        reading = _confined(reading, state)
    known = versions_of(states_in(reading))
    every = changes_of(reading.data, known, mode)
    changes = [change for change in every if change.is_new_version]
    new = [datum for change in changes for datum in change.after.values()]
    history = _history(known, without={change.key for change in changes})
    checked = check(replace(reading, data=new), history, timezone.localdate())
    findings = [
        *reading.findings,
        *_out_of_place(reading, mode),
        *checked,
        *(finding for change in changes for finding in _side_effects(change, mode)),
        *_accidents_outgrown(changes, new + history),
    ]
    unchanged = [change for change in every if not change.is_new_version]
    return Review(changes, unchanged, reading.accidents, by_severity(dict.fromkeys(findings)))


def _confined(reading: Reading, state: str) -> Reading:
    if not (others := sorted(states_in(reading) - {state})):
        return reading
    message = f"A report for {state} cannot speak for {listed(others, 'or')}. Leave those out."
    return replace(
        reading,
        data=[datum for datum in reading.data if datum.state == state],
        accidents=[accident for accident in reading.accidents if accident.state == state],
        findings=[*reading.findings, Finding(Severity.ERROR, "other_state", message)],
    )


def _history(known: Mapping[Key, Versions], without: set[Key]) -> list[Datum]:
    """The accepted figures and, for a year that has none yet, the waiting ones."""
    versions = (each.accepted or each.waiting for key, each in known.items() if key not in without)
    return [datum for version in versions if version for datum in version.data.values()]


def _out_of_place(reading: Reading, mode: Mode) -> Iterator[Finding]:
    """What the reader understands, but does not belong here."""
    known = set(MemberState.objects.values_list("code", flat=True))
    for code in sorted(states_in(reading) - known):
        if mode is Mode.LOAD and (state := built_in(code)):
            message = f"{state.name} is not on record. Loading adds it, and it is then assessed."
            yield Finding(Severity.WARNING, "new_state", message, state=code)
        else:
            message = f"No state here has the code {code}. Correct it, or have an officer add it."
            yield Finding(Severity.ERROR, "unknown_state", message, state=code)
    if reading.reference:
        message = "These are reference values. An officer enters them under Reference values."
        yield Finding(Severity.ERROR, "wrong_kind", message)
    if mode is not Mode.LOAD and any(datum.source is not Source.NSA for datum in reading.data):
        message = "These are Eurostat’s figures, which only an officer loads. Send the NSA’s own."
        yield Finding(Severity.ERROR, "wrong_source", message)
    if reading.ok and not (reading.data or reading.accidents or reading.reference):
        yield Finding(Severity.ERROR, "empty", "There are no figures. Give at least one.")


def _side_effects(change: Change, mode: Mode) -> Iterator[Finding]:
    state, year, _ = change.key
    if mode is Mode.LOAD:
        if change.versions.waiting:
            message = (
                f"{state} {year} has a report that waits for a decision. "
                "If that is accepted, it replaces the figures loaded now."
            )
            yield Finding(Severity.NOTE, "report_waiting", message, None, state, year)
        return
    for figure in sorted(change.versions.confidential):
        datum = change.after.get(figure)
        if datum is None or not datum.confidential:
            fate = "is no longer marked so, and can be published" if datum else "is now left out"
            message = f"{state} {year}: {figure.label} was confidential. It {fate}."
            yield Finding(Severity.WARNING, "confidential", message, None, state, year, figure)


def _accidents_outgrown(changes: list[Change], figures: Iterable[Datum]) -> Iterator[Finding]:
    """New figures can leave an accident on record with more casualties than its year."""
    changed = {change.key[:2] for change in changes}
    records = WorstAccident.objects.filter(state__in={s for s, _ in changed}, replaced_by=None)
    accidents = [each.plain() for each in records if (each.state_id, each.year) in changed]
    for finding in check(Reading(accidents=accidents), figures) if accidents else ():
        if finding.severity is Severity.ERROR:
            message = f"These figures do not fit an accident on record. {finding.message}"
            yield replace(finding, severity=Severity.WARNING, message=message)
