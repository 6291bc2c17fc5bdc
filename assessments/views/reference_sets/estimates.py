"""The worksheet of estimates, and their record."""

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from accounts.access import UserRequest, for_roles
from accounts.forms import posted
from accounts.permissions import Refused
from accounts.roles import Role
from assessments.actions.estimates import Overtaken, save_estimates
from assessments.forms.estimates import Worksheet
from assessments.models import ReferenceSet
from assessments.reference_values.names import Names
from assessments.reference_values.needs import needs
from assessments.views.reference_sets.access import reads_reasons, set_for
from datasets.formatting import counted


@require_safe
@for_roles(*Role)
def estimates(request: UserRequest, pk: int) -> HttpResponse:
    shown = set_for(request, pk)
    if not shown.is_calculated:
        raise Http404
    held = shown.estimates.select_related("state", "borrowed_from")
    ordered = held.order_by("state__name", "indicator")
    readable = [each for each in ordered if reads_reasons(request.user, each.state_id)]
    context = {"set": shown, "estimates": readable}
    return render(request, "assessments/reference_sets/estimates.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@for_roles(Role.OFFICER)
def worksheet(request: UserRequest, pk: int) -> HttpResponse:
    draft, names = set_for(request, pk), Names()
    if (calculation := draft.calculation()) is None:
        raise Http404
    if not draft.is_draft and request.method != "POST":
        return redirect("reference-set-estimates", pk)
    form = Worksheet(list(needs(draft, calculation, names)), names, **posted(request))
    _mention_rows_gone(request, form)
    if form.is_valid() and _saved(request, form, draft):
        messages.success(request, f"Saved {counted(len(form.entries), 'change')}. The CSTs follow.")
        return redirect("reference-set-worksheet", pk)
    rows = list(form.rows.values())
    few = [row for row in rows if not row.need.nrv.series.gaps]
    missing = [row for row in rows if row.need.nrv.series.gaps]
    context = {
        "set": draft,
        "form": form,
        "csts": calculation.csts,
        "few": few,
        "few_done": sum(row.need.estimate is not None for row in few),
        "missing": missing,
        "missing_done": sum(row.need.estimate is not None for row in missing),
        "missing_open": not few or any(row.is_bound and row.has_changed() for row in missing),
    }
    return render(request, "assessments/reference_sets/worksheet.html", context)


def _saved(request: UserRequest, form: Worksheet, draft: ReferenceSet) -> bool:
    try:
        save_estimates(
            actor=request.user, reference_set=draft, entries=form.entries, seen=form.seen
        )
    except Refused as refusal:
        form.add_error(None, str(refusal))
        if isinstance(refusal, Overtaken):
            form.mark_overtaken(refusal.now)
        return False
    return True


def _mention_rows_gone(request: UserRequest, form: Worksheet) -> None:
    """The set was recalculated while the page was open."""
    typed = {
        name.rpartition("-")[0]
        for name, text in request.POST.items()
        if text and name.endswith(("-value", "-lender"))
    }
    if gone := typed - {row.prefix for row in form.rows.values()}:
        count = counted(len(gone), "estimate was", "estimates were")
        messages.warning(request, f"{count} left out, because newer figures give a calculated NRV.")
