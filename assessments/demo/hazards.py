"""A railway's significant accidents of one year, drawn one by one.

The yearly figures are then counted from them, so totals and worst accidents cannot disagree.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from random import Random

from assessments.demo.railways import DAMAGE_ONLY, Railway
from datasets.figures import GROUPS, NO_CASUALTIES, Accident, AccidentType, Casualties, Category

YEARLY_IMPROVEMENT = 0.05
SECOND_VICTIM = 0.08

_TOWNS = ("Fableton", "Mockbridge", "Makebelieve", "Samplewick", "Storyford", "Pretendham")
_SITES = ("Junction", "Halt", "Viaduct", "Sidings", "Cutting", "Central", "North", "South")


@dataclass(frozen=True, slots=True)
class Hazard:
    victims: Category | None
    per_billion_train_km: float
    """Accidents in the latest year: the order of size that European railways report."""
    fatal_share: float
    sensitivity: float
    """The power of a railway's exposure by which the rate grows."""
    types: tuple[AccidentType, ...]


_STRUCK = (AccidentType.ROLLING_STOCK,)
_DAMAGE = (AccidentType.OBSTACLE, AccidentType.DERAILMENT, AccidentType.FIRE, AccidentType.OTHER)

HAZARDS = (
    Hazard(Category.PASSENGERS, 22, 0.1, 0.7, (AccidentType.ROLLING_STOCK, AccidentType.OTHER)),
    Hazard(Category.EMPLOYEES, 17, 0.35, 0.4, _STRUCK),
    Hazard(Category.CROSSING_USERS, 100, 0.52, 1, (AccidentType.LEVEL_CROSSING,)),
    Hazard(Category.OTHERS, 11, 0.4, 0.3, _STRUCK),
    Hazard(Category.UNAUTHORISED, 160, 0.68, 1.2, _STRUCK),
    Hazard(DAMAGE_ONLY, 50, 0, 0.3, _DAMAGE),
)


def draw_accidents(
    chance: Random, railway: Railway, year: int, ago: int, train_km: int
) -> Iterator[Accident]:
    for hazard in HAZARDS:
        for _ in range(_poisson(chance, _rate(hazard, railway, ago) * train_km / 1e9)):
            casualties = {hazard.victims: _victims(chance, hazard)} if hazard.victims else {}
            yield _accident(chance, railway, year, chance.choice(hazard.types), casualties)
    if disaster := railway.disasters.get(ago):
        yield _accident(
            chance, railway, year, disaster.type, disaster.casualties, disaster.description
        )


def _rate(hazard: Hazard, railway: Railway, ago: int) -> float:
    usual: float = hazard.per_billion_train_km * railway.exposure**hazard.sensitivity
    factor = railway.factors.get(hazard.victims, {}).get(ago, 1)
    return usual * factor / (1 - YEARLY_IMPROVEMENT) ** (ago - 2)


def _poisson(chance: Random, mean: float) -> int:
    """How many events fall within one year, when each follows the last at random."""
    count, elapsed = 0, chance.expovariate(mean)
    while elapsed < 1:
        count, elapsed = count + 1, elapsed + chance.expovariate(mean)
    return count


def _victims(chance: Random, hazard: Hazard) -> Casualties:
    victims = 2 if chance.random() < SECOND_VICTIM else 1
    killed = sum(chance.random() < hazard.fatal_share for _ in range(victims))
    return Casualties(killed, victims - killed)


def _accident(
    chance: Random,
    railway: Railway,
    year: int,
    kind: AccidentType,
    casualties: Mapping[Category, Casualties],
    description: str = "",
) -> Accident:
    day = date(year, chance.randint(1, 12), chance.randint(1, 28))  # a day that every year has
    place = f"{chance.choice(_TOWNS)} {chance.choice(_SITES)}"
    in_all_groups: dict[Category, Casualties] = {
        group: casualties.get(group, NO_CASUALTIES) for group in GROUPS
    }
    return Accident(railway.code, year, day, in_all_groups, place, kind, description)
