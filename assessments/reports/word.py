"""The report as a Word file that can be edited: real styles, fields and tables."""

from datetime import UTC, datetime, time
from typing import assert_never

from docx.document import Document

from assessments.reports.characters import printable
from assessments.reports.content.blocks import (
    Block,
    Bullets,
    Charts,
    Cover,
    Facts,
    Finding,
    Heading,
    Paragraph,
    Report,
    Table,
    Tone,
)
from assessments.reports.content.report import report
from assessments.reports.edition import Edition
from assessments.reports.wordml.headings import contents, heading
from assessments.reports.wordml.package import blank_document, elements, to_bytes
from assessments.reports.wordml.pagination import paginate
from assessments.reports.wordml.pictures import pictures
from assessments.reports.wordml.tables import data_table, facts_table
from assessments.reports.wordml.text import KEEP_WITH_NEXT, TAB, field, paragraph, run

LONGEST_PROPERTY = 255


def render_docx(edition: Edition) -> bytes:
    content, document = report(edition), blank_document()
    front = _cover(content.cover) + "".join(_block(block, document) for block in content.front)
    body = "".join(_block(block, document) for block in content.body)
    pages, last = paginate(front + contents(content.body, {}) + body, document.styles.element)
    _add_header_and_footer(document, content, last)
    _describe(document, content.cover, datetime.combine(edition.dated, time(), UTC))
    return to_bytes(document, front + contents(content.body, pages) + body, edition.dated)


def _block(block: Block, document: Document) -> str:
    match block:
        case Heading():
            return heading(block)
        case Paragraph(text, lead, introduces):
            keep = f"{KEEP_WITH_NEXT}<w:keepLines/>" if introduces else ""
            return paragraph(run(lead and f"{lead} ", "Strong") + run(text), properties=keep)
        case Bullets(items):
            return "".join(paragraph(run(item), "ListBullet") for item in items)
        case Finding(title, text, tone):
            emphasis = tone if tone in (Tone.POSSIBLE, Tone.PROBABLE) else Tone.STRONG
            runs = run(title, emphasis.capitalize()) + run(f"\n{text}")
            return paragraph(runs, f"Finding{tone.capitalize()}")
        case Facts():
            return facts_table(block)
        case Table():
            return data_table(block)
        case Charts():
            return pictures(block, document.part)
    assert_never(block)


def _cover(cover: Cover) -> str:
    return (
        paragraph(run(cover.organisation), "Organisation")
        + paragraph(run(cover.title), "Title")
        + paragraph(run(cover.subtitle), "Subtitle")
        + paragraph(run(cover.status, "Quiet"), "Subtitle")
    )


def _add_header_and_footer(document: Document, content: Report, pages: int) -> None:
    section = document.sections[0]
    section.different_first_page_header_footer = True
    notice = paragraph(run(content.notice), "Header")
    page = run("Page ") + field("PAGE", "1") + run(" of ") + field("NUMPAGES", str(pages))
    for part, xml in (
        (section.first_page_header, notice),
        (section.first_page_footer, paragraph(run(content.cover.colophon), "Colophon")),
        (section.header, notice),
        (section.footer, paragraph(run(content.footer) + TAB + page, "Footer")),
    ):
        part.part.element[:] = elements(xml)


def _describe(document: Document, cover: Cover, moment: datetime) -> None:
    properties = document.core_properties
    properties.title, properties.subject = cover.title, cover.subtitle
    properties.author = printable(cover.organisation)[:LONGEST_PROPERTY]
    properties.language, properties.comments = "en-GB", cover.colophon
    properties.last_modified_by = properties.author
    properties.created = properties.modified = moment
