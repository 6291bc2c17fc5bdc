"""What the workbook formats share: streaming their XML, and surviving damage to it."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import TypeVar
from xml.parsers import expat

from datasets.readers import limits
from datasets.readers.grids.grid import Sheet

Attributes = dict[str, str]
_Item = TypeVar("_Item")

_CHUNK = 64 * 1024
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    EOFError,
    OSError,
    LookupError,
    ValueError,
    ArithmeticError,
    RuntimeError,
)


class Listener:
    """Hears an XML part element by element, under names without their prefix."""

    def start(self, name: str, attributes: Attributes) -> None:
        """An element opens."""

    def end(self, name: str) -> None:
        """An element closes."""

    def text(self, text: str) -> None:
        """Text between two tags."""


def stream(archive: zipfile.ZipFile, part: str, listener: Listener) -> Iterator[float]:
    """Feed the part to the listener, and pause after each chunk with the share done."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = lambda name, found: listener.start(local(name), found)
    parser.EndElementHandler = lambda name: listener.end(local(name))
    parser.CharacterDataHandler = listener.text
    parser.StartDoctypeDeclHandler = _refuse_entities
    size = archive.getinfo(part).file_size
    with archive.open(part) as file:
        # Expat starts again on an unfinished tag, so a huge one is fed in growing chunks.
        while chunk := file.read(max(_CHUNK, file.tell() - max(parser.CurrentByteIndex, 0))):
            parser.Parse(chunk)
            yield file.tell() / size
    parser.Parse(b"", True)
    yield 1


def elements(archive: zipfile.ZipFile, part: str) -> list[tuple[str, Attributes]]:
    """Every element of a small part, or none if the archive lacks it."""
    found: list[tuple[str, Attributes]] = []

    class Collector(Listener):
        def start(self, name: str, attributes: Attributes) -> None:
            found.append((name, {local(key): value for key, value in attributes.items()}))
            if len(found) > limits.MAX_ROWS:
                raise limits.damaged()

    if part in archive.namelist():
        for _ in stream(archive, part, Collector()):
            pass
    return found


def scan(archive: zipfile.ZipFile, part: str, pattern: re.Pattern[bytes]) -> Iterator[list[bytes]]:
    """The matches of a pattern within tags, chunk by chunk: many times quicker than parsing."""
    with archive.open(part) as file:
        rest = b""
        while chunk := file.read(limits.MEGABYTE):
            whole, _, rest = (rest[-1000:] + chunk).rpartition(b">")
            yield pattern.findall(whole + b">")


def local(name: str) -> str:
    return name.rpartition(":")[2]


def unless_damaged(sheets: Iterator[Sheet]) -> Iterator[Sheet]:
    for sheet in _guarded(sheets):
        sheet.rows = _guarded(sheet.rows)
        yield sheet


def _guarded(items: Iterator[_Item]) -> Iterator[_Item]:
    try:
        yield from items
    except _DAMAGE as error:
        raise limits.damaged() from error


def _refuse_entities(*_: object) -> None:
    """No workbook has a document type, and its entities could expand without end."""
    raise limits.damaged()
