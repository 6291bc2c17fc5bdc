from django.urls import include, path, re_path

from assessments.api.base import ApiView
from assessments.api.openapi.page import docs
from assessments.api.resources import (
    about,
    accidents,
    assessments,
    figures,
    jobs,
    outlook,
    reference_sets,
    requests,
    runs,
    states,
    submissions,
)
from assessments.reports.formats import FORMATS

_YEAR = "assessments/<int:year>/"
_ROUTES: tuple[tuple[str, type[ApiView], str], ...] = (
    ("assessments/", assessments.Assessments, "assessments"),
    (f"{_YEAR}results/", assessments.Results, "results"),
    *((f"{_YEAR}report.{f}", assessments.report(f, title), f) for f, title in FORMATS.items()),
    (_YEAR, assessments.Assessment, "assessment"),
    (f"{_YEAR}versions/", assessments.Versions, "versions"),
    (f"{_YEAR}figures/", assessments.Figures, "published-figures"),
    (f"{_YEAR}reference-values/", assessments.ReferenceValues, "published-reference-values"),
    ("states/", states.States, "states"),
    ("states/<str:code>/", states.State, "state"),
    ("reference-sets/", reference_sets.ReferenceSets, "reference-sets"),
    ("reference-sets/<int:id>/values/", reference_sets.ReferenceValues, "reference-values"),
    ("figures/", figures.AcceptedFigures, "figures"),
    ("submissions/", submissions.Submissions, "submissions"),
    ("submissions/<int:id>/", submissions.OneSubmission, "submission"),
    ("accidents/", accidents.Accidents, "accidents"),
    ("accidents/<int:id>/", accidents.OneAccident, "accident"),
    ("accidents/<int:id>/correction/", accidents.Correction, "accident-correction"),
    ("requests/", requests.Requests, "requests"),
    ("requests/<int:id>/", requests.OneRequest, "request"),
    ("requests/<int:id>/answer/", requests.Answer, "answer"),
    ("cycles/", runs.Cycles, "cycles"),
    ("cycles/<int:year>/runs/", runs.Runs, "runs"),
    ("cycles/<int:year>/runs/<int:number>/results/", runs.RunResults, "run-results"),
    ("outlook/<int:year>/", outlook.Outlook, "outlook"),
    ("jobs/<int:id>/", jobs.OneJob, "job"),
    ("schema/", about.Schema, "schema"),
    ("", about.Index, "index"),
)
_version_1 = [path(route, view.as_view(), name=name) for route, view, name in _ROUTES]

urlpatterns = [
    path("v1/", include((_version_1, "api"))),
    path("v1/docs/", docs, name="api-docs"),
    re_path("", about.Unknown.as_view(), name="api-unknown"),
]
