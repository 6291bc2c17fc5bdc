from io import BytesIO

import docx
import pytest
from docx.oxml.ns import qn

from assessments.reports.word import render_docx
from tests.assessments.reports.editions import real, simulated, small
from tests.assessments.reports.reading import printed_by_libreoffice, squeezed


@pytest.fixture(scope="module")
def document():
    return docx.Document(BytesIO(render_docx(small(draft=True))))


def styled(document, *names):
    return [squeezed(each.text) for each in document.paragraphs if each.style.name in names]


def contents(document):
    return dict(each.rsplit(" ", 1) for each in styled(document, "toc 1", "toc 2"))


def test_headings_have_word_s_own_styles(document):
    assert styled(document, "Heading 1")[:2] == ["1 Summary", "2 Method and readings"]
    assert "6.1 Fictional state QM: employees" in styled(document, "Heading 2")


def test_every_style_in_use_is_defined(document):
    used = document.element.xpath("(//w:pStyle | //w:rStyle | //w:tblStyle)/@w:val")
    assert set(used) <= {each.style_id for each in document.styles}


def test_tables_of_data_repeat_their_header(document):
    tables = [each for each in document.tables if each.style.name.endswith("Table")]
    assert len(tables) > 8
    assert all(each.rows[0]._tr.trPr.find(qn("w:tblHeader")) is not None for each in tables)


def test_charts_have_a_description(document):
    descriptions = document.element.xpath("//wp:docPr/@descr")
    assert len(descriptions) == len(document.inline_shapes) == 2
    assert all("2016: 20" in each for each in descriptions)


def test_the_contents_are_filled_in_and_ask_nothing_on_opening(document):
    assert list(contents(document)) == styled(document, "Heading 1", "Heading 2")
    assert contents(document)["1 Summary"] == "3"
    assert document.element.xpath("//w:instrText[contains(., 'TOC')]")
    assert "updateFields" not in document.settings.element.xml
    assert not document.element.xpath("//*[@w:dirty]")


def test_each_link_of_the_contents_has_its_target(document):
    links = document.element.xpath("//w:hyperlink/@w:anchor")
    assert links == document.element.xpath("//w:bookmarkStart/@w:name")


def check_pages(edition, soffice, folder):
    content = render_docx(edition)
    pages = printed_by_libreoffice(soffice, content, folder)
    for title, number in contents(docx.Document(BytesIO(content))).items():
        assert title in pages[int(number) - 1]
    assert all(f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages[1:], 2))
    return pages


def test_the_contents_have_the_pages_that_libreoffice_lays_out(soffice, tmp_path):
    edition = simulated(draft=True, commentary="A long comment on the figures. " * 200)
    pages = check_pages(edition, soffice, tmp_path)
    assert all("DRAFT · SIMULATED FIGURES" in page.upper() for page in pages)


def test_the_contents_of_a_real_report_do_too(real_data, soffice, tmp_path):
    assert "Hungary (employees)" in check_pages(real(real_data, 2018), soffice, tmp_path)[2]
