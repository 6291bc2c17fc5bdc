"""Signing in with a password. Nobody signs up, and all mail goes through the outbox."""

import logging
from typing import Any
from urllib.parse import urlsplit

from allauth.account.adapter import DefaultAccountAdapter
from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse

from accounts import mail
from accounts.actions import profile
from accounts.models import User

logger = logging.getLogger(__name__)


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    error_messages = {
        **DefaultAccountAdapter.error_messages,
        "email_password_mismatch": "The e-mail address or the password is not right.",
        "enter_current_password": "That is not your current password.",
        "incorrect_password": "That is not your password.",
        "rate_limited": "There have been too many failed attempts. Try again in five minutes.",
        "too_many_login_attempts": (
            "There have been too many failed attempts. Try again in five minutes."
        ),
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def is_ajax(self, request: HttpRequest) -> bool:
        return False

    def get_client_ip(self, request: HttpRequest) -> str:
        """`config.middleware.proxies` has already worked it out."""
        return request.META.get("REMOTE_ADDR") or "unknown"

    def _get_login_attempts_cache_key(self, request: HttpRequest, **credentials: str) -> str:
        """Without the Host header, by varying which a guesser would get a fresh count."""
        return credentials.get("email", "").lower()

    def authentication_failed(self, request: HttpRequest, **credentials: str) -> None:
        logger.warning("A sign-in from %s failed", self.get_client_ip(request))

    def reauthenticate(self, user: User, password: str) -> bool:
        return bool(self.authenticate(self.request, email=user.email, password=password) == user)

    def set_password(self, user: User, password: str) -> None:
        profile.set_password(actor=user, password=password)

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("profile")

    def send_password_reset_mail(self, user: User, email: str, context: dict[str, Any]) -> None:
        """The link names the public address, whichever host the request named."""
        link = settings.SITE_URL + urlsplit(context["password_reset_url"]).path
        hours = settings.PASSWORD_RESET_TIMEOUT // 3600
        mail.send([user], "password_reset", {"link": link, "hours": hours}, secret=True)
