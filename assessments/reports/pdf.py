"""The report as tagged PDF/A. Typst gets the content as JSON, so no text can act as markup."""

import json
import unicodedata
from dataclasses import fields, is_dataclass
from functools import cache
from importlib.resources import as_file, files
from threading import Lock

from assessments.reports import palette
from assessments.reports.characters import REPLACEMENT, is_invisible, within
from assessments.reports.content.blocks import Table
from assessments.reports.content.report import report
from assessments.reports.drawing import font_files, glyphs_in, render
from assessments.reports.edition import Edition
from assessments.reports.plot import Plot

TEMPLATE = files("assessments.reports") / "report.typ"

LACKING_GLYPHS = (
    f"The mark {REPLACEMENT} stands for a character that this document’s font lacks. "
    "The Word file has the text in full."
)

_LOCK = Lock()  # One layout at a time bounds the memory that threads can take.


def render_pdf(edition: Edition) -> bytes:
    import typst

    content = json.dumps(_data(report(edition)), ensure_ascii=False)
    colours = {name.lower(): value for name, value in vars(palette).items() if name.isupper()}
    given = {
        "report": content,
        "palette": json.dumps(colours),
        "date": edition.dated.isoformat(),
        "remark": LACKING_GLYPHS if REPLACEMENT in content else "",
    }
    with _LOCK, as_file(TEMPLATE) as template:
        pdf = typst.compile(
            template,
            font_paths=[font_files()[0].parent],
            ignore_system_fonts=True,
            pdf_standards=["a-2a", "ua-1"],
            sys_inputs=given,
        )
        _forget_layouts()
    return pdf


def _forget_layouts() -> None:
    """Typst keeps its last ten layouts, of 90 MB each, and drops one only for a newer one."""
    import typst

    for _ in range(11):
        typst.compile(b"", ignore_system_fonts=True)


def _data(value: object) -> object:
    """Lists and dicts, each dict with its `kind`, and each plot as SVG."""
    if isinstance(value, str):
        return within(value, _glyphs())
    if isinstance(value, tuple):
        return [_data(item) for item in value]
    if isinstance(value, Plot):
        return render(value.draw, "svg").decode()
    if not is_dataclass(value):
        return value
    data = {field.name: _data(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, Table):
        data["groups"] = _data(value.groups)
    return {"kind": type(value).__name__, **data}


@cache
def _glyphs() -> frozenset[str]:
    """What the font can draw and PDF/A allows. Any other character would abort the build."""
    drawable = set.intersection(*map(glyphs_in, font_files()))
    return frozenset(
        c for c in drawable if unicodedata.category(c)[0] != "C" and not is_invisible(c)
    )
