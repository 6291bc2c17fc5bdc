"""Users' text, made safe for a document without losing what it says."""

import re
import unicodedata

REPLACEMENT = "\N{REPLACEMENT CHARACTER}"

_LINE_BREAK = re.compile(r"\r\n|[\r\v\f\x85\u2028\u2029]")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff]")
_NOT_A_CHARACTER = re.compile(r"[\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Without control characters, which XML refuses or which reorder the text around them."""
    if text.isascii() and text.isprintable():
        return text
    text = _CONTROL.sub("", _LINE_BREAK.sub("\n", text)).replace("\t", " ")
    return unicodedata.normalize("NFC", _NOT_A_CHARACTER.sub(REPLACEMENT, text))


def within(text: str, glyphs: frozenset[str]) -> str:
    """With a mark in place of each character that a font cannot draw."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(each if each in glyphs else _substitute(each) for each in printable(text))


def _substitute(character: str) -> str:
    if character.isspace():
        return "\n" if character == "\n" else " "
    return "" if is_invisible(character) else REPLACEMENT


def is_invisible(character: str) -> bool:
    """Such as the joiners and variation selectors in an emoji."""
    return unicodedata.category(character) == "Cf" or "\ufe00" <= character <= "\ufe0f"
