"""Headings, and the list of contents that links to them."""

from collections.abc import Iterable, Mapping
from zlib import crc32

from assessments.reports.content.blocks import Block, Heading
from assessments.reports.wordml.text import FIELD_END, TAB, field, field_start, paragraph, run


def heading(block: Heading) -> str:
    """One without a number belongs to the front, and stays out of the contents."""
    new_page = "<w:pageBreakBefore/>" if block.new_page else ""
    if not block.number:
        return paragraph(run(block.text), f"FrontHeading{block.level}", new_page)
    number = _bookmark(block)
    start = f'<w:bookmarkStart w:id="{number}" w:name="_Toc{number}"/>'
    text = f'{start}{_title(block)}<w:bookmarkEnd w:id="{number}"/>'
    return paragraph(text, f"Heading{block.level}", new_page)


def contents(body: Iterable[Block], pages: Mapping[str, int]) -> str:
    """A contents field that is already filled in. `pages` has the page of each bookmark."""
    headings = [block for block in body if isinstance(block, Heading)]
    entries = [_entry(each, pages) for each in headings]
    entries[0] = field_start(r'TOC \o "1-2" \h \z') + entries[0]
    entries[-1] += FIELD_END
    return "".join(map(paragraph, entries, (f"TOC{each.level}" for each in headings)))


def _entry(block: Heading, pages: Mapping[str, int]) -> str:
    anchor = f"_Toc{_bookmark(block)}"
    page = TAB + field(rf"PAGEREF {anchor} \h", str(pages.get(anchor, "")))
    return f'<w:hyperlink w:anchor="{anchor}">{_title(block)}{page}</w:hyperlink>'


def _title(block: Heading) -> str:
    return run(f"{block.number}\N{EN SPACE}{block.text}")


def _bookmark(block: Heading) -> int:
    return crc32(block.number.encode()) % 10**9
