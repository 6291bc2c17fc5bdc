from dataclasses import replace
from io import BytesIO
from zipfile import ZipFile

import pytest

from assessments.reports.pdf import render_pdf
from assessments.reports.word import render_docx
from tests import builders as b
from tests.assessments.reports.editions import edition_of
from tests.assessments.reports.reading import pdf_pages

PASSENGER_KM = 87_654_321_000


def edition(figure="passenger_km", value=PASSENGER_KM):
    """Passengers fail on both indicators, and stay so when the traffic changes a little."""
    traffic = {figure: [value + index * value // 50 for index in range(5)]}
    figures = b.passengers([20, 30, 25, 40, 35], confidential=[figure], **traffic)
    reference = [b.nrv(10, "1.1"), b.nrv("0.1", "1.2"), b.cst(90, "1.1"), b.cst(9, "1.2")]
    return edition_of(b.inputs(figures, reference), sha256="0" * 64)


@pytest.mark.parametrize("render", [render_pdf, render_docx])
@pytest.mark.parametrize(
    ("figure", "value"),
    [("passenger_km", PASSENGER_KM), ("passenger_train_km", b.BILLION), ("train_km", b.BILLION)],
)
def test_no_byte_of_a_public_report_depends_on_a_confidential_figure(render, figure, value):
    one, other = edition(figure, value), edition(figure, value * 11 // 10)
    assert render(one.for_the_public()) == render(other.for_the_public())


def test_an_internal_copy_shows_the_figure_and_warns_on_every_page():
    pages = pdf_pages(render_pdf(edition()))
    assert "87 654 321 000" in " ".join(pages)
    assert all("CONTAINS CONFIDENTIAL FIGURES" in page for page in pages)


def test_an_edition_that_is_merely_marked_public_is_withheld_too():
    content = render_docx(replace(edition(), public=True))
    text = ZipFile(BytesIO(content)).read("word/document.xml").decode()
    assert "withheld" in text
    assert "0.2282" not in text  # 20 killed in 87.654 billion passenger-km
