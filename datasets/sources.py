"""Where the figures of an NSA and of Eurostat differ. No Django."""

from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal

from datasets.figures import Datum, Figure, Source

EUROSTAT_UNITS = {
    Figure.TRAIN_KM: 1_000,
    Figure.PASSENGER_TRAIN_KM: 1_000,
    Figure.PASSENGER_KM: 1_000_000,
}
"""Eurostat rounds to these, and to whole numbers otherwise. Rounding is no disagreement."""


@dataclass(frozen=True, slots=True)
class Disagreement:
    nsa: Datum
    eurostat: Datum

    @property
    def difference(self) -> Decimal:
        return self.nsa.value - self.eurostat.value

    @property
    def percent(self) -> Decimal | None:
        return 100 * self.difference / self.eurostat.value if self.eurostat.value else None


def disagreements_in(data: Collection[Datum]) -> list[Disagreement]:
    """Latest year first."""
    theirs = {(d.state, d.year, d.figure): d for d in data if d.source is Source.EUROSTAT}
    pairs = (
        Disagreement(datum, other)
        for datum in data
        if datum.source is Source.NSA
        and (other := theirs.get((datum.state, datum.year, datum.figure)))
    )
    real = (p for p in pairs if 2 * abs(p.difference) > EUROSTAT_UNITS.get(p.nsa.figure, 1))
    order = list(Figure)
    return sorted(real, key=lambda p: (-p.nsa.year, p.nsa.state, order.index(p.nsa.figure)))
