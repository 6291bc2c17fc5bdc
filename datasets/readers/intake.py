"""Where the layouts hand in what they find in one file."""

from collections import Counter
from collections.abc import Callable
from datetime import date
from typing import TypeVar

from datasets.figures import Figure
from datasets.findings import Finding, Place, Severity, quoted
from datasets.formatting import in_sentence, number
from datasets.readers.cells.countries import Countries, is_total
from datasets.readers.cells.dates import Dates
from datasets.readers.cells.headers import Headers
from datasets.readers.cells.numbers import Numbers
from datasets.readers.cells.problems import BadCell, Undecided, is_fault, not_a
from datasets.readers.columns import Measure
from datasets.readers.grids.grid import Cell, text_of
from datasets.readers.limits import Unreadable
from datasets.readers.merging import Merger
from datasets.readers.options import IGNORE, Options
from datasets.readers.reading import Question, Value, blank_key
from datasets.states import UNION

_Result = TypeVar("_Result")

MAX_FINDINGS = 200
"""Of one kind. Past this, more of the same would help nobody."""


class Intake:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.today = options.today or date.today()  # noqa: DTZ011
        self.countries = Countries(options.states, options.state_map)
        self.headers = Headers(options.header_map, self.countries)
        self.numbers = Numbers(options.decimal)
        self.dates = Dates(options.date_order)
        self.layouts: dict[str, None] = {}
        self._merger = Merger()
        self.reading = self._merger.reading
        self._undecided: list[tuple[Place, Callable[[], object]]] = []
        self._said: set[tuple[str, object]] = set()
        self._counts: Counter[str] = Counter()

    def add(self, value: Value, place: Place) -> None:
        if conflict := self._merger.add(value, place):
            self.report(conflict)

    def blank(
        self, state: str, year: int, measure: Measure, place: Place, marked: bool = False
    ) -> None:
        """Remember an empty cell, for a warning of the gap to point to."""
        figure = measure if isinstance(measure, Figure) else measure.whole
        if year <= self.today.year:
            self.reading.blanks.setdefault(blank_key(state, year, figure), place)
        if marked:
            self.mark_without_value(state, year, figure, place)

    def mark_without_value(self, state: str, year: int, figure: Figure, place: Place) -> None:
        message = (
            f"{state} {year} marks {in_sentence(figure.label)} confidential but gives no value, so "
            "the mark has no effect, not even on a value sent before. A confidential figure is "
            "never published: give it if you have it."
        )
        if year <= self.today.year:
            self.warn("empty_mark", message, place, once_for=(state, figure))

    def report(self, finding: Finding, once_for: object = None) -> bool:
        """Keep the finding, unless one of its kind was already given `once_for` the same thing."""
        key = (finding.code, finding if once_for is None else once_for)
        if key in self._said:
            return False
        self._counts[finding.code] += 1
        if self._counts[finding.code] <= MAX_FINDINGS:
            self._said.add(key)
            self.reading.findings.append(finding)
            return True
        if finding.severity is Severity.ERROR:
            message = f"Reading stopped after {number(MAX_FINDINGS)} errors of one kind."
            raise Unreadable(f"{message} Mend these, and send the file again.", "too_many_errors")
        return False

    def error(self, code: str, message: str, place: Place, once_for: object = None) -> bool:
        return self.report(Finding(Severity.ERROR, code, message, place), once_for)

    def warn(self, code: str, message: str, place: Place, once_for: object = None) -> bool:
        return self.report(Finding(Severity.WARNING, code, message, place), once_for)

    def note(self, code: str, message: str, place: Place, once_for: object = None) -> bool:
        return self.report(Finding(Severity.NOTE, code, message, place), once_for)

    def attempt(self, place: Place, action: Callable[[], _Result]) -> _Result | None:
        """Report a bad cell. With an undecided one, try again when the whole file has been seen."""
        try:
            return action()
        except Undecided as problem:
            if not self.numbers.complete:
                self._undecided.append((place, action))
            elif self.error(problem.code, str(problem), place, once_for=problem.option):
                question = Question(problem.option, str(problem), problem.choices, place)
                self.reading.questions.append(question)
        except BadCell as problem:
            self.error(problem.code, str(problem), place)
        return None

    def settle(self) -> None:
        self.numbers.complete = self.dates.complete = True
        for place, action in self._undecided:
            self.attempt(place, action)

    def state(self, cell: Cell | None, place: Place, union: bool = False) -> str | None:
        """The state that the cell names or, having said why not, None."""
        text, own = text_of(cell), self.options.only_state
        if cell is None:
            if not own:
                self.error("no_state", "The state is missing. Give its code or name.", place)
            return own
        if is_fault(cell) or text.startswith("="):
            problem = not_a("state", cell, "")
            self.error(problem.code, str(problem), place)
            return None
        code = self.countries.code(text)
        if code == IGNORE:
            return None
        if (code == UNION and not union) or (code is None and is_total(text)):
            self.note("aggregate", f"{quoted(text)} is a total, and was left out.", place, text)
            return None
        if code is None:
            self._unknown_state(text, place)
        elif own and code != own:
            message = f"These are figures of {code}, but you report for {own}. Remove them."
            self.error("other_state", message, place, once_for=code)
            return None
        return code

    def _unknown_state(self, text: str, place: Place) -> None:
        message = f"{quoted(text)} is not a known state. Correct it, or say which state is meant."
        if self.error("unknown_state", message, place, once_for=text):
            self.reading.unknown_states.append(text[:300])

    def unknown_header(self, text: str, place: Place, what: str = "column") -> None:
        message = (
            f"{quoted(text)} is not a known header here, so its {what} was left out. "
            "Rename it, or say what it means."
        )
        self.warn("unknown_header", message, place, once_for=text)
        self.offer_for_mapping(text)

    def offer_for_mapping(self, header: str) -> None:
        offered = self.reading.unknown_headers
        if len(offered) < MAX_FINDINGS and header not in offered:
            offered.append(header)

    def is_past(self, year: int, place: Place) -> bool:
        if year > self.today.year:
            self.future(year, place)
        return year <= self.today.year

    def future(self, year: int, place: Place) -> None:
        message = f"{year} is in the future. Correct the year."
        self.error("future_year", message, place, once_for=year)
