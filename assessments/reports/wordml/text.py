"""Runs, paragraphs and fields. `run` is the one way by which text gets into the XML."""

from xml.sax.saxutils import escape

from assessments.reports.characters import printable

TAB = "<w:r><w:tab/></w:r>"
KEEP_WITH_NEXT = "<w:keepNext/>"
FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'

TEXT_WIDTH = 9638
"""170 mm, in twentieths of a point."""


def run(text: str, style: str = "") -> str:
    lines = (
        f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in printable(text).split("\n")
    )
    return _run("<w:br/>".join(lines), style) if text else ""


def paragraph(runs: str, style: str = "BodyText", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>'


def field_start(instruction: str, style: str = "") -> str:
    parts = (
        '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {instruction} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
    )
    return "".join(_run(part, style) for part in parts)


def field(instruction: str, shown: str, style: str = "") -> str:
    """A value that Word keeps up to date, and what it shows until then."""
    return field_start(instruction, style) + run(shown, style) + FIELD_END


def caption(kind: str, number: int, title: str) -> str:
    label = run(f"{kind} ", "Label") + field(rf"SEQ {kind} \* ARABIC", str(number), "Label")
    return paragraph(label + run(". ", "Label") + run(title), "Caption")


def _run(xml: str, style: str) -> str:
    properties = f'<w:rPr><w:rStyle w:val="{style}"/></w:rPr>' if style else ""
    return f"<w:r>{properties}{xml}</w:r>"
