"""Units such as “million” or “×10⁻⁹”, as powers of ten."""

import re

from datasets.readers.cells.words import folded

_WORDS = {
    9: r"billions?|bn|mrd|mld|mil[lj]?i?ard\w*|млрд|1(?:[ .,']?000){3}",
    6: r"mil[lj]?i?[oó]+n\w*|miljoen\w*|milhoes|milio\w*|mio|mill?n|mill|milj|mln|mn|млн|εκατ\w*"
    r"|1(?:[ .,']?000){2}|m(?= ?(?:train|passenger|pass|p-?km|km))|(?<=km )m|(?<=\()m(?=\))",
    3: r"thousands?|ths|thsd|tsd|tausend|tys|tis|milliers?|migliaia|хил|1?[ .,']?000s?"
    r"|(?<=\()k(?=\))|(?<=km )k",
}
_SCALES = {
    power: re.compile(rf"(?:[x×] ?|(?<![^\W_])(?<!\d[ .,']))(?:{words})(?![^\W_])")
    for power, words in _WORDS.items()
}
_POWER = re.compile(r"(?:[x×] ?)?(?:10 ?(?:\^\{?|e|(?=-))|\b1?e) ?([-+]?) ?0?(\d)\b\}?")
_MILLION_PREFIX = re.compile(r"\bm(?=train|passenger|p-?km)")
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")


def without_scale(text: str) -> tuple[str, int | None]:
    """The text, folded and without its unit, and the power of ten that the unit stands for."""
    words = folded(_CAMEL.sub(" ", text[:300]).replace("_", " ").replace("’", "'"))
    words = _MILLION_PREFIX.sub("m ", words)
    if found := _POWER.search(words):
        return _cut(words, found), int(found[1] + found[2])
    for power, pattern in _SCALES.items():
        if found := pattern.search(words):
            return _cut(words, found), power
    return words, None


def _cut(words: str, found: re.Match[str]) -> str:
    return f"{words[: found.start()]} {words[found.end() :]}".strip()
