"""Fifteen years of figures for a fictional Union, the same on every start."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache
from random import Random

from assessments.demo.hazards import draw_accidents
from assessments.demo.railways import RAILWAYS, Railway
from assessments.method.reference import Calculation, Estimates, calculate
from datasets.figures import (
    NO_CASUALTIES,
    Accident,
    AccidentType,
    Casualties,
    Category,
    Datum,
    Figure,
    ValueStatus,
)
from datasets.formatting import significant
from datasets.states import State

SEED = 2
YEARS_AGO = range(16, 1, -1)
REFERENCE_AGE = 9
TRAFFIC_GROWTH = 0.008
FOUNDING_YEAR = 1958


@dataclass(frozen=True, slots=True)
class Simulation:
    states: tuple[State, ...]
    data: tuple[Datum, ...]
    reference_year: int
    estimates: Estimates
    """A value for each NRV that has too many zeros to be calculated (2.1.1(d))."""
    accidents: tuple[Accident, ...]
    """For each state and year, the worst accident of each category that had casualties."""


@cache
def simulate(year: int) -> Simulation:
    """All that has been reported by the time the assessment of `year` is open."""
    states = tuple(_state(railway) for railway in RAILWAYS)
    reports = [_report(railway, year - ago, ago) for railway in RAILWAYS for ago in YEARS_AGO]
    data = tuple(datum for figures, _ in reports for datum in figures)
    accidents = tuple(accident for _, worst in reports for accident in worst)
    calculation = calculate(data, states, year - REFERENCE_AGE)
    return Simulation(states, data, calculation.year, _estimates(calculation), accidents)


def _state(railway: Railway) -> State:
    return State(railway.code, railway.name, FOUNDING_YEAR if railway.member else None)


def _report(railway: Railway, year: int, ago: int) -> tuple[list[Datum], list[Accident]]:
    chance = Random(f"{SEED} {railway.code} {ago}")
    traffic = _traffic(chance, railway, ago)
    accidents = list(draw_accidents(chance, railway, year, ago, traffic[Figure.TRAIN_KM]))
    data = [
        Datum(railway.code, year, name, Decimal(value), confidential=name in railway.confidential)
        for name, value in (*_counts(accidents), *traffic.items())
        if (ago, name) not in railway.unreported
    ]
    return data, _worst(accidents)


def _traffic(chance: Random, railway: Railway, ago: int) -> dict[Figure, int]:
    nature = Random(railway.code)  # what stays the same from year to year
    usual = railway.million_train_km * 1e6
    train_km = usual * (1 - TRAFFIC_GROWTH * ago) * chance.uniform(1.05, 1.08)
    passenger_train_km = train_km * nature.uniform(0.6, 0.88) * chance.uniform(0.99, 1.01)
    passengers_aboard = nature.uniform(65, 150) * chance.uniform(0.98, 1.02)
    track_km = usual / nature.uniform(11_000, 17_000) * railway.exposure**0.6
    return {
        Figure.TRAIN_KM: int(round(train_km, -3)),
        Figure.PASSENGER_TRAIN_KM: int(round(passenger_train_km, -3)),
        Figure.PASSENGER_KM: int(round(passenger_train_km * passengers_aboard, -6)),
        Figure.TRACK_KM: round(track_km * (1 - 0.001 * ago)),
        Figure.LEVEL_CROSSINGS: round(track_km * nature.uniform(0.2, 0.45) * (1 + 0.01 * ago)),
    }


def _counts(accidents: Sequence[Accident]) -> Iterator[tuple[Figure, int]]:
    for category in Category:
        casualties = [_casualties(accident, category) for accident in accidents]
        yield category.killed, sum(each.killed for each in casualties)
        yield category.seriously_injured, sum(each.seriously_injured for each in casualties)
    types = [accident.type for accident in accidents]
    yield Figure.ACCIDENTS, len(types)
    yield Figure.CROSSING_ACCIDENTS, types.count(AccidentType.LEVEL_CROSSING)
    yield Figure.ROLLING_STOCK_ACCIDENTS, types.count(AccidentType.ROLLING_STOCK)


def _worst(accidents: Sequence[Accident]) -> list[Accident]:
    by_day = sorted(accidents, key=lambda accident: str(accident.day))
    chosen: set[int] = set()
    for category in Category:
        casualties = enumerate(_casualties(accident, category) for accident in by_day)
        harmful = [(each.fwsi, index) for index, each in casualties if each != NO_CASUALTIES]
        chosen.update(index for _, index in sorted(harmful)[-1:])
    return [by_day[index] for index in sorted(chosen)]


def _casualties(accident: Accident, category: Category) -> Casualties:
    return accident.casualties_in(category) or NO_CASUALTIES


def _estimates(calculation: Calculation) -> Estimates:
    """The European average, or the state's own plain mean where that is higher."""
    european = {cst.indicator: cst.european_average or Fraction() for cst in calculation.csts}
    return {
        (nrv.state, nrv.indicator): significant(max(european[nrv.indicator], average.mean), 3)
        for nrv in calculation.nrvs
        if nrv.status is ValueStatus.NEEDS_ESTIMATE and (average := nrv.series.average)
    }
