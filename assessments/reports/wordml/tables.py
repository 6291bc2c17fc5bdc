"""Tables, which take their look from the table styles."""

from collections.abc import Iterable, Iterator, Sequence

from assessments.reports.content.blocks import Cell, Facts, Table, Tone
from assessments.reports.palette import ACCENT, PALE_POSSIBLE, PALE_PROBABLE
from assessments.reports.wordml.text import KEEP_WITH_NEXT, TEXT_WIDTH, caption, paragraph, run

_FILLS = {Tone.POSSIBLE: PALE_POSSIBLE, Tone.PROBABLE: PALE_PROBABLE}
_LONG_TEXT = 400
"""A row with a longer text may run over the end of a page."""
_FIRST_ROWS = 3
"""A table starts on the next page unless so many of its rows fit."""


def data_table(table: Table) -> str:
    total = sum(column.width for column in table.columns)
    widths = [int(TEXT_WIDTH * column.width / total) for column in table.columns]
    rows = [*_header(table, widths), *_body(table, widths)]
    return (
        (caption("Table", table.number, table.caption) if table.caption else "")
        + grid(_table_style(table), widths, rows, header=True)
        + paragraph(run(table.note), "TableNote" if table.note else "AfterTable")
    )


def facts_table(facts: Facts) -> str:
    first = 90 * max(len(name) for name, _ in facts.rows) + 300
    widths = (first, TEXT_WIDTH - first)
    rows = (
        row([cell(_fact(name, "Quiet"), widths[0]), cell(_fact(value), widths[1])], whole=False)
        for name, value in facts.rows
    )
    return grid("Facts", widths, rows) + paragraph("", "AfterTable")


def grid(style: str, widths: Sequence[int], rows: Iterable[str], *, header: bool = False) -> str:
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/><w:tblLook w:val="{"0620" if header else "0600"}"/>'
        f"</w:tblPr><w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )


def row(cells: Iterable[str], *, whole: bool = True, header: bool = False) -> str:
    properties = ("<w:cantSplit/>" if whole else "") + ("<w:tblHeader/>" if header else "")
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def cell(paragraphs: str, width: int, properties: str = "") -> str:
    size = f'<w:tcW w:w="{width}" w:type="dxa"/>'
    return f"<w:tc><w:tcPr>{size}{properties}</w:tcPr>{paragraphs}</w:tc>"


def _fact(text: str, style: str = "") -> str:
    return paragraph(run(text, style), "Fact")


def _header(table: Table, widths: Sequence[int]) -> Iterator[str]:
    """Shaded cell by cell, since a table style knows of one header row only."""
    shaded = _shading(ACCENT) + '<w:vAlign w:val="bottom"/>'
    style, start, groups = _text_style(table), 0, []
    for title, span in table.groups:
        text = paragraph(run(title, "Reversed"), style, KEEP_WITH_NEXT + '<w:jc w:val="center"/>')
        spanning = f'<w:gridSpan w:val="{span}"/>{shaded}'
        groups.append(cell(text, sum(widths[start : start + span]), spanning))
        start += span
    if groups:
        yield row(groups, header=True)
    titles = (
        paragraph(run(column.title, "Reversed"), style, KEEP_WITH_NEXT + alignment)
        for column, alignment in zip(table.columns, _alignments(table), strict=True)
    )
    yield row((cell(*each, shaded) for each in zip(titles, widths, strict=True)), header=True)


def _body(table: Table, widths: Sequence[int]) -> Iterator[str]:
    style, alignments = _text_style(table), list(_alignments(table))
    for number, cells in enumerate(table.rows, start=1):
        last = number == len(table.rows)
        keep = (
            KEEP_WITH_NEXT
            if (table.note if last else table.keep_whole or number < _FIRST_ROWS)
            else ""
        )
        yield row(
            (
                cell(paragraph(_runs(each), style, keep + alignment), width, _fill(each))
                for each, alignment, width in zip(cells, alignments, widths, strict=True)
            ),
            whole=all(len(each.text) <= _LONG_TEXT for each in cells),
        )


def _alignments(table: Table) -> Iterator[str]:
    """Numbers to the right, and text that follows them set a little apart."""
    after_number = False
    for column in table.columns:
        if column.numeric:
            yield '<w:jc w:val="right"/>'
        else:
            yield '<w:ind w:left="140"/>' if after_number else ""
        after_number = column.numeric


def _table_style(table: Table) -> str:
    if table.groups:
        return "RuledTable"
    return "DenseTable" if table.dense else "ReportTable"


def _text_style(table: Table) -> str:
    return "TableTextSmall" if table.dense else "TableText"


def _runs(content: Cell) -> str:
    text = run(content.text, "" if content.tone is Tone.PLAIN else content.tone.capitalize())
    return text + run(f"\n{content.detail}", "Quiet") if content.detail else text


def _fill(content: Cell) -> str:
    return _shading(_FILLS[content.tone]) if content.tone in _FILLS else ""


def _shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour[1:]}"/>'
