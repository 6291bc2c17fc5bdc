"""What a report is made from: one run, and what is said about it."""

from dataclasses import dataclass, replace
from datetime import date

from assessments.method.confidentiality import public_assessment
from assessments.method.inputs import Inputs
from assessments.method.results import Assessment


@dataclass(frozen=True, slots=True)
class Version:
    """A line of the version history."""

    number: int
    published_on: date | None
    reason: str = ""


@dataclass(frozen=True, slots=True)
class Changes:
    """What differs from the version before, as sentences that are safe to publish."""

    inputs: tuple[str, ...] = ()
    values: tuple[str, ...] = ()
    verdicts: tuple[str, ...] = ()
    later_years: tuple[str, ...] = ()
    """Where the correction alters step 3 of a later published assessment."""


@dataclass(frozen=True, slots=True)
class Annex:
    """An optional annex of prose and one table, such as the strength of the verdicts."""

    title: str
    paragraphs: tuple[str, ...]
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, slots=True)
class Edition:
    inputs: Inputs
    assessment: Assessment
    sha256: str
    method_version: int
    dated: date
    organisation: str = ""
    reference_title: str = ""
    """The reference set's name, with its legal act if it has one."""
    draft: bool = True
    simulated: bool = False
    version: int = 1
    drafted_by: str = ""
    approved_by: str = ""
    history: tuple[Version, ...] = ()
    commentary: str = ""
    changes: Changes | None = None
    annexes: tuple[Annex, ...] = ()
    public: bool = False
    """Whether confidential figures are withheld. `inputs` still has them, marked."""
    cautions: tuple[str, ...] = ()
    """Doubts about the figures, such as a sudden jump, as sentences that are safe to publish."""

    def for_the_public(self) -> "Edition":
        return replace(self, assessment=public_assessment(self.assessment), public=True)
