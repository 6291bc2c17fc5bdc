"""The room that text takes in Word, in points, as the styles and the font give it."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement

from assessments.reports.drawing import font_folder

TWIPS = 20
"""Word measures in twentieths of a point."""

_LEADING = 1.15
_BOLD = 1.07
_USUAL_WIDTH = 556
_WORD = re.compile(r"[^ –-]*[ –-]?")


@dataclass(frozen=True, slots=True)
class Measures:
    """Those of one style, of paragraphs or of tables."""

    size: float
    line: float
    before: float
    after: float
    indent: float
    padding: float
    """Above and below together: a paragraph's border, or a cell's margins and its rule."""
    keep_with_next: bool

    def lines(self, text: str, width: float) -> int:
        room = (width - self.indent) * 1000 / self.size
        return sum(_lines(each, room) for each in text.split("\n"))


def measures(styles: BaseOxmlElement) -> dict[str, Measures]:
    named = {each.get(qn("w:styleId")): each for each in styles.iter(qn("w:style"))}
    return {name: _measures(name, named) for name in named}


def _measures(name: str, styles: dict[str, BaseOxmlElement]) -> Measures:
    def found(path: str) -> list[str]:
        style = name
        while not (values := styles[style].xpath(path)):
            if not (base := styles[style].xpath("w:basedOn/@w:val")):
                break
            style = base[0]
        return list(values)

    def points(path: str, otherwise: float = 0) -> float:
        return sum(map(int, found(path))) / TWIPS or otherwise

    size, line = points("w:rPr/w:sz/@w:val") * 10 or 10, points("w:pPr/w:spacing/@w:line", 12)
    cell_margins = points("w:tblPr/w:tblCellMar/*[self::w:top or self::w:bottom]/@w:w")
    return Measures(
        size=size * _BOLD if found("w:rPr/w:b") else size,
        line=line if found("w:pPr/w:spacing[@w:lineRule='exact']") else size * _LEADING * line / 12,
        before=points("w:pPr/w:spacing/@w:before"),
        after=points("w:pPr/w:spacing/@w:after"),
        indent=points("w:pPr/w:ind/@w:left")
        + points("w:tblPr/w:tblCellMar/*[self::w:left or self::w:right]/@w:w"),
        padding=cell_margins
        + points("w:pPr/w:pBdr/*[self::w:top or self::w:bottom]/@w:space") * TWIPS
        + points("w:tblPr/w:tblBorders/w:insideH/@w:sz") * TWIPS / 8,
        keep_with_next=bool(found("w:pPr/w:keepNext")),
    )


def _lines(text: str, room: float) -> int:
    """`room` is in thousandths of the font's size, as the widths of its letters are."""
    if len(text) * 750 < room:
        return 1
    widths, lines, used = _widths(), 1, 0.0
    for word in _WORD.findall(text):
        width = sum(widths.get(letter, _USUAL_WIDTH) for letter in word.rstrip(" "))
        if used and used + width > room:
            lines, used = lines + 1, 0
        lines += int(width // room)
        used += width % room + widths[" "] * word.endswith(" ")
    return lines


@cache
def _widths() -> dict[str, int]:
    """Arial has the widths of Helvetica, which come with matplotlib."""
    metrics = Path(font_folder(), "pdfcorefonts", "Helvetica.afm").read_text(encoding="ascii")
    listed = re.findall(r"^C (\d+) ; WX (\d+)", metrics, re.MULTILINE)
    widths = {chr(int(code)): int(width) for code, width in listed if int(code) < 127}
    return widths | {"’": 222, "“": 333, "”": 333, "\xa0": 278, "\u202f": 200}
