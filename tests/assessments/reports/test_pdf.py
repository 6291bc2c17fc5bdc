from collections import Counter
from io import BytesIO

import pytest
from pypdf import PdfReader

from assessments.reports.edition import Annex
from assessments.reports.pdf import render_pdf
from tests.assessments.reports.editions import small
from tests.assessments.reports.reading import pdf_pages

LONG = Annex("Long", (), ("Repeated title",), tuple((f"Line {n}",) for n in range(120)))


@pytest.fixture(scope="module")
def content():
    return render_pdf(small(draft=True, annexes=(LONG,)))


@pytest.fixture(scope="module")
def reader(content):
    return PdfReader(BytesIO(content))


@pytest.fixture(scope="module")
def pages(content):
    return pdf_pages(content)


def tags(node):
    node = node.get_object()
    if isinstance(node, list):
        yield from (tag for child in node for tag in tags(child))
    elif isinstance(node, dict) and "/K" in node:
        yield node
        yield from tags(node["/K"])


def test_it_is_tagged_pdf_a_in_english(reader):
    root = reader.trailer["/Root"]
    metadata = root["/Metadata"].get_data().decode()
    assert "<pdfaid:part>2</pdfaid:part>" in metadata
    assert "<pdfaid:conformance>A</pdfaid:conformance>" in metadata
    assert root["/MarkInfo"]["/Marked"].value
    assert root["/Lang"] == "en-GB"


def test_headings_tables_and_charts_are_tagged(reader):
    found = list(tags(reader.trailer["/Root"]["/StructTreeRoot"]))
    kinds = Counter(each.get("/S") for each in found)
    assert all(kinds[each] for each in ("/H1", "/H2", "/Table", "/TH", "/TOC"))
    descriptions = [each["/Alt"] for each in found if each.get("/S") == "/Figure"]
    assert len(descriptions) == 2
    assert all("2016: 20" in each for each in descriptions)


def test_the_font_is_sans(reader):
    fonts = (font for page in reader.pages for font in page["/Resources"]["/Font"].values())
    assert all("DejaVuSans" in font.get_object()["/BaseFont"] for font in fonts)


def test_pages_after_the_cover_are_numbered(pages):
    assert all(f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages[1:], 2))


def test_only_a_draft_says_so_and_on_every_page(pages):
    assert all("DRAFT" in page for page in pages)
    assert "DRAFT" not in " ".join(pdf_pages(render_pdf(small())))


def test_a_table_repeats_its_header(pages):
    with_rows = [page for page in pages if "Line " in page]
    assert len(with_rows) > 1
    assert all("Repeated title" in page for page in with_rows)


def test_it_gives_the_fingerprint_of_its_input(pages):
    assert small().sha256 in " ".join(pages)
