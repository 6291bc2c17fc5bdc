"""Charts as pictures, each with its caption and its text for those who cannot see it."""

from io import BytesIO

from docx.oxml.xmlchemy import serialize_for_reading
from docx.parts.document import DocumentPart
from docx.shared import Mm

from assessments.reports.content.blocks import Chart, Charts
from assessments.reports.drawing import render
from assessments.reports.wordml.tables import cell, grid, row
from assessments.reports.wordml.text import TEXT_WIDTH, caption, paragraph


def pictures(block: Charts, part: DocumentPart) -> str:
    """Side by side, which in Word takes a table without borders."""
    widths = [TEXT_WIDTH // len(block.charts)] * len(block.charts)
    size = Mm(100 if block.large else 82)
    cells = (cell(_picture(chart, size, part), widths[0]) for chart in block.charts)
    return grid("Pictures", widths, [row(cells)]) + paragraph("", "AfterTable")


def _picture(chart: Chart, width: Mm, part: DocumentPart) -> str:
    inline = part.new_pic_inline(BytesIO(render(chart.plot.draw, "png")), width, None)
    inline.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
    inline.docPr.attrib.update(
        {"id": str(chart.number), "name": f"Figure {chart.number}", "descr": chart.alt}
    )
    drawing = f"<w:r><w:drawing>{serialize_for_reading(inline)}</w:drawing></w:r>"
    return caption("Figure", chart.number, chart.caption) + paragraph(drawing, "Normal")
