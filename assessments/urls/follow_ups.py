from django.urls import path

from assessments.views import attachments, follow_ups

urlpatterns = [
    path("", follow_ups.overview, name="follow-ups"),
    path("<int:pk>/", follow_ups.detail, name="follow-up"),
    path("<int:pk>/file/", follow_ups.file, name="follow-up-file"),
    path("<int:pk>/read/", follow_ups.read, name="follow-up-read"),
    path("<int:pk>/ask/", follow_ups.ask, name="follow-up-ask"),
    path("<int:pk>/opinion/", follow_ups.opinion, name="follow-up-opinion"),
    path("<int:pk>/files/<int:file>/", attachments.of_follow_up, name="follow-up-attachment"),
    path(
        "<int:pk>/files/<int:file>/erase/",
        attachments.erase_of_follow_up,
        name="follow-up-attachment-erase",
    ),
]
