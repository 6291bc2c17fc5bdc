"""The six datasets, and which of their series are figures."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache

from datasets.figures import Category, Figure
from datasets.readers.cells.words import folded, squashed

GEO, TIME = "geo", "time"

_DIMENSIONS = {
    "timeperiod": TIME,
    "date": TIME,
    "geopoliticalentityreporting": GEO,
    "timefrequency": "freq",
    "unitofmeasure": "unit",
    "typeofvictim": "victim",
    "persinv": "persons",
    "perscat": "persons",
    "categoryofpersons": "persons",
    "categoryofpersonsinvolved": "persons",
}
_LABELS = {
    r"annual": "A",
    r"total": "TOTAL",
    r"number": "NR",
    r"kilomet(re|er)s?": "KM",
    r"thousands?(of)?train(kilomet(re|er)s?|km)\w*": "THS_TRKM",
    r"millions?(of)?passenger(kilomet(re|er)s?|km)\w*": "MIO_PKM",
    r"killed": "KIL",
    r"(seriously)?injured|injsrl": "INJ",
    r"passengers?": "PAS",
    r"employ(ees|edpersons)": "EMP",
    r"levelcrossingusers": "LV_USR",
    r"unauthori[sz]edpersons|trespassers": "UA_PER",
    r"others?": "OTH",
    r"levelcrossingaccidents|accidentsinvolvinglevelcrossings": "LVLCROS",
    r"accidentstopersons\w*rollingstockinmotion\w*": "RSTK_MOT",
}
_PERSONS = {
    "PAS": Category.PASSENGERS,
    "EMP": Category.EMPLOYEES,
    "LV_USR": Category.CROSSING_USERS,
    "OTH": Category.OTHERS,
    "UA_PER": Category.UNAUTHORISED,
    "TOTAL": Category.SOCIETY,
}

Series = frozenset[tuple[str, str]]


def series(dimensions: Mapping[str, str]) -> Series:
    """What sets a series apart from the yearly total."""
    plain = {("freq", "A")}
    return frozenset(item for item in dimensions.items() if item[1] != "TOTAL") - plain


@dataclass(frozen=True, slots=True)
class Dataset:
    code: str
    dimensions: set[str]
    figures: dict[Series, Figure]
    wanted: str
    scale: int = 0


_ALL = (
    Dataset(
        "tran_sf_railvi",
        {"accident", "victim", "persons"},
        {
            series({"unit": "NR", "victim": victim, "persons": persons}): figure
            for persons, category in _PERSONS.items()
            for victim, figure in (("KIL", category.killed), ("INJ", category.seriously_injured))
        },
        "all-accident total: the killed or seriously injured for the accident type “Total”",
    ),
    Dataset(
        "tran_sf_railac",
        {"accident"},
        {
            series({"unit": "NR", "accident": "TOTAL"}): Figure.ACCIDENTS,
            series({"unit": "NR", "accident": "LVLCROS"}): Figure.CROSSING_ACCIDENTS,
            series({"unit": "NR", "accident": "RSTK_MOT"}): Figure.ROLLING_STOCK_ACCIDENTS,
        },
        "number of all accidents, of those at level crossings, or of those to persons",
    ),
    Dataset(
        "rail_tf_traveh",
        {"train", "vehicle", "motnrg"},
        {series({"unit": "THS_TRKM"}): Figure.TRAIN_KM},
        "total train-km of all trains, vehicles and sources of power",
        scale=3,
    ),
    Dataset(
        "rail_tf_passmov",
        {"vehicle"},
        {series({"unit": "THS_TRKM"}): Figure.PASSENGER_TRAIN_KM},
        "total train-km of all passenger trains",
        scale=3,
    ),
    Dataset(
        "rail_pa_total",
        set(),
        {series({"unit": "MIO_PKM"}): Figure.PASSENGER_KM},
        "millions of passenger-km",
        scale=6,
    ),
    Dataset(
        "rail_if_tracks",
        {"trainfr"},
        {series({"unit": "KM"}): Figure.TRACK_KM},
        "total length of tracks",
    ),
)
DATASETS = {dataset.code: dataset for dataset in _ALL}


def by_dimensions(names: Collection[str]) -> Dataset | None:
    """A TSV file does not name its dataset."""
    own = set(names) - {"freq", "unit", GEO, TIME}
    return next((dataset for dataset in _ALL if dataset.dimensions == own), None)


def dimension_of(text: str) -> str:
    """From “pers_cat”, “Category of persons” or “GEO (Labels)”."""
    name = squashed(re.sub(r"\((labels|codes)\)|:.*|\[.*\]", "", folded(text)))
    return _DIMENSIONS.get(name, name)


@lru_cache(maxsize=4096)
def code_of(text: str) -> str:
    """From “KIL”, “Killed”, “KIL:Killed” or “Killed [KIL]”."""
    found = re.match(r"\s*(\w+):", text) or re.search(r"\[(\w+)\]", text)
    code = found[1] if found else text.strip()
    known = (meant for label, meant in _LABELS.items() if re.fullmatch(label, squashed(code)))
    return next(known, code.upper())
