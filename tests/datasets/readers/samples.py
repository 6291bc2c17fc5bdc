"""Making small files, and reading them into plain values that a test can compare."""

import io
from datetime import date
from decimal import Decimal

import openpyxl

from datasets.findings import Severity
from datasets.readers import Options, read

TODAY = date(2025, 6, 30)


def reading_of(content, name="file", **options):
    encoded = content.encode() if isinstance(content, str) else content
    return read(encoded, name, Options(today=TODAY, **options))


def figures_in(content, **options):
    reading = reading_of(content, **options)
    assert reading.ok, [str(finding) for finding in reading.findings]
    return {(datum.state, datum.year, datum.figure): datum.value for datum in reading.data}


def references_in(content, **options):
    reading = reading_of(content, **options)
    assert reading.ok, [str(finding) for finding in reading.findings]
    return {(value.state, value.indicator): value.per_billion for value in reading.reference}


def codes(reading, severity=Severity.ERROR):
    return [finding.code for finding in reading.findings if finding.severity is severity]


def decimals(values):
    return {key: None if value is None else Decimal(value) for key, value in values.items()}


def workbook(sheets, then=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    then(book)
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()
