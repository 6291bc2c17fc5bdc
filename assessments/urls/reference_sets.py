from django.urls import path

from assessments.views.reference_sets import pages

urlpatterns = [
    path("", pages.reference_sets, name="reference-sets"),
    path("<int:pk>/", pages.reference_set, name="reference-set"),
    path("<int:pk>/values.csv", pages.csv, name="reference-set-csv"),
    path("<int:pk>/workbook.xlsx", pages.workbook, name="reference-set-workbook"),
]
