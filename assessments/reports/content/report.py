"""The report's parts in their order, with headings, tables and charts numbered."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count
from string import ascii_uppercase

from assessments.reports.content import front
from assessments.reports.content.blocks import Block, Charts, Heading, Report, Table
from assessments.reports.content.cases import cases_past_step_1
from assessments.reports.content.data import data_and_gaps
from assessments.reports.content.duties import duties
from assessments.reports.content.figures import input_figures
from assessments.reports.content.indicators import results_by_indicator
from assessments.reports.content.matrix import matrix
from assessments.reports.content.method import method
from assessments.reports.content.record import changes, extra_annexes, record
from assessments.reports.content.reference_values import reference_values
from assessments.reports.content.summary import summary
from assessments.reports.content.union import union
from assessments.reports.edition import Edition

# The text refers to sections and annexes by their places here.
SECTIONS = (summary, method, data_and_gaps, union, matrix, cases_past_step_1, duties)
ANNEXES = (reference_values, results_by_indicator, input_figures, changes, record, extra_annexes)


def report(edition: Edition) -> Report:
    if edition.public:
        edition = edition.for_the_public()
    sections = (block for part in SECTIONS for block in part(edition))
    annexes = (block for part in ANNEXES for block in part(edition))
    body = [
        *_number_headings(sections, map(str, count(1))),
        *_number_headings(annexes, iter(ascii_uppercase), prefix="Annex "),
    ]
    return Report(
        cover=front.cover(edition),
        notice=front.notice(edition),
        footer=front.footer(edition),
        front=(*front.document_control(edition), front.contents_heading(edition, body)),
        body=tuple(_number_captions(body)),
    )


def _number_headings(
    blocks: Iterable[Block], numbers: Iterator[str], prefix: str = ""
) -> Iterator[Block]:
    part, subsections = "", count(1)
    for block in blocks:
        if isinstance(block, Heading) and block.level == 1:
            part, subsections = next(numbers), count(1)
            yield replace(block, number=prefix + part)
        elif isinstance(block, Heading) and block.level == 2:
            yield replace(block, number=f"{part}.{next(subsections)}")
        else:
            yield block


def _number_captions(blocks: Iterable[Block]) -> Iterator[Block]:
    tables, charts = count(1), count(1)
    for block in blocks:
        if isinstance(block, Table) and block.caption:
            yield replace(block, number=next(tables))
        elif isinstance(block, Charts):
            numbered = (replace(chart, number=next(charts)) for chart in block.charts)
            yield replace(block, charts=tuple(numbered))
        else:
            yield block
