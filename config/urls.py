from django.conf import settings
from django.urls import URLPattern, URLResolver, include, path

from config import health

urlpatterns: list[URLPattern | URLResolver] = [
    path("healthz", health.healthz, name="healthz"),
    path("", include("accounts.urls")),
    path("", include("datasets.urls")),
    path("", include("assessments.urls")),
]

if settings.DEMO:
    urlpatterns.append(path("demo/", include("assessments.demo.urls")))
