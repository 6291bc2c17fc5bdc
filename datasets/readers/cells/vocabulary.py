"""The words for figures. A header names a figure only if every word of it is accounted for.

So “Freight train-km” and “Slightly injured passengers” stay unknown instead of being misread.
"""

from functools import lru_cache

from datasets.figures import AccidentType, Category, Figure
from datasets.readers.cells.words import squashed
from datasets.readers.columns import Field, Part, Role

_TERMS = {
    "passengers": "passenger passengers pax",
    "employees": "employee employees staff workers employedpersons contractors",
    "crossing": "crossing crossings levelcrossing levelcrossings lc",
    "users": "user users",
    "others": "other others",
    "platform": "platform platforms",
    "not": "not",
    "unauthorised": "unauthorised unauthorized trespasser trespassers onrailwaypremises",
    "total": "total all overall society societal whole",
    "killed": "killed fatalities fatality deaths dead",
    "injured": "injured injuries injury",
    "accidents": "accident accidents",
    "rolling": "rollingstock",
    "train": "train trains",
    "track": "track tracks",
    "km": "km kms kilometre kilometres kilometer kilometers length",
    "pkm": "pkm",
    "persons": "person persons people",
    "victims": "victim victims casualties",
    "serious": "serious seriously",
    "": "number numbers count no nr nb of the a as at on in to by and or including incl "
    "significant caused involving motion risk peryear annual unit units",
}
_TERM_OF = {word: term for term, words in _TERMS.items() for word in words.split()}
_LONGEST_WORD = max(map(len, _TERM_OF))

_GROUPS = {
    "passengers": Category.PASSENGERS,
    "employees": Category.EMPLOYEES,
    "crossing users": Category.CROSSING_USERS,
    "others": Category.OTHERS,
    "unauthorised": Category.UNAUTHORISED,
    "total": Category.SOCIETY,
}
_MEANINGS: dict[str, Role] = {
    **{f"{group} killed": category.killed for group, category in _GROUPS.items()},
    **{f"{group} injured": category.seriously_injured for group, category in _GROUPS.items()},
    "others platform killed": Part.AT_PLATFORM_KILLED,
    "others platform injured": Part.AT_PLATFORM_INJURED,
    "others not platform killed": Part.ELSEWHERE_KILLED,
    "others not platform injured": Part.ELSEWHERE_INJURED,
    "killed": Field.KILLED,
    "injured": Field.INJURED,
    "accidents": Figure.ACCIDENTS,
    "crossing accidents": Figure.CROSSING_ACCIDENTS,
    "rolling accidents": Figure.ROLLING_STOCK_ACCIDENTS,
    "rolling accidents persons": Figure.ROLLING_STOCK_ACCIDENTS,
    "accidents persons": Figure.ROLLING_STOCK_ACCIDENTS,
    "train km": Figure.TRAIN_KM,
    "passengers train km": Figure.PASSENGER_TRAIN_KM,
    "passengers km": Figure.PASSENGER_KM,
    "pkm": Figure.PASSENGER_KM,
    "passengers km pkm": Figure.PASSENGER_KM,
    "track km": Figure.TRACK_KM,
    "crossing": Figure.LEVEL_CROSSINGS,
}
_ROLES = {frozenset(terms.split()): role for terms, role in _MEANINGS.items()}
_CATEGORIES = {frozenset(terms.split()): category for terms, category in _GROUPS.items()}
_UNIT_TERMS = {"km", "train", "passengers", "pkm", "track", "accidents", "persons", "victims"}

_TYPES = {
    **{squashed(name): kind for kind in AccidentType for name in (kind.value, kind.label)},
    "collisionoftrains": AccidentType.COLLISION,
    "traincollision": AccidentType.COLLISION,
    "collisionwithobstacle": AccidentType.OBSTACLE,
    "derailmentoftrain": AccidentType.DERAILMENT,
    "accidenttoperson": AccidentType.ROLLING_STOCK,
    "rollingstockinmotion": AccidentType.ROLLING_STOCK,
}


def figure_named(text: str) -> Role | None:
    terms = _terms(squashed(text))
    if not terms:
        return None
    if terms & {"killed", "injured"}:
        terms -= {"accidents", "persons", "victims", "serious"}
    return _ROLES.get(terms) or _ROLES.get(terms - {"total"})


def category_named(text: str) -> Category | None:
    return _CATEGORIES.get((_terms(squashed(text)) or frozenset()) - {"persons", "victims"})


def type_named(text: str) -> AccidentType | None:
    return _TYPES.get(squashed(text)) or _TYPES.get(squashed(text).removesuffix("s"))


def is_plain_unit(text: str) -> bool:
    """“km”, “number” and the like, which change no value."""
    terms = _terms(squashed(text))
    return terms is not None and terms <= _UNIT_TERMS


@lru_cache(maxsize=8192)
def _terms(letters: str) -> frozenset[str] | None:
    """The terms that the letters spell, however they were spaced, if they spell nothing else."""
    if not letters:
        return frozenset()
    for length in range(min(len(letters), _LONGEST_WORD), 0, -1):
        term = _TERM_OF.get(letters[:length])
        if term is not None and (rest := _terms(letters[length:])) is not None:
            return rest | {term} if term else rest
    return None
