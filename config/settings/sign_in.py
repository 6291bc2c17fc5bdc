"""Who can sign in, and how."""

from typing import Any

from django.core.exceptions import ImproperlyConfigured

from config.settings import environment

AUTH_USER_MODEL = "accounts.User"
STATE_MODEL = "datasets.MemberState"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "home"
SESSION_COOKIE_AGE = 7 * 24 * 3600

# Passwords

_VALIDATORS = "django.contrib.auth.password_validation"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"{_VALIDATORS}.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": f"{_VALIDATORS}.CommonPasswordValidator"},
    {"NAME": f"{_VALIDATORS}.NumericPasswordValidator"},
    {
        "NAME": f"{_VALIDATORS}.UserAttributeSimilarityValidator",
        "OPTIONS": {"user_attributes": ["email", "name"]},
    },
]
PASSWORD_RESET_TIMEOUT = 3 * 3600

ACCOUNT_ADAPTER = "accounts.sign_in.passwords.AccountAdapter"
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_EMAIL_VERIFICATION = "none"  # An invitation has done that.
ACCOUNT_FORMS = {
    "change_password": "accounts.sign_in.forms.ChangePassword",
    "login": "accounts.sign_in.forms.SignIn",
    "reauthenticate": "accounts.sign_in.forms.ConfirmPassword",
    "reset_password": "accounts.sign_in.forms.AskForReset",
    "reset_password_from_key": "accounts.sign_in.forms.ResetPassword",
}
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_RATE_LIMITS = {
    "login": "60/m/ip",
    "login_failed": "10/m/ip,5/5m/key",
    "reset_password": "20/m/ip,5/h/key",
}
ACCOUNT_SESSION_REMEMBER = False
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*"]
ACCOUNT_USER_MODEL_USERNAME_FIELD = None

# Two-step sign-in

STAFF_NEED_TWO_STEPS = environment.flag("RAILCST_REQUIRE_TOTP", False)

MFA_ADAPTER = "accounts.sign_in.two_step.TwoStepAdapter"
MFA_ALLOW_UNVERIFIED_EMAIL = True
MFA_FORMS = {
    "activate_totp": "accounts.sign_in.forms.FirstCode",
    "authenticate": "accounts.sign_in.forms.GiveCode",
    "reauthenticate": "accounts.sign_in.forms.ConfirmCode",
}
MFA_TOTP_ISSUER = "railcst"
MFA_TOTP_TOLERANCE = 1

# OpenID Connect


def _openid_providers() -> list[dict[str, Any]]:
    names = ("RAILCST_OIDC_ISSUER", "RAILCST_OIDC_CLIENT_ID", "RAILCST_OIDC_CLIENT_SECRET")
    issuer, client, secret = values = [environment.text(name) for name in names]
    if not any(values):
        return []
    if not all(values):
        raise ImproperlyConfigured(f"OpenID Connect needs all of {', '.join(names)}.")
    if not issuer.startswith(("https://", "http://127.0.0.1:", "http://localhost:")):
        raise ImproperlyConfigured("RAILCST_OIDC_ISSUER must start with https://.")
    provider = {
        "provider_id": "sso",
        "name": environment.text("RAILCST_OIDC_NAME", "your organisation’s account"),
        "client_id": client,
        "secret": secret,
        "settings": {"server_url": issuer.rstrip("/"), "oauth_pkce_enabled": True},
    }
    return [provider]


SOCIALACCOUNT_ADAPTER = "accounts.sign_in.openid.OpenIdAdapter"
SOCIALACCOUNT_LOGIN_ON_GET = True  # The content security policy lets no form lead elsewhere.
SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": _openid_providers()}}

# API tokens

KNOX_TOKEN_MODEL = "accounts.ApiToken"
MIGRATION_MODULES = {"knox": None}  # They would make a table for the model that ours replaces.
