from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assessments.reports.edition import Annex, Changes, Version
from assessments.reports.pdf import LACKING_GLYPHS, render_pdf
from assessments.reports.word import render_docx
from datasets.states import State
from tests import builders as b
from tests.assessments.reports.editions import edition_of, small
from tests.assessments.reports.reading import pdf_pages, word_paragraphs

IN_THE_FONT = [
    "Σιδηρόδρομος και железница, Łódź",
    '#panic("no") *bold* _slanted_ @label <tag> // remark ] \\ `raw`',
    "From $5 to $6, or $x^2$",
    '</w:t></w:r> &amp; <w:body> "quoted" $INK {0}',
    "= Heading -- with ~ and ...",
]
BEYOND_THE_FONT = "鉄道の安全 🚆"


def everywhere(text):
    """An edition with the text in each place that a user can write to."""
    return edition_of(
        b.inputs(b.employees(20), states=[State("QM", f"State {text}", 1958)]),
        **dict.fromkeys(("organisation", "reference_title", "drafted_by", "approved_by"), text),
        commentary=text,
        cautions=(text,),
        version=2,
        history=(Version(2, None, text),),
        changes=Changes(inputs=(text,)),
        annexes=(Annex(f"Annex {text}", (text,), (text,), ((text,),)),),
    )


@pytest.mark.parametrize("text", IN_THE_FONT)
def test_text_stays_text_in_the_pdf(text):
    pages = " ".join(pdf_pages(render_pdf(everywhere(text))))
    assert f"Commentary {text}" in pages
    assert "\N{REPLACEMENT CHARACTER}" not in pages


@pytest.mark.parametrize("text", [*IN_THE_FONT, BEYOND_THE_FONT])
def test_text_stays_text_in_word(text):
    assert word_paragraphs(render_docx(everywhere(text))).count(text) >= 10


def test_the_pdf_marks_and_explains_what_its_font_lacks():
    pages = pdf_pages(render_pdf(small(commentary="Before 鉄道 after")))
    assert "Before \ufffd\ufffd after" in pages[2]
    assert LACKING_GLYPHS in pages[0]


def test_control_characters_are_dropped_and_paragraphs_kept():
    edition = small(commentary="O\x00n\x1be\u202e\r\n\r\nTwo\tand\rthree\x0b\x0bFour")
    paragraphs = word_paragraphs(render_docx(edition))
    start = paragraphs.index("One")
    assert paragraphs[start : start + 3] == ["One", "Two and\nthree", "Four"]
    assert "Commentary One Two and three Four" in pdf_pages(render_pdf(edition))[2]


def test_a_comment_of_many_pages_is_printed_to_its_end():
    edition = replace(small(), commentary="x" * 3000 + " word" * 3000 + " finis")
    assert "finis" in " ".join(pdf_pages(render_pdf(edition)))


@settings(max_examples=12)
@given(st.text(st.characters(max_codepoint=0x2FFF) | st.characters(), min_size=1, max_size=60))
def test_no_text_breaks_either_file(text):
    edition = everywhere(text)
    assert render_pdf(edition).startswith(b"%PDF")
    assert "Contents" in word_paragraphs(render_docx(edition))
