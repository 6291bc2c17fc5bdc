"""A run to take away and check. The Agency gets all of it, and an NSA its own part."""

from dataclasses import replace

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse

from assessments.editions import edition_of, file_of
from assessments.views.shown import Shown
from datasets.downloads import download


def run_file(request: HttpRequest, shown: Shown) -> HttpResponse:
    state, whole = _only_state(shown), file_of(shown.run)
    return download(
        _name(shown, state, "json"), (whole.part_of(state) if state else whole).encode()
    )


def workbook(request: HttpRequest, shown: Shown) -> HttpResponse:
    from assessments.reports.workbook import render_xlsx

    state, edition = _only_state(shown), edition_of(shown.run)
    if shown.publication:
        edition = replace(edition, draft=False, version=shown.publication.version)
    return download(_name(shown, state, "xlsx"), render_xlsx(edition, only_state=state))


def _only_state(shown: Shown) -> str | None:
    if shown.is_for_agency:
        return None
    if shown.user is None or not shown.user.is_nsa:
        raise PermissionDenied("A run’s input may be confidential. Use the published workbook.")
    shown.results_of(shown.user.state)
    return shown.user.state


def _name(shown: Shown, state: str | None, suffix: str) -> str:
    part = f"-{state}" if state else ""
    return f"assessment-{shown.cycle.year}-run-{shown.run.number}{part}.{suffix}"
