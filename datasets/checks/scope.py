"""One source's new figures, seen among all that is known."""

from collections.abc import Callable, Sequence

from datasets.checks.topics import advised
from datasets.figures import Datum, Figure, Figures, Source
from datasets.findings import Finding, Severity
from datasets.readers import Reading

Uses = Callable[[str, int, Figure], bool]
"""Whether a state's figure of a year matters to the task in hand."""


class Scope:
    def __init__(
        self, reading: Reading, source: Source, new: Sequence[Datum], known: Figures, uses: Uses
    ) -> None:
        self.source = source
        self.given = Figures(new)
        self.new = Figures(datum for datum in new if uses(datum.state, datum.year, datum.figure))
        self.known = known
        self.reading = reading
        self.uses = uses

    def is_new(self, datum: Datum) -> bool:
        return self.new.datum(datum.state, datum.year, datum.figure) is not None

    def own(self, state: str, year: int, figure: Figure) -> Datum | None:
        """Only within one source is a total below its parts an error."""
        datum = self.known.datum(state, year, figure)
        return datum if datum and datum.source is self.source else None

    def beside(self, datum: Datum, years_later: int) -> Datum | None:
        return self.known.datum(datum.state, datum.year + years_later, datum.figure)

    def has(self, state: str, year: int, figure: Figure) -> bool:
        return self.known.datum(state, year, figure) is not None

    def warning(self, code: str, message: str, datum: Datum) -> Finding:
        return about(self.reading, datum, Severity.WARNING, code, advised(code, message))

    def error(self, code: str, message: str, datum: Datum) -> Finding:
        return about(self.reading, datum, error_for(self.source), code, message)


def error_for(source: Source) -> Severity:
    """Nobody here can mend Eurostat's file, so what is merely implausible must not block it."""
    return Severity.ERROR if source is Source.NSA else Severity.WARNING


def about(reading: Reading, datum: Datum, severity: Severity, code: str, message: str) -> Finding:
    place = reading.place_of(datum)
    return Finding(severity, code, message, place, datum.state, datum.year, datum.figure)
