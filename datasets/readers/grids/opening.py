"""Telling a file's format by its content, never by its name."""

import gzip
import io
import re
import zipfile
import zlib
from dataclasses import replace

from datasets.readers import limits
from datasets.readers.grids import delimited, ods, xls, xlsx
from datasets.readers.grids.archives import unless_damaged
from datasets.readers.grids.grid import Grid, Progress
from datasets.readers.limits import Unreadable
from datasets.readers.reading import Detected

_GZIP = b"\x1f\x8b"
_ZIP = b"PK\x03\x04"
_OLE = b"\xd0\xcf\x11\xe0"
_FOREIGN = {
    rb"%PDF": "a PDF document",
    rb"\x89PNG|\xff\xd8\xff|GIF8": "a picture",
    rb"\{\\rtf": "a text document",
    rb"7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|\x1f\x8b": "an archive",
    rb"(?i)(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table|meta|head)": "a web page or XML",
    rb'(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"': "JSON",
}


def open_grid(content: bytes, name: str, encoding: str | None, progress: Progress) -> Grid:
    if len(content) > limits.MAX_BYTES:
        raise limits.too_large()
    if not content.startswith(_GZIP):
        return _opened(content, name, encoding, progress)
    grid = _opened(_unpacked(content), name, encoding, progress)
    grid.detected = replace(grid.detected, format=f"{grid.detected.format}, packed with gzip")
    return grid


def _opened(content: bytes, name: str, encoding: str | None, progress: Progress) -> Grid:
    if content.startswith(_ZIP):
        return _zipped(content, name, progress)
    if content.startswith(_OLE):
        sheets = unless_damaged(xls.sheets(content, name, progress))
        return Grid(Detected(name, "Excel 97–2003 workbook"), sheets)
    for signature, what in _FOREIGN.items():
        if re.match(signature, content[:1000]):
            raise limits.not_a_table(what)
    return delimited.open_text(content, name, encoding, progress)


def _unpacked(content: bytes) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(content)) as packed:
            size = 0
            while chunk := packed.read(limits.MEGABYTE):
                size += len(chunk)
                if size > limits.MAX_UNPACKED_BYTES:
                    raise limits.too_large_unpacked()
            packed.seek(0)
            return packed.read()
    except (OSError, EOFError, zlib.error):
        raise limits.damaged() from None


def _zipped(content: bytes, name: str, progress: Progress) -> Grid:
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError):
        raise limits.damaged() from None
    if sum(part.file_size for part in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
        raise limits.too_large_unpacked()
    parts = set(archive.namelist())
    if xlsx.WORKBOOK in parts:
        sheets = unless_damaged(xlsx.sheets(archive, name, progress))
        return Grid(Detected(name, "Excel workbook"), sheets)
    if ods.CONTENT in parts:
        sheets = unless_damaged(ods.sheets(archive, name, progress))
        return Grid(Detected(name, "OpenDocument spreadsheet"), sheets)
    if "xl/workbook.bin" in parts:
        raise Unreadable("This is a binary Excel workbook (xlsb). Save it as xlsx.")
    if "[Content_Types].xml" in parts:
        raise limits.not_a_table("a text document or presentation")
    raise Unreadable("This is a zip archive. Unpack it and send the files in it.")
