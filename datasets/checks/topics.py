"""The usual warnings by topic, so that a long list can give each piece of advice once."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from datasets.findings import Finding

FEW = 10
"""So many warnings are read more easily as a plain list."""


@dataclass(frozen=True, slots=True)
class Topic:
    title: str
    advice: str = ""


OTHER = Topic("Particular to this file")
TOPICS = {
    "jump": Topic(
        "Jumps in traffic or network size",
        "Risks are measured against it: check the unit, and that both years count the same.",
    ),
    "passenger_trains_above_all": Topic(
        "Passenger train-km above train-km",
        "Passenger trains are a part of all trains: check both figures.",
    ),
    "empty_trains": Topic(
        "Passenger train-km above passenger-km",
        "That is less than one passenger for each train: check the units.",
    ),
    "total_above_parts": Topic(
        "Totals above their parts",
        "That is right only if some victims could not be put in a group.",
    ),
    "no_accidents": Topic(
        "Casualties without accidents", "If their number is unknown, leave it empty."
    ),
    "outlier": Topic("Unusual counts", "Check them, and if they are right, say what happened."),
    "gap": Topic(
        "Gaps",
        "Missing is not zero: what rests on these cannot be assessed. Give them, or say why not.",
    ),
}
"""By a warning's code, starting with what is most likely to change a verdict unnoticed."""


def advised(code: str, message: str) -> str:
    return f"{message} {TOPICS[code].advice}" if code in TOPICS else message


def by_topic(warnings: Iterable[Finding]) -> list[tuple[Topic, list[Finding]]]:
    """The warnings of each topic, without the advice that they share."""
    found = defaultdict(list)
    for warning in warnings:
        topic = TOPICS.get(warning.code, OTHER)
        message = warning.message.removesuffix(topic.advice).rstrip()
        found[topic].append(replace(warning, message=message))
    return [(topic, found[topic]) for topic in (OTHER, *TOPICS.values()) if topic in found]
