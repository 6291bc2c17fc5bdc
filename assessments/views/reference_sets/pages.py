"""The list of sets, a set's values, and its files."""

from collections import Counter
from typing import Any

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.text import slugify
from django.views.decorators.http import require_safe

from accounts.access import public, viewer
from assessments.method.periods import base_years
from assessments.models import ReferenceSet
from assessments.models.cycle import year_now_due
from assessments.reference_values.changes import changes
from assessments.reference_values.checks import bounds
from assessments.reference_values.names import Names
from assessments.reference_values.table import rows
from assessments.views.reference_sets.access import reads_working, set_for
from datasets.downloads import download
from datasets.exports import reference_csv
from datasets.figures import Indicator
from datasets.models import YearlyReport
from datasets.models.member_state import known_states
from datasets.states import UNION


@require_safe
@public
def reference_sets(request: HttpRequest) -> HttpResponse:
    year = year_now_due()
    context = {
        "sets": ReferenceSet.objects.read_by(viewer(request)).defer("printed"),
        "year": year,
        "in_force": ReferenceSet.objects.in_force(year),
    }
    return render(request, "assessments/reference_sets/list.html", context)


@require_safe
@public
def reference_set(request: HttpRequest, pk: int) -> HttpResponse:
    user, shown, names = viewer(request), set_for(request, pk), Names()
    values = shown.values()
    context = {
        "set": shown,
        "indicators": list(Indicator),
        "rows": [(row, reads_working(user, shown, row.state)) for row in rows(values, names)],
        "counts": dict(Counter(value.status.value for value in values if value.state != UNION)),
        "above": len(bounds(values)),
        "changes": changes(shown.amends.values(), values, names) if shown.amends else (),
        "amendments": ReferenceSet.objects.read_by(user).filter(amends=shown).defer("printed"),
        "base_years": shown.year and base_years(shown.year),
        **(_for_the_agency(shown) if user and user.is_agency else {}),
    }
    return render(request, "assessments/reference_sets/values.html", context)


def _for_the_agency(shown: ReferenceSet) -> dict[str, Any]:
    newer = 0
    if shown.year and shown.read_at and not shown.is_adopted:
        since = Q(decided_at__gt=shown.read_at) | Q(submitted_at__gt=shown.read_at)
        reports = YearlyReport.objects.accepted().filter(since, year__in=base_years(shown.year))
        newer = reports.count()
    return {"newer_reports": newer, "cycles": shown.cycles.order_by("year")}


@require_safe
@public
def csv(request: HttpRequest, pk: int) -> HttpResponse:
    shown = set_for(request, pk)
    return download(_file_name(shown, "csv"), reference_csv(shown.values()))


@require_safe
@public
def workbook(request: HttpRequest, pk: int) -> HttpResponse:
    """Its working covers every state, so it is left out for whoever may not read them all."""
    from assessments.reports.workbook import render_reference_xlsx

    user, shown = viewer(request), set_for(request, pk)
    with_working = reads_working(user, shown, UNION)
    content = render_reference_xlsx(
        shown.citation,
        shown.values(),
        known_states(),
        shown.calculation() if with_working else None,
        shown.data() if with_working else None,
        public=not (user and user.is_agency),
    )
    return download(_file_name(shown, "xlsx"), content)


def _file_name(shown: ReferenceSet, extension: str) -> str:
    name = slugify(shown.title.replace("/", " "))[:80] or "reference-values"
    return f"{name}{'' if shown.is_adopted else f'-{shown.status}'}.{extension}"
