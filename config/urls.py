from django.conf import settings
from django.urls import URLPattern, URLResolver, include, path

from config import health, trail_export

urlpatterns: list[URLPattern | URLResolver] = [
    path("healthz", health.healthz, name="healthz"),
    path("readyz", health.readyz, name="readyz"),
    path("audit/export.csv", trail_export.export, name="audit-export"),
    path("", include("accounts.urls")),
    path("", include("datasets.urls")),
    path("", include("assessments.urls")),
]

handler429 = "accounts.sign_in.views.too_many_requests"

if settings.DEMO:
    urlpatterns.append(path("demo/", include("assessments.demo.urls")))
