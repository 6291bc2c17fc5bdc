from django.urls import include, path

from accounts.views import jobs

urlpatterns = [
    path("account/", include("allauth.urls")),
    path("jobs/<int:pk>/", jobs.job, name="job"),
    path("jobs/<int:pk>/retry/", jobs.retry, name="job-retry"),
]
