"""States by code, or by name in any official language of the Union."""

import re
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache

from datasets.readers.cells.words import folded, squashed
from datasets.readers.options import IGNORE
from datasets.states import REAL_STATES, UNION, State, built_in

LANGUAGES = (
    *("en", "bg", "cs", "da", "de", "el", "es", "et", "fi", "fr", "ga", "hr", "hu", "it", "lt"),
    *("lv", "mt", "nl", "pl", "pt", "ro", "sk", "sl", "sv", "nb"),
)

_ISO = {"EL": "GR", "UK": "GB"}
_ALIASES = {
    "AT": "AUT",
    "BE": "BEL",
    "BG": "BGR",
    "CH": "CHE",
    "CHUNNEL": "CT, Eurotunnel, Tunnel sous la Manche, Kanaltunnel, Kanaaltunnel",
    "CY": "CYP",
    "CZ": "CZE, Czech Republic, Česká republika, Tschechische Republik, République tchèque, "
    "Repubblica ceca, República Checa, Republika Czeska, Tsjechische Republiek, Republica Cehă, "
    "Cseh Köztársaság, Češka republika, Чешка република, Τσεχική Δημοκρατία",
    "DE": "DEU, Germany (until 1990 former territory of the FRG), Bundesrepublik Deutschland",
    "DK": "DNK",
    "EE": "EST",
    "EL": "GR, GRC, Hellas, Ελλάς, Hellenic Republic",
    "ES": "ESP",
    "FI": "FIN",
    "FR": "FRA",
    "HR": "HRV",
    "HU": "HUN",
    "IE": "IRL, Republic of Ireland",
    "IT": "ITA",
    "LT": "LTU",
    "LU": "LUX",
    "LV": "LVA",
    "MT": "MLT",
    "NL": "NLD, The Netherlands, Holland",
    "NO": "NOR",
    "PL": "POL",
    "PT": "PRT",
    "RO": "ROU",
    "SE": "SWE",
    "SI": "SVN",
    "SK": "SVK, Slovak Republic, Slovenská republika",
    "UK": "GB, GBR, Great Britain",
}
_FAMILIAR = {
    squashed(name): code
    for code, state in REAL_STATES.items()
    for name in (code, state.name, *_ALIASES[code].split(","))
}
_UNION = re.compile(r"(eu|ue|(the)?(european)?union|csts?|commonsafetytargets?)(\d\d\w*)?")
_TOTAL = re.compile(
    r"(grand|sub)?totals?(eu\d*|allstates)?|sum|summe|gesamt|insgesamt|totale|totaal|razem|celkem"
    r"|all(states|countries)?|average|mean"
)


def is_familiar(text: str) -> bool:
    """Whether the text is a state's code or English name, which needs no look-up."""
    return not text.isdigit() and any(_familiar(part) for part in (text, *_parts(text)))


def is_total(text: str) -> bool:
    return bool(_TOTAL.fullmatch(squashed(text)))


def by_name(text: str) -> str | None:
    return _translated().get(squashed(text))


class Countries:
    def __init__(self, states: Iterable[State], mapped: Mapping[str, str]) -> None:
        self._own = {squashed(name): s.code for s in states for name in (s.name, s.code)}
        self._mapped = {folded(name): code for name, code in mapped.items()}
        self.code = lru_cache(maxsize=4096)(self._code)

    def _code(self, text: str, translate: bool = True) -> str | None:
        """The state's code, `UNION` or `IGNORE`. In “Belgium (BE)” the two must not disagree."""
        if (mapped := self._mapped.get(folded(text))) is not None:
            return IGNORE if mapped == IGNORE else self._single(mapped, translate)
        if code := self._single(text, translate=False):
            return code
        if parts := _parts(text):
            codes = [self._single(part, translate) for part in parts]
            return codes[0] if codes[0] == codes[1] else None
        return self._single(text, translate)

    def _single(self, text: str, translate: bool) -> str | None:
        if code := self._own.get(squashed(text)) or _familiar(text):
            return code
        if _UNION.fullmatch(squashed(text)):
            return UNION
        return by_name(text) if translate and len(text) > 3 and text[0].isalpha() else None


def _familiar(text: str) -> str | None:
    key = squashed(text)
    if key in _FAMILIAR:
        return _FAMILIAR[key]
    state = built_in(key.removeprefix("fictionalstate").upper())
    return state.code if state else None


def _parts(text: str) -> tuple[str, ...]:
    """The two halves of “Belgium (BE)”, “BE – Belgium” and “Belgique/België”."""
    words = folded(text)
    found = re.fullmatch(r"(.+?) ?[(\[](.+)[)\]]|(.+?)(?: - | ?[:/] ?)(.+)|(\w\w) (\D{4,})", words)
    return tuple(filter(None, found.groups())) if found else ()


@cache
def _translated() -> dict[str, str]:
    from babel import Locale

    codes = {_ISO.get(code, code): code for code in (*REAL_STATES, UNION)}
    return {
        squashed(name): codes[territory]
        for language in reversed(LANGUAGES)
        for territory, name in Locale(language).territories.items()
        if territory in codes
    }
