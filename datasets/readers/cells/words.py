"""Comparing text regardless of case, accents, spacing and footnote marks."""

import re
import unicodedata
from functools import lru_cache

_LONGEST = 300
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_POWER = re.compile(r"10([⁰¹²³⁴-⁹⁻]+)")
_FOOTNOTE = re.compile(r"[(\[]\s*(?:\d|\*+|[¹²³⁴-⁹])\s*[)\]]|[¹²³⁴-⁹*†]+")
_DASHES = re.compile("[‐‑‒–—−]")
_MISSING = {
    *("", ":", "-", "--", ".", "..", "...", "n/a", "n.a.", "n.a", "na", "n. a.", "n/d", "n.d."),
    *("nan", "null", "k.a.", "not available", "not applicable", "no data", "missing", "unknown"),
}


def folded(text: str) -> str:
    """In lower case, with plain dashes and spaces, and no accents or footnote marks."""
    if text.isascii() and text.isalnum():
        return text[:_LONGEST].lower()
    text = _POWER.sub(lambda found: "10^" + found[1].translate(_RAISED), text[:_LONGEST])
    text = unicodedata.normalize("NFKD", _FOOTNOTE.sub(" ", text)).casefold()
    text = "".join(char for char in text if unicodedata.category(char) not in ("Mn", "Cf"))
    return " ".join(_DASHES.sub("-", text).split())


@lru_cache(maxsize=4096)
def squashed(text: str) -> str:
    """Only the letters and digits."""
    return re.sub(r"[\W_]+", "", folded(text))


@lru_cache(maxsize=4096)
def is_missing(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not cell[:1].isdigit() and _is_gap(cell))


def is_yes(text: str) -> bool:
    return squashed(text) in ("yes", "y", "true", "1", "x", "c", "confidential", "ja", "oui", "si")


def is_no(text: str) -> bool:
    return is_missing(text) or squashed(text) in ("no", "n", "false", "0", "none", "nein", "non")


def _is_gap(text: str) -> bool:
    return folded(text) in _MISSING and not text.startswith(("(", "["))
