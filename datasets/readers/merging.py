"""Adding values to a reading, so that repeats count once and contradictions are errors."""

from collections.abc import Iterable
from dataclasses import replace

from datasets.figures import Datum, ReferenceValue
from datasets.findings import Finding, Place, Severity
from datasets.formatting import in_sentence, number
from datasets.readers.reading import Key, Reading, Value, key_of


class Merger:
    def __init__(self) -> None:
        self.reading = Reading()
        self._data: dict[Key, int] = {}
        self._reference: dict[Key, ReferenceValue] = {}
        self._accidents: set[Key] = set()

    def add(self, value: Value, place: Place | None) -> Finding | None:
        """Keep the value, or return the error if it contradicts an earlier one."""
        key = key_of(value)
        if isinstance(value, Datum):
            if key in self._data:
                return self._repeated_datum(self._data[key], value, place)
            self._data[key] = len(self.reading.data)
            self.reading.data.append(value)
        elif isinstance(value, ReferenceValue):
            if key in self._reference:
                return self._repeated_reference(self._reference[key], value, place)
            self._reference[key] = value
            self.reading.reference.append(value)
        elif key not in self._accidents:
            self._accidents.add(key)
            self.reading.accidents.append(value)
        if place:
            self.reading.places.setdefault(key, place)
        return None

    def _repeated_datum(self, index: int, new: Datum, place: Place | None) -> Finding | None:
        old = self.reading.data[index]
        if old.value == new.value:
            if new.confidential:
                self.reading.data[index] = replace(old, confidential=True)
            return None
        message = (
            f"{new.state} {new.year} has two values for {in_sentence(new.figure.label)}: "
            f"{number(new.value)} here and {number(old.value)} {self._where(old)}. "
            "Keep only the right one."
        )
        return Finding(Severity.ERROR, "conflict", message, place, new.state, new.year, new.figure)

    def _repeated_reference(
        self, old: ReferenceValue, new: ReferenceValue, place: Place | None
    ) -> Finding | None:
        if replace(old, status=new.status) == new:
            return None
        message = (
            f"{new.state} has two values for indicator {new.indicator}: {_described(new)} here "
            f"and {_described(old)} {self._where(old)}. Keep only the right one."
        )
        return Finding(Severity.ERROR, "conflict", message, place, new.state)

    def _where(self, value: Value) -> str:
        place = self.reading.place_of(value)
        return f"in {place}" if place else "elsewhere"


def combine(readings: Iterable[Reading]) -> Reading:
    """Several files as one. Both sources' values stay, since `Figures` applies precedence."""
    merger = Merger()
    whole = merger.reading
    for reading in readings:
        whole.findings += reading.findings
        whole.blanks |= reading.blanks
        whole.counts |= reading.counts
        whole.questions += reading.questions
        whole.detected += reading.detected
        whole.unknown_headers = [*dict.fromkeys(whole.unknown_headers + reading.unknown_headers)]
        whole.unknown_states = [*dict.fromkeys(whole.unknown_states + reading.unknown_states)]
        values: list[Value] = [*reading.data, *reading.reference, *reading.accidents]
        whole.findings += filter(None, [merger.add(v, reading.place_of(v)) for v in values])
    return whole


def _described(value: ReferenceValue) -> str:
    amount = "none" if value.per_billion is None else number(value.per_billion)
    return f"{amount} (base years {value.base_from}–{value.base_to})"
