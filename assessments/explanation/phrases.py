"""The words for units, gaps and accidents."""

from collections.abc import Iterable
from fractions import Fraction
from itertools import groupby

from assessments.method.exclusion import SingleAccident
from assessments.method.observations import Gap, Observation, Series
from datasets.figures import Casualties, Figure, Indicator
from datasets.formatting import (
    RISK_DIGITS,
    in_sentence,
    listed,
    number,
    percent,
    risk,
    significant,
    years,
)

WITHHELD = "withheld"
MISSING = "missing"

_SCALING_BASES = {
    Indicator.PASSENGERS_BY_TRAIN_KM: "passenger train-km",
    Indicator.PASSENGERS_BY_PASSENGER_KM: "passenger-km",
    Indicator.CROSSING_USERS_BY_PASSAGE: "passages of a level crossing",
}


def with_article(name: str) -> str:
    """A state's name as it reads in a sentence."""
    takes_article = name in ("Channel Tunnel", "Netherlands", "United Kingdom")
    return f"the {name}" if takes_article else name


def capitalised(sentence: str) -> str:
    return sentence[:1].upper() + sentence[1:]


def scaling_base(indicator: Indicator) -> str:
    return _SCALING_BASES.get(indicator, "train-km")


def unit(indicator: Indicator) -> str:
    return f"FWSI per billion {scaling_base(indicator)}"


def observation_text(observation: Observation, digits: int = RISK_DIGITS) -> str:
    """The value, or why there is none."""
    if observation.per_billion is not None:
        return risk(observation.per_billion, digits)
    return MISSING if observation.gaps else WITHHELD


def mwa_text(series: Series, digits: int = RISK_DIGITS) -> str:
    """The value, or why there is none."""
    if series.mwa is not None:
        return risk(series.mwa, digits)
    return MISSING if series.gaps else WITHHELD


def traffic_text(observation: Observation) -> str:
    """The scaling base, or why there is none."""
    if observation.scaling_base is not None:
        return risk(observation.scaling_base)
    return WITHHELD if observation.confidential else MISSING


def weight_text(share: Fraction) -> str:
    return percent(significant(share, 3))


def gaps_text(gaps: Iterable[Gap]) -> str:
    """Of one state: train-km for 2008–2009 and track-km for 2016 (reported as zero)."""
    order = list(Figure)
    by_figure = groupby(
        sorted(gaps, key=lambda gap: (order.index(gap.figure), gap.is_zero)),
        key=lambda gap: (gap.figure, gap.is_zero),
    )
    labels: dict[str, list[str]] = {}
    for (figure, is_zero), group in by_figure:
        when = years(gap.year for gap in group) + (" (reported as zero)" if is_zero else "")
        labels.setdefault(when, []).append(in_sentence(figure.label))
    return "; ".join(f"{listed(names)} for {when}" for when, names in labels.items())


def without(gaps: Iterable[Gap]) -> str:
    """Without figures on employees killed for 2012."""
    return f"without figures on {gaps_text(gaps)}"


def casualties_text(casualties: Casualties) -> str:
    return (
        f"{number(casualties.killed)} killed and {number(casualties.seriously_injured)} "
        f"seriously injured, or {number(casualties.fwsi)} FWSI"
    )


def accident_text(accident: SingleAccident) -> str:
    """On 28 February 2023, with 49 killed and 81 seriously injured, or 57.1 FWSI."""
    day = accident.day
    when = f"on {day.day} {day:%B %Y}" if day else f"in {accident.year}"
    return f"{when}, with {casualties_text(accident.casualties)}"
