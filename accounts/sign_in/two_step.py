"""Two-step sign-in with an authenticator app (TOTP), which a setting can require of staff."""

import base64
import logging
import secrets
from typing import Any

from allauth.mfa.adapter import DefaultMFAAdapter
from allauth.mfa.models import Authenticator
from cryptography.fernet import Fernet, InvalidToken, MultiFernet
from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.crypto import salted_hmac
from django.utils.deprecation import MiddlewareMixin

from accounts.access import viewer
from accounts.models import User

logger = logging.getLogger(__name__)

PASSED = "passed_second_step"
"""Where a session notes who has given a right code in it."""

ALWAYS_OPEN = {
    "account_logout",
    "account_reauthenticate",
    "healthz",
    "mfa_activate_totp",
    "mfa_reauthenticate",
    "readyz",
}


def is_required(user: User) -> bool:
    return settings.STAFF_NEED_TWO_STEPS and user.is_agency


def is_on(user: User) -> bool:
    return bool(Authenticator.objects.filter(user=user, type=Authenticator.Type.TOTP).exists())


def locked_out() -> list[User]:
    """Those whose secret was stored under a key that this installation does not have."""
    apps = Authenticator.objects.filter(type=Authenticator.Type.TOTP, user__is_active=True)
    return [app.user for app in apps.select_related("user") if not _is_readable(app.data["secret"])]


class TwoStepMiddleware(MiddlewareMixin):
    """Asks the session, not the account, so that one begun with a password alone gets no pass."""

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        route = request.resolver_match.view_name if request.resolver_match else ""
        if not settings.STAFF_NEED_TWO_STEPS or route in ALWAYS_OPEN:
            return None
        user = viewer(request)
        if not user or not is_required(user) or request.session.get(PASSED) == user.pk:
            return None
        if is_on(user):
            return redirect_to_login(request.get_full_path(), "mfa_reauthenticate")
        return redirect("mfa_activate_totp")


class TwoStepAdapter(DefaultMFAAdapter):  # type: ignore[misc]
    error_messages = {
        **DefaultMFAAdapter.error_messages,
        "incorrect_code": "That code is not right. Wait for the next one, and try again.",
    }

    def encrypt(self, text: str) -> str:
        return _cipher().encrypt(text.encode()).decode()

    def decrypt(self, encrypted_text: str) -> str:
        """A secret that was stored under another key becomes one that no code matches."""
        try:
            return _cipher().decrypt(encrypted_text).decode()
        except InvalidToken:
            logger.error("SECRET_KEY has changed: name the old one in RAILCST_OLD_SECRET_KEYS.")
            return base64.b32encode(secrets.token_bytes(20)).decode()

    def build_totp_svg(self, url: str) -> str:
        """To stand in the page itself, since the content security policy allows no `data:`."""
        svg: str = super().build_totp_svg(url)
        return svg[svg.index("<svg") :]


def _is_readable(encrypted_text: str) -> bool:
    try:
        _cipher().decrypt(encrypted_text)
    except InvalidToken:
        return False
    return True


def _cipher() -> MultiFernet:
    keys = (
        salted_hmac("railcst.two_step", "key", secret, algorithm="sha256").digest()
        for secret in (settings.SECRET_KEY, *settings.SECRET_KEY_FALLBACKS)
    )
    return MultiFernet([Fernet(base64.urlsafe_b64encode(key)) for key in keys])
