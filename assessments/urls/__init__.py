from django.urls import include, path

from assessments.views import home, states

urlpatterns = [
    path("", home.home, name="home"),
    path("api/", include("assessments.api.urls")),
    path("method/", home.method, name="method"),
    path("states/", states.states, name="states"),
    path("states/<str:code>/", states.state, name="state"),
    path("", include("assessments.urls.cycles")),
    path("", include("assessments.urls.results")),
    path("", include("assessments.urls.requests")),
    path("follow-up/", include("assessments.urls.follow_ups")),
    path("reference-sets/", include("assessments.urls.reference_sets")),
    path("", include("assessments.urls.foresight")),
]
