"""The three files that an edition comes as. Each needs a heavy library, loaded on demand."""

from assessments.reports.edition import Edition

FORMATS = {"pdf": "Report (PDF)", "docx": "Report (Word)", "xlsx": "Audit workbook (Excel)"}


def render(edition: Edition, format: str) -> bytes:
    if format == "pdf":
        from assessments.reports.pdf import render_pdf

        return render_pdf(edition)
    if format == "docx":
        from assessments.reports.word import render_docx

        return render_docx(edition)
    from assessments.reports.workbook import render_xlsx

    return render_xlsx(edition)
