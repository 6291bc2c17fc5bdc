"""The method's values as JSON, without loss: a fraction is stored as "1060/27".

Stored documents must open in every later release. So a field is never renamed or removed from the
dataclasses of this package, and a new one has a default.
"""

import hashlib
import json
from fractions import Fraction
from typing import Any, TypeVar

import msgspec

T = TypeVar("T")


def to_document(value: object) -> Any:
    """Plain lists and dicts, equal to what comes back from a JSON file or column."""
    return msgspec.json.decode(msgspec.json.encode(value, enc_hook=_fraction_text))


def from_document(document: Any, kind: type[T]) -> T:
    """Raises `msgspec.ValidationError`, which says where, if the document is not of that kind."""
    return msgspec.convert(document, kind, dec_hook=_fraction)


def sha256(document: Any) -> str:
    """Of the document as compact UTF-8 JSON with sorted keys."""
    text = json.dumps(document, sort_keys=True, separators=(",", ":"), ensure_ascii=False)
    return hashlib.sha256(text.encode()).hexdigest()


def _fraction_text(value: object) -> str:
    if not isinstance(value, Fraction):
        raise NotImplementedError(type(value))
    return str(value)


def _fraction(kind: type, text: object) -> Fraction:
    numerator, _, denominator = str(text).partition("/")
    if int(denominator or 1) == 0:
        raise ValueError("a fraction cannot have 0 below the line")
    return Fraction(int(numerator), int(denominator or 1))
