"""A set's values as the Official Journal lays them out: a row for each state."""

from collections.abc import Sequence
from dataclasses import dataclass

from assessments.reference_values.changes import by_key
from assessments.reference_values.checks import bounds
from assessments.reference_values.names import Names
from datasets.figures import Indicator, ReferenceValue
from datasets.formatting import years
from datasets.states import UNION


@dataclass(frozen=True, slots=True)
class Cell:
    indicator: Indicator
    value: ReferenceValue | None
    is_above_cst: bool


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
    states = sorted({value.state for value in values} - {UNION}, key=names.__getitem__)
    return [
        Row(
            state,
            names[state],
            tuple(
                Cell(each, held.get((state, each)), (state, each) in above) for each in Indicator
            ),
        )
        for state in (UNION, *states)
    ]
