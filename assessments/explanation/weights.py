"""The working behind a weighted average, as the cells of a table."""

from dataclasses import dataclass

from assessments.explanation.phrases import mwa_text, observation_text, traffic_text, weight_text
from assessments.method.observations import Observation, Series
from datasets.formatting import aligned, number, risk

UNKNOWN = "–"


@dataclass(frozen=True, slots=True)
class WeightsTable:
    rows: dict[int, tuple[str, ...]]
    """By year: killed, seriously injured, FWSI, scaling base, risk, distance and weight."""
    average: str
    """It stands below the risks."""


def weights_table(series: Series, digits: int) -> WeightsTable:
    observations, average = series.observations, series.average
    texts = [observation_text(each, digits) for each in observations]
    *risks, average_text = aligned([*texts, mwa_text(series, digits)])
    unknown = [UNKNOWN] * len(observations)
    columns = (
        *map(aligned, zip(*map(_inputs, observations), strict=True)),
        risks,
        aligned(map(risk, average.distances)) if average else unknown,
        aligned(map(weight_text, average.shares)) if average else unknown,
    )
    rows = zip((each.year for each in observations), zip(*columns, strict=True), strict=True)
    return WeightsTable(dict(rows), average_text)


def _inputs(observation: Observation) -> tuple[str, ...]:
    victims = observation.casualties
    if victims is None:
        return UNKNOWN, UNKNOWN, UNKNOWN, traffic_text(observation)
    killed, injured = number(victims.killed), number(victims.seriously_injured)
    return killed, injured, number(victims.fwsi), traffic_text(observation)
