"""The page on which each heading will stand.

Word shows the page numbers that a file has stored, and renews them on opening only after a
warning. So they are worked out here. Word's "Update field" renews them once the text is edited.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Emu

from assessments.reports.wordml.measures import TWIPS, Measures, measures
from assessments.reports.wordml.package import TEXT_HEIGHT, elements
from assessments.reports.wordml.text import TEXT_WIDTH

P, ROW, CELL, TEXT, BREAK, VALUE = map(qn, ("w:p", "w:tr", "w:tc", "w:t", "w:br", "w:val"))
PICTURE, KEEP = qn("wp:extent"), qn("w:keepNext")


@dataclass(frozen=True, slots=True)
class Strip:
    """A line of text or a row of a table: what no page break can divide."""

    height: float
    before: float = 0
    after: float = 0
    keep_with_next: bool = False
    new_page: bool = False
    header: float = 0
    """The height of the rows that repeat above it at the top of a page."""
    bookmark: str = ""


def paginate(xml: str, styles: BaseOxmlElement) -> tuple[dict[str, int], int]:
    """The page of each bookmark, and the number of pages."""
    pages: dict[str, int] = {}
    page, used, after = 1, 0.0, 0.0
    for group in _kept_together(_strips(xml, measures(styles))):
        first = group[0]
        if first.new_page or (used and used + _height(group, after) > TEXT_HEIGHT):
            page, used, after = page + 1, first.header, 0
            if not first.new_page:
                group[0] = replace(first, before=0)
        used, after = used + _height(group, after), group[-1].after
        pages |= {strip.bookmark: page for strip in group if strip.bookmark}
        page, used = page + int(used // (TEXT_HEIGHT + 1)), used % (TEXT_HEIGHT + 1)
    return pages, page


def _height(strips: Iterable[Strip], after: float = 0) -> float:
    """Between two paragraphs, the larger of their spaces counts."""
    total = 0.0
    for strip in strips:
        total, after = total + max(after, strip.before) + strip.height, strip.after
    return total


def _kept_together(strips: Iterable[Strip]) -> Iterator[list[Strip]]:
    group: list[Strip] = []
    for strip in strips:
        if group and (strip.new_page or not group[-1].keep_with_next):
            yield group
            group = []
        group.append(strip)
    yield group


def _strips(xml: str, styles: dict[str, Measures]) -> Iterator[Strip]:
    for element in elements(xml):
        if element.tag == P:
            yield from _lines(element, styles, TEXT_WIDTH / TWIPS)
        else:
            yield from _rows(element, styles)


def _lines(paragraph: BaseOxmlElement, styles: dict[str, Measures], width: float) -> list[Strip]:
    """Neither the first line nor the last is left alone on a page."""
    style, properties = _style(paragraph, styles), {each.tag for each in paragraph[0]}
    count = style.lines(_text(paragraph), width)
    kept = range(count) if qn("w:keepLines") in properties else (0, count - 2)
    strips = [Strip(style.line, keep_with_next=line in kept) for line in range(count)]
    strips[0] = replace(
        strips[0],
        height=style.line + style.padding,
        before=style.before,
        new_page=qn("w:pageBreakBefore") in properties,
        bookmark="".join(each.get(qn("w:name")) for each in paragraph.iter(qn("w:bookmarkStart"))),
    )
    keep = style.keep_with_next or KEEP in properties
    strips[-1] = replace(strips[-1], after=style.after, keep_with_next=keep)
    return strips


def _rows(table: BaseOxmlElement, styles: dict[str, Measures]) -> Iterator[Strip]:
    style, header = _style(table, styles), 0.0
    for row in table.iter(ROW):
        height = style.padding + max(_cell(cell, styles, style.indent) for cell in row.iter(CELL))
        keep = next(row.iter(KEEP), None) is not None
        if row[0].find(qn("w:tblHeader")) is None:
            yield Strip(height, keep_with_next=keep, header=header)
        else:
            yield Strip(height, keep_with_next=True)
            header += height


def _cell(cell: BaseOxmlElement, styles: dict[str, Measures], margins: float) -> float:
    width, height = int(cell[0][0].get(qn("w:w"))) / TWIPS - margins, 0.0
    for paragraph in cell.iter(P):
        style, picture = _style(paragraph, styles), next(paragraph.iter(PICTURE), None)
        if picture is None:
            height += style.before + style.line * style.lines(_text(paragraph), width) + style.after
        else:
            height += Emu(int(picture.get("cy"))).pt
    return height


def _style(element: BaseOxmlElement, styles: dict[str, Measures]) -> Measures:
    """The style is the first of the properties, which come first in a paragraph or table."""
    return styles[element[0][0].get(VALUE)]


def _text(paragraph: BaseOxmlElement) -> str:
    parts = paragraph.iter(TEXT, BREAK)
    return "".join("\n" if each.tag == BREAK else each.text or "" for each in parts)
