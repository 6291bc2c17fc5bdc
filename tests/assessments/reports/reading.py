"""What a reader finds in the report, whether as content, PDF or Word."""

import subprocess
from io import BytesIO

import docx
from docx.oxml.ns import qn
from pypdf import PdfReader

from assessments.reports.content.blocks import Heading, Table
from assessments.reports.content.report import report


def squeezed(text):
    """With every run of white space, of whatever kind, as one space."""
    return " ".join(text.split())


def pdf_pages(content):
    return [squeezed(page.extract_text()) for page in PdfReader(BytesIO(content)).pages]


def word_paragraphs(content):
    """Those in tables too."""
    return [each.text for each in docx.Document(BytesIO(content)).element.iter(qn("w:p"))]


def printed_by_libreoffice(soffice, content, folder):
    (folder / "report.docx").write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, "--headless", profile, "--convert-to", "pdf", "report.docx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=180)
    return pdf_pages((folder / "report.pdf").read_bytes())


def part(edition, number):
    """The blocks of a section or annex, such as "6" or "Annex C"."""
    blocks, current = [], None
    for block in report(edition).body:
        if isinstance(block, Heading) and block.level == 1:
            current = block.number
        if current == number:
            blocks.append(block)
    return blocks


def prose(blocks):
    texts = (text for b in blocks for text in getattr(b, "items", [getattr(b, "text", "")]))
    return squeezed(" ".join(texts))


def rows(blocks):
    tables = (block for block in blocks if isinstance(block, Table))
    return [
        [squeezed(f"{cell.text} {cell.detail}") for cell in row]
        for table in tables
        for row in table.rows
    ]
