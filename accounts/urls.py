from django.urls import include, path

from accounts import admin
from accounts.views import invitations, jobs, people, profile, trail

urlpatterns = [
    path("account/", profile.profile, name="profile"),
    path("account/", include("accounts.sign_in.urls")),
    path("account/join/<secret>/", invitations.join, name="join"),
    path("account/tokens/new/", profile.new_token, name="token-new"),
    path("account/tokens/<int:pk>/revoke/", profile.revoke_token, name="token-revoke"),
    path("people/", people.people, name="people"),
    path("people/<int:pk>/", people.person, name="person"),
    path("people/<int:pk>/deactivate/", people.deactivate, name="person-deactivate"),
    path("people/<int:pk>/reactivate/", people.reactivate, name="person-reactivate"),
    path("people/<int:pk>/reset-two-step/", people.reset_two_step, name="person-reset-two-step"),
    path("people/invite/", invitations.invite, name="invite"),
    path("people/invitations/<int:pk>/", invitations.invitation, name="invitation"),
    path("people/invitations/<int:pk>/resend/", invitations.resend, name="invitation-resend"),
    path("people/invitations/<int:pk>/revoke/", invitations.revoke, name="invitation-revoke"),
    path("audit/", trail.trail, name="audit"),
    path("jobs/", jobs.jobs, name="jobs"),
    path("jobs/<int:pk>/", jobs.job, name="job"),
    path("jobs/<int:pk>/retry/", jobs.retry, name="job-retry"),
    path("jobs/mail/<int:pk>/retry/", jobs.retry_mail, name="mail-retry"),
    path("jobs/mail/<int:pk>/give-up/", jobs.give_up_mail, name="mail-give-up"),
    path("admin/", admin.site.urls),
]
