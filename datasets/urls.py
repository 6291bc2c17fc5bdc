from django.urls import URLPattern, URLResolver, include, path

from datasets.views import (
    accepted,
    accidents,
    drafts,
    erasing,
    overview,
    reports,
    sending,
    states,
    uploads,
)

upload_pages = [
    path("", uploads.upload, name="upload"),
    path("reread/", uploads.reread, name="upload-reread"),
    path("resend/", uploads.resend, name="upload-resend"),
    path("discard/", uploads.discard, name="upload-discard"),
    path("files/<int:file>/", uploads.original, name="upload-file"),
]

figure_pages: list[URLPattern | URLResolver] = [
    path("", overview.figures, name="figures"),
    path("accept/", overview.accept_several, name="figures-accept-several"),
    path("accepted.csv", accepted.all_csv, name="figures-csv"),
    path("disagreements/", accepted.disagreeing, name="disagreements"),
    path("eurostat/", sending.eurostat, name="figures-eurostat"),
    path("uploads/new/", sending.new_upload, name="upload-new"),
    path("uploads/<int:pk>/", include(upload_pages)),
    path("reports/<int:pk>/", reports.report, name="figures-report"),
    path("reports/<int:pk>/accept/", reports.accept, name="figures-accept"),
    path("reports/<int:pk>/return/", reports.send_back, name="figures-return"),
    path("<slug:code>/", accepted.state_figures, name="state-figures"),
    path("<slug:code>/accepted.csv", accepted.state_csv, name="state-figures-csv"),
    path("<slug:code>/<int:year>/", drafts.form, name="figures-form"),
    path("<slug:code>/<int:year>/check/", drafts.check, name="figures-check"),
    path("<slug:code>/<int:year>/discard/", drafts.discard, name="figures-discard"),
    path("<slug:code>/<int:year>/template.xlsx", sending.figures_workbook, name="figures-template"),
]

accident_pages = [
    path("", accidents.accidents, name="accidents"),
    path("new/", accidents.new, name="accident-new"),
    path("<int:pk>/", accidents.accident, name="accident"),
    path("<int:pk>/correct/", accidents.correct, name="accident-correct"),
    path("<int:pk>/erase/", erasing.description, name="accident-erase"),
    path("<int:pk>/files/<int:file>/", accidents.attachment, name="accident-file"),
    path("<int:pk>/files/<int:file>/erase/", erasing.attachment, name="accident-file-erase"),
    path("<slug:code>/template.xlsx", sending.accidents_workbook, name="accidents-template"),
]

urlpatterns = [
    path("figures/", include(figure_pages)),
    path("accidents/", include(accident_pages)),
    path("states/new/", states.new, name="state-new"),
    path("states/<slug:code>/edit/", states.edit, name="state-edit"),
]
