"""The same pages show a run to those who work on it, and a publication to everyone."""

from django.urls import include, path

from assessments.views import charts, published, results, run_files
from assessments.views.shown import of_publication, of_run

_PAGES = (
    ("", results.matrix, "matrix"),
    ("union/", results.union, "union"),
    ("union/<str:indicator>.svg", charts.union, "union-chart"),
    ("run.json", run_files.run_file, "file"),
    ("workbook.xlsx", run_files.workbook, "workbook"),
    ("<str:code>/", results.state, "state"),
    ("<str:code>/<str:indicator>.svg", charts.indicator, "chart"),
    ("<str:code>/<str:category>/", results.verdict, "verdict"),
)
_run = [path(route, of_run(view), name=name) for route, view, name in _PAGES]
_publication = [
    path("changes/", of_publication(published.changes), name="changes"),
    path("report.<str:format>", of_publication(published.report), name="report"),
    *(path(route, of_publication(view), name=name) for route, view, name in _PAGES),
]

urlpatterns = [
    path("cycles/<int:year>/runs/<int:number>/", include((_run, "run"))),
    path("published/", published.years, name="published"),
    path("published/<int:year>/", published.year, name="published-year"),
    path("published/<int:year>/v<int:version>/", include((_publication, "publication"))),
]
