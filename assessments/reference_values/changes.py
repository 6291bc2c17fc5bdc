"""How one list of values differs from another."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from assessments.reference_values.names import Key, Names
from datasets.figures import Indicator, ReferenceValue
from datasets.formatting import number
from datasets.states import UNION


@dataclass(frozen=True, slots=True)
class Change:
    """`before` and `after` are None where there is no value."""

    state: str
    name: str
    indicator: Indicator
    before: ReferenceValue | None
    after: ReferenceValue | None

    @property
    def differs(self) -> bool:
        return _substance(self.before) != _substance(self.after)

    @property
    def per_million(self) -> Decimal | None:
        """The new value in the unit in which the Official Journal prints CSTs."""
        value = self.after.per_billion if self.after else None
        return None if value is None else value.scaleb(-3)

    def __str__(self) -> str:
        what = "CST" if self.state == UNION else self.name
        return f"{what} {self.indicator} from {_text(self.before)} to {_text(self.after)}"


def by_key(values: Iterable[ReferenceValue]) -> dict[Key, ReferenceValue]:
    return {(value.state, value.indicator): value for value in values}


def numbers(values: Iterable[ReferenceValue]) -> dict[Key, Decimal]:
    return {(v.state, v.indicator): v.per_billion for v in values if v.per_billion is not None}


def merged(held: Iterable[ReferenceValue], given: Iterable[ReferenceValue]) -> list[ReferenceValue]:
    """`given` laid over `held`."""
    return [value for _, value in sorted((by_key(held) | by_key(given)).items())]


def compared(
    before: Iterable[ReferenceValue], after: Iterable[ReferenceValue], names: Names
) -> list[Change]:
    """Every value of either list, by the state's name and with the CSTs last."""
    old, new = by_key(before), by_key(after)
    keys = sorted(old | new, key=lambda key: (key[0] == UNION, names[key[0]], key[1]))
    return [
        Change(key[0], names[key[0]], key[1], _if_set(old.get(key)), _if_set(new.get(key)))
        for key in keys
    ]


def changes(
    before: Iterable[ReferenceValue], after: Iterable[ReferenceValue], names: Names
) -> list[Change]:
    return [change for change in compared(before, after, names) if change.differs]


def _if_set(value: ReferenceValue | None) -> ReferenceValue | None:
    return None if value is None or value.per_billion is None else value


def _substance(value: ReferenceValue | None) -> tuple[Decimal | None, range] | None:
    return (value.per_billion, value.base_years) if value else None


def _text(value: ReferenceValue | None) -> str:
    if value is None or value.per_billion is None:
        return "none"
    return f"{number(value.per_billion)} ({value.base_from}–{value.base_to})"
