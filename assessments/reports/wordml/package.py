"""An empty A4 document with the report's styles, and its bytes."""

from datetime import date
from importlib.resources import files
from io import BytesIO
from string import Template
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import docx
from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm

from assessments.reports import palette

STYLES = files("assessments.reports.wordml") / "styles.xml"

PAGE_HEIGHT, MARGIN = Mm(297), Mm(22)
TEXT_HEIGHT = PAGE_HEIGHT.pt - 2 * MARGIN.pt


def blank_document() -> Document:
    document = docx.Document()
    colours = {name: value[1:] for name, value in vars(palette).items() if name.isupper()}
    styles = Template(STYLES.read_text(encoding="utf-8")).substitute(colours)
    document.styles.element[:] = parse_xml(styles.encode())
    _set_up_page(document)
    _modernise(document)
    return document


def elements(xml: str) -> list[BaseOxmlElement]:
    return list(parse_xml(f"<w:body {nsdecls('w')}>{xml}</w:body>"))


def to_bytes(document: Document, body: str, dated: date) -> bytes:
    """Packed without the time of day, so that one edition always gives the same file."""
    saved, packed = BytesIO(), BytesIO()
    document.save(saved)
    with ZipFile(saved) as source, ZipFile(packed, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == document.part.partname.membername:
                content = content.replace(b"<w:body>", f"<w:body>{body}".encode())
            entry = ZipInfo(name, (dated.year, dated.month, dated.day, 0, 0, 0))
            entry.create_system = 0  # Otherwise it depends on the operating system.
            target.writestr(entry, content, ZIP_DEFLATED)
    return packed.getvalue()


def _set_up_page(document: Document) -> None:
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), PAGE_HEIGHT
    page.left_margin = page.right_margin = Mm(20)
    page.top_margin = page.bottom_margin = MARGIN
    page.header_distance = page.footer_distance = Mm(12)


def _modernise(document: Document) -> None:
    """python-docx starts from a file of Word 2010, with its own thumbnail and spare styles."""
    for setting in document.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    for relations in (document.part.rels, document.part.package.rels):
        for key, relation in list(relations.items()):
            if relation.reltype.endswith(("/thumbnail", "/stylesWithEffects")):
                del relations[key]
