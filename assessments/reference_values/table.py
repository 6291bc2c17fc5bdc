"""A set's values as the Official Journal lays them out: a row for each state."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from assessments.reference_values.changes import by_key
from assessments.reference_values.checks import bounds
from assessments.reference_values.names import Names
from datasets.figures import Indicator, ReferenceValue, ValueStatus
from datasets.formatting import aligned, number, risk, years
from datasets.states import UNION


@dataclass(frozen=True, slots=True)
class Cell:
    indicator: Indicator
    value: ReferenceValue | None
    is_above_cst: bool
    text: str
    """Empty if there is no value."""
    padding: str
    """What lines the value up with the rest of its column."""


@dataclass(frozen=True, slots=True)
class Row:
    state: str
    name: str
    cells: tuple[Cell, ...]

    @property
    def base_years(self) -> list[str]:
        """One span or, where they differ, each with its indicators."""
        spans: dict[str, list[str]] = {}
        for cell in self.cells:
            if cell.value and cell.value.per_billion is not None:
                spans.setdefault(years(cell.value.base_years), []).append(cell.indicator)
        if len(spans) == 1:
            return list(spans)
        return [f"{span} ({', '.join(indicators)})" for span, indicators in spans.items()]


def rows(values: Sequence[ReferenceValue], names: Names) -> list[Row]:
    """The CSTs first, and then the states by name."""
    held, above = by_key(values), bounds(values)
    states = [UNION, *sorted({value.state for value in values} - {UNION}, key=names.__getitem__)]

    def column(indicator: Indicator) -> Iterator[Cell]:
        keys = [(state, indicator) for state in states]
        texts = [_text(held.get(key)) for key in keys]
        for key, text, padded in zip(keys, texts, aligned(texts), strict=True):
            yield Cell(indicator, held.get(key), key in above, text, padded.removeprefix(text))

    lines = zip(states, zip(*map(column, Indicator), strict=True), strict=True)
    return [Row(state, names[state], cells) for state, cells in lines]


def _text(value: ReferenceValue | None) -> str:
    """A value that was entered as given is not rounded."""
    if value is None or value.per_billion is None:
        return ""
    return (number if value.status is ValueStatus.GIVEN else risk)(value.per_billion)
