from django.urls import include, path

from assessments.views import consultation, cycles, drafts, earlier, report, requests

_of_a_cycle = [
    path("", cycles.cycle, name="cycle"),
    path("settings/", cycles.settings, name="cycle-settings"),
    path("run/", cycles.run, name="cycle-run"),
    path("requests/", requests.of_cycle, name="cycle-requests"),
    path("requests/close/", requests.close_several, name="cycle-requests-close"),
    path("earlier/", earlier.earlier, name="cycle-earlier"),
    path("comments/", consultation.overview, name="cycle-comments"),
    path("comments/<str:code>/", consultation.exchange, name="cycle-exchange"),
    path("report/", report.report, name="cycle-report"),
    path("report/make/", report.make, name="cycle-report-make"),
    path("propose/", drafts.propose, name="cycle-propose"),
]

urlpatterns = [
    path("cycles/", cycles.cycles, name="cycles"),
    path("cycles/new/", cycles.new, name="cycle-new"),
    path("cycles/<int:year>/", include(_of_a_cycle)),
    path("cycles/files/<int:pk>/", report.file, name="draft-file"),
    path("cycles/drafts/<int:pk>/", drafts.draft, name="draft"),
    path("cycles/drafts/<int:pk>/return/", drafts.send_back, name="draft-return"),
    path("cycles/drafts/<int:pk>/withdraw/", drafts.withdraw, name="draft-withdraw"),
    path("cycles/drafts/<int:pk>/publish/", drafts.publish, name="draft-publish"),
]
