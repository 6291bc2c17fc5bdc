from django.urls import include, path

from assessments.views import answers, attachments, requests

_of_a_request = [
    path("", requests.detail, name="request"),
    path("answer/", answers.answer, name="request-answer"),
    path("accept/", answers.accept, name="request-accept"),
    path("return/", answers.send_back, name="request-return"),
    path("close/", requests.close, name="request-close"),
    path("reopen/", requests.reopen, name="request-reopen"),
    path("files/<int:file>/", attachments.of_request, name="request-file"),
    path("files/<int:file>/erase/", attachments.erase_of_request, name="request-file-erase"),
]

urlpatterns = [
    path("requests/", requests.own, name="requests"),
    path("requests/<int:pk>/", include(_of_a_request)),
]
