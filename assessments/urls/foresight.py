from django.urls import path

from assessments.views import outlook, scenarios, strength
from assessments.views.shown import of_publication, of_run

_STRENGTH = "<str:code>/<str:category>/strength.svg"

urlpatterns = [
    path("outlook/", outlook.outlook, name="outlook"),
    path("outlook/<int:year>/make/", outlook.start, name="outlook-start"),
    path("outlook/<str:code>/", outlook.state, name="outlook-state"),
    path(
        "outlook/<str:code>/<int:pk>/<str:category>/<str:kind>.svg",
        outlook.chart,
        name="outlook-chart",
    ),
    path("strength/<int:year>/<int:number>/", strength.start, name="strength-start"),
    path(
        f"cycles/<int:year>/runs/<int:number>/{_STRENGTH}",
        of_run(strength.chart),
        name="run-strength-chart",
    ),
    path(
        f"published/<int:year>/v<int:version>/{_STRENGTH}",
        of_publication(strength.chart),
        name="publication-strength-chart",
    ),
    path("what-if/", scenarios.what_if, name="what-if"),
    path("what-if/<int:pk>/", scenarios.scenario, name="scenario"),
    path("what-if/<int:pk>/chart.svg", scenarios.chart, name="scenario-chart"),
    path("what-if/<int:pk>/verdicts.csv", scenarios.verdicts, name="scenario-csv"),
]
