"""What the reader understood of one or more files."""

from dataclasses import dataclass, field

from datasets.figures import Accident, Datum, Figure, Indicator, ReferenceValue, Source
from datasets.findings import Finding, Place, has_errors
from datasets.readers.options import Kind

Value = Datum | ReferenceValue | Accident
Key = tuple[str, int, Figure, Source] | tuple[str, Indicator] | tuple[str, int, str]


@dataclass(frozen=True, slots=True)
class Question:
    """Something the file leaves open. `option` names the field of `Options` that settles it."""

    option: str
    text: str
    choices: tuple[tuple[str, str], ...]
    """Each value for the option, with what the file would then say."""
    place: Place | None = None


@dataclass(frozen=True, slots=True)
class Detected:
    """How one file was read, in words for a preview."""

    file: str
    format: str = ""
    encoding: str = ""
    separator: str = ""
    layout: str = ""


@dataclass(slots=True)
class Reading:
    data: list[Datum] = field(default_factory=list)
    reference: list[ReferenceValue] = field(default_factory=list)
    accidents: list[Accident] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    places: dict[Key, Place] = field(default_factory=dict)
    blanks: dict[str, Place] = field(default_factory=dict)
    """The cells left empty for a figure, by `blank_key`."""
    counts: dict[str, Place] = field(default_factory=dict)
    """The cells of each accident's casualties, by `count_key`."""
    questions: list[Question] = field(default_factory=list)
    unknown_headers: list[str] = field(default_factory=list)
    unknown_states: list[str] = field(default_factory=list)
    detected: list[Detected] = field(default_factory=list)
    """One for each file."""

    @property
    def ok(self) -> bool:
        return not has_errors(self.findings)

    @property
    def kinds(self) -> list[Kind]:
        held = (self.data, self.reference, self.accidents)
        return [kind for kind, values in zip(Kind, held, strict=True) if values]

    def place_of(self, value: Value) -> Place | None:
        return self.places.get(key_of(value))

    def place_of_count(self, accident: Accident, figure: Figure | None) -> Place | None:
        cell = self.counts.get(count_key(accident, figure)) if figure else None
        return cell or self.place_of(accident)

    def place_for(self, state: str, year: int, figure: Figure) -> Place | None:
        """Where a missing figure belongs: its empty cell, or else the sheet that has its year."""
        if blank := self.blanks.get(blank_key(state, year, figure)):
            return blank
        keys = ((state, year, other, source) for other in Figure for source in Source)
        beside = next(filter(None, map(self.places.get, keys)), None)
        return Place(beside.file, beside.sheet) if beside else None


def blank_key(state: str, year: int, figure: Figure) -> str:
    """Text, so that a reading can be kept as JSON."""
    return f"{state} {year} {figure}"


def count_key(accident: Accident, figure: Figure) -> str:
    return f"{key_of(accident)} {figure}"


def key_of(value: Value) -> Key:
    """What a value is about. Two values with one key repeat or contradict each other."""
    if isinstance(value, Datum):
        return value.state, value.year, value.figure, value.source
    if isinstance(value, ReferenceValue):
        return value.state, value.indicator
    about = (value.day, sorted(value.casualties.items()), value.place, value.description)
    return value.state, value.year, repr(about)
