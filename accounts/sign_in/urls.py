"""Only these of allauth's routes exist: there is none to sign up, or to change an address."""

from allauth.account import views as account
from allauth.mfa.base import views as two_step
from allauth.mfa.recovery_codes import views as codes
from allauth.mfa.totp import views as totp
from django.urls import path, re_path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe
from django.views.generic import RedirectView

from accounts.sign_in import views

_form = require_http_methods(["GET", "HEAD", "POST"])  # allauth takes a PUT for a POST.

urlpatterns = [
    path("login/", _form(account.login), name="account_login"),
    path("logout/", _form(account.logout), name="account_logout"),
    path("inactive/", require_safe(account.account_inactive), name="account_inactive"),
    path("reauthenticate/", _form(account.reauthenticate), name="account_reauthenticate"),
    path("password/change/", views.change_password, name="account_change_password"),
    path("password/reset/", _form(account.password_reset), name="account_reset_password"),
    path(
        "password/reset/done/",
        require_safe(account.password_reset_done),
        name="account_reset_password_done",
    ),
    path(
        "password/reset/key/done/",
        require_safe(account.password_reset_from_key_done),
        name="account_reset_password_from_key_done",
    ),
    re_path(
        r"^password/reset/key/(?P<uidb36>[0-9A-Za-z]+)-(?P<key>.+)/$",
        _form(never_cache(account.password_reset_from_key)),
        name="account_reset_password_from_key",
    ),
    path(
        "2fa/",
        RedirectView.as_view(pattern_name="profile", http_method_names=["get", "head"]),
        name="mfa_index",
    ),
    path("2fa/authenticate/", views.give_code, name="mfa_authenticate"),
    path("2fa/reauthenticate/", _form(two_step.reauthenticate), name="mfa_reauthenticate"),
    path("2fa/totp/activate/", _form(never_cache(totp.activate_totp)), name="mfa_activate_totp"),
    path("2fa/totp/deactivate/", _form(totp.deactivate_totp), name="mfa_deactivate_totp"),
    path(
        "2fa/recovery-codes/",
        require_safe(never_cache(codes.view_recovery_codes)),
        name="mfa_view_recovery_codes",
    ),
    path(
        "2fa/recovery-codes/generate/",
        _form(codes.generate_recovery_codes),
        name="mfa_generate_recovery_codes",
    ),
    path("oidc/<provider_id>/login/", views.go_to_provider, name="openid_connect_login"),
    path(
        "oidc/<provider_id>/login/callback/",
        views.return_from_provider,
        name="openid_connect_callback",
    ),
]
