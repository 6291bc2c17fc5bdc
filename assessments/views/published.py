"""The published years, their versions and their files."""

from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from accounts.access import public
from assessments.models import Publication, ReportFile
from assessments.views.shown import Shown
from datasets.downloads import download


@public
@require_safe
def years(request: HttpRequest) -> HttpResponse:
    publications = Publication.objects.current().with_runs()
    return render(request, "assessments/published.html", {"publications": publications})


@public
@require_safe
def year(request: HttpRequest, year: int) -> HttpResponse:
    return redirect(get_object_or_404(Publication.objects.current(), cycle__year=year))


def changes(request: HttpRequest, shown: Shown) -> HttpResponseBase:
    return shown.page(request, "versions", versions=shown.cycle.publications.all())


def report(request: HttpRequest, shown: Shown, format: str) -> HttpResponse:
    file = ReportFile.objects.filter(publication=shown.publication, format=format).first()
    if file is None:
        raise Http404
    return download(file.name, file.content)
