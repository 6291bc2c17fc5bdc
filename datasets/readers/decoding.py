"""From bytes to text. Unicode tells itself, while a code page has to be guessed."""

import codecs
import re

from datasets.findings import quoted
from datasets.readers import limits
from datasets.readers.cells.countries import by_name
from datasets.readers.limits import Unreadable

ENCODINGS = {
    "utf-8": "Unicode (UTF-8)",
    "utf-16": "Unicode (UTF-16)",
    "cp1252": "Western European (Windows-1252)",
    "cp1250": "Central European (Windows-1250)",
    "cp1257": "Baltic (Windows-1257)",
    "cp1251": "Cyrillic (Windows-1251)",
    "cp1253": "Greek (Windows-1253)",
    "iso8859-2": "Central European (ISO 8859-2)",
    "cp850": "Western European (DOS)",
    "cp852": "Central European (DOS)",
    "mac-roman": "Western European (Macintosh)",
}
"""The choices for an override, with their labels."""

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_ALPHABETS = (
    *("äöüß", "àâçéèêëîïôùûœ", "áéíóúñü", "àèéìòù", "áâãàçéêíóôõú", "åäöé", "æøåé"),
    *("áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    *("äöõüšž", "āčēģīķļņšūž", "ąčęėįšųūž"),
    *("абвгдежзийклмнопрстуфхцчшщъьюя", "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ"),
)
"""The letters beyond ASCII of each of the Union's languages."""
_PUNCTUATION = "\xa0–—‘’‚“”„«»…€°×§"
_MIXED_SCRIPTS = re.compile(r"[a-z][Ͱ-ӿ]|[Ͱ-ӿ][a-z]|[À-ÖØ-öø-ž]{4}")
_STRAYS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_SAMPLE = 20_000


def decode(content: bytes, override: str | None) -> tuple[str, str, bool]:
    """The text, its encoding, and whether that was a guess."""
    encoding = _unicode_form(content) or override
    text = _as(content, encoding) if encoding else _as_utf_8(content)
    guessed = text is None
    if text is None:
        encoding = _code_page(content)
        text = content.decode(encoding, errors="replace")
    sample = text[:_SAMPLE].rstrip("\0")
    if len(re.findall(r"[\0-\x08\x0e-\x19]", sample)) > max(2, len(sample) // 50):
        raise limits.not_a_table("a binary file")
    text = text.replace("\0", "").replace("\ufeff", "").rstrip("\x1a")
    return text, encoding or "utf-8", guessed


def _unicode_form(content: bytes) -> str | None:
    """UTF-16 without its mark shows in the zero byte beside each ASCII letter."""
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    even, odd = content[0:2000:2], content[1:2000:2]
    if odd.count(0) > len(odd) / 3 > even.count(0):
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 3 > odd.count(0) else None


def _as(content: bytes, encoding: str) -> str:
    try:
        return content.removeprefix(codecs.BOM_UTF8).decode(encoding)
    except (ValueError, LookupError):
        raise Unreadable(
            f"The file is cut short, or is not in the encoding {quoted(encoding)}. "
            "Choose another encoding, or save it as UTF-8."
        ) from None


def _as_utf_8(content: bytes) -> str | None:
    """Also where a few bytes of Windows-1252 have strayed into it."""
    text = content.decode(errors="surrogateescape")
    strays = len(content) - len(text.encode(errors="ignore"))
    if not strays:
        return text
    sound = len(text) - len(text.encode("ascii", errors="ignore")) - strays
    return text.translate(_STRAYS) if strays <= sound else None


def _code_page(content: bytes) -> str:
    """The one that spells most states' names, and then stays best within one language."""
    lines = (line[:500] for line in content[: 5 * limits.MEGABYTE].splitlines())
    sample = b"\n".join(line for line in lines if not line.isascii())[:_SAMPLE]
    pages = [page for page in ENCODINGS if not page.startswith("utf")]
    scores = {page: _score(sample.decode(page, errors="replace")) for page in pages}
    best = [page for page in pages if scores[page] == max(scores.values())]
    windows = [page for page in best if page.startswith("cp125")] or best
    return _likeliest(sample, windows)


def _score(text: str) -> tuple[int, int]:
    cells = {cell.strip() for cell in re.split(r'[,;|\t\n"]', text) if not cell.isascii()}
    names = sum(by_name(cell) is not None for cell in cells)
    grouped = len(re.findall(r"\d[\xa0’]\d{3}", text))
    foreign = [char for char in text.lower() if not char.isascii()]
    fitting = max(sum(char in known + _PUNCTUATION for char in foreign) for known in _ALPHABETS)
    misplaced = len(_MIXED_SCRIPTS.findall(text.lower())) + len(re.findall(r"\w[«»…°§]\w", text))
    return names + grouped, fitting - misplaced


def _likeliest(sample: bytes, pages: list[str]) -> str:
    if len({sample.decode(page, errors="replace") for page in pages}) == 1:
        return pages[0]
    import chardet

    for guess in chardet.detect_all(sample, ignore_threshold=True):
        page = (guess["encoding"] or "").lower().replace("windows-", "cp")
        if page in pages:
            return page
    return pages[0]
