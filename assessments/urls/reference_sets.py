from django.urls import include, path

from assessments.views.reference_sets import decisions, entry, estimates, pages, timetables, working

_OF_A_SET = [
    path("", pages.reference_set, name="reference-set"),
    path("values.csv", pages.csv, name="reference-set-csv"),
    path("workbook.xlsx", pages.workbook, name="reference-set-workbook"),
    path("working/<str:state>/<str:indicator>/", working.working, name="reference-set-working"),
    path("estimates/", estimates.estimates, name="reference-set-estimates"),
    path("worksheet/", estimates.worksheet, name="reference-set-worksheet"),
    path("above-cst/", timetables.above_cst, name="reference-set-above-cst"),
    path(
        "above-cst/<str:state>/<str:indicator>/",
        timetables.timetable,
        name="reference-set-timetable",
    ),
    path("enter/", entry.enter, name="reference-set-add"),
    path("recalculate/", decisions.recalculate, name="reference-set-recalculate"),
    path("rename/", decisions.rename, name="reference-set-rename"),
    path("propose/", decisions.propose, name="reference-set-propose"),
    path("withdraw/", decisions.withdraw, name="reference-set-withdraw"),
    path("adopt/", decisions.adopt, name="reference-set-adopt"),
    path("amend/", decisions.amend, name="reference-set-amend"),
    path("discard/", decisions.discard, name="reference-set-discard"),
]

urlpatterns = [
    path("", pages.reference_sets, name="reference-sets"),
    path("calculate/", decisions.calculate, name="reference-set-calculate"),
    path("enter/", entry.enter, name="reference-set-enter"),
    path("<int:pk>/", include(_OF_A_SET)),
]
