"""The figures that count, and where their two sources disagree."""

from collections import defaultdict

from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.access import UserRequest, for_roles
from accounts.roles import AGENCY, AGENCY_AND_NSAS
from datasets.disagreements import disagreements
from datasets.downloads import download
from datasets.exports import figures_csv
from datasets.figures import Datum, Figure, Figures, Source
from datasets.models import MemberState, YearlyReport
from datasets.tables import Column
from datasets.views.lookups import state_for

PER_PAGE = 100


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def state_figures(request: UserRequest, code: str) -> HttpResponse:
    state = state_for(request.user, code)
    reports = YearlyReport.objects.accepted().filter(state=state)
    by_year: defaultdict[int, dict[Figure, Datum]] = defaultdict(dict)
    for datum in Figures(reports.data()):
        by_year[datum.year][datum.figure] = datum
    # The NSA's report comes last, and so heads its year.
    leading = {report.year: report for report in reports.order_by("-year", "source")}
    columns = [
        Column(str(year), by_year[year], Source(report.source).label, report.get_absolute_url())
        for year, report in leading.items()
    ]
    context = {"state": state, "columns": columns, "disagreements": disagreements(reports)}
    return render(request, "datasets/state_figures.html", context)


@require_safe
@for_roles(*AGENCY_AND_NSAS)
def state_csv(request: UserRequest, code: str) -> HttpResponse:
    reports = YearlyReport.objects.accepted().filter(state=state_for(request.user, code))
    return download(f"figures-{code}.csv", figures_csv(Figures(reports.data())))


@require_safe
@for_roles(*AGENCY)
def all_csv(request: UserRequest) -> HttpResponse:
    return download("figures.csv", figures_csv(Figures(YearlyReport.objects.accepted().data())))


@require_safe
@for_roles(*AGENCY)
def disagreeing(request: UserRequest) -> HttpResponse:
    found = disagreements(YearlyReport.objects.all())
    page = Paginator(found, PER_PAGE).get_page(request.GET.get("page"))
    states = MemberState.objects.in_bulk()
    rows = [(states[each.nsa.state], each) for each in page]
    return render(request, "datasets/disagreements.html", {"page": page, "rows": rows})
