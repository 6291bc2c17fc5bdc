"""Headings, and the list of contents that links to them."""

from collections.abc import Iterable
from zlib import crc32

from assessments.reports.content.blocks import Block, Heading
from assessments.reports.wordml.text import FIELD_END, TAB, field, field_start, paragraph, run

_FOR_WORD = (
    '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
    '<mc:Choice Requires="w15">{}</mc:Choice><mc:Fallback/></mc:AlternateContent>'
)


def heading(block: Heading) -> str:
    """One without a number belongs to the front, and stays out of the contents."""
    new_page = "<w:pageBreakBefore/>" if block.new_page else ""
    if not block.number:
        return paragraph(run(block.text), f"FrontHeading{block.level}", new_page)
    number = _bookmark(block)
    start = f'<w:bookmarkStart w:id="{number}" w:name="_Toc{number}"/>'
    text = f'{start}{_title(block)}<w:bookmarkEnd w:id="{number}"/>'
    return paragraph(text, f"Heading{block.level}", new_page)


def contents(body: Iterable[Block]) -> str:
    """Only the program that lays out the pages knows their numbers, so none is stored.

    Word fills them in when it opens the file. LibreOffice does so only outside a contents field,
    which is therefore there for Word alone.
    """
    headings = [block for block in body if isinstance(block, Heading)]
    entries = [_entry(each) for each in headings]
    entries[0] = _FOR_WORD.format(field_start(r'TOC \o "1-2" \h \z')) + entries[0]
    entries[-1] += _FOR_WORD.format(FIELD_END)
    styles = (f"TOC{each.level}" for each in headings)
    return heading(Heading("Contents")) + "".join(map(paragraph, entries, styles))


def _entry(block: Heading) -> str:
    anchor = f"_Toc{_bookmark(block)}"
    page = TAB + field(rf"PAGEREF {anchor} \h", "")
    return f'<w:hyperlink w:anchor="{anchor}">{_title(block)}{page}</w:hyperlink>'


def _title(block: Heading) -> str:
    return run(f"{block.number}\N{EN SPACE}{block.text}")


def _bookmark(block: Heading) -> int:
    return crc32(block.number.encode()) % 10**9
