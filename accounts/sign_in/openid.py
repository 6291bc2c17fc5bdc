"""OpenID Connect. The provider vouches for an address, and for nothing else."""

import logging
from typing import Any, NoReturn

from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.providers.base import AuthError, AuthProcess
from django.contrib import messages
from django.http import HttpRequest
from django.shortcuts import redirect

from accounts.models import User

logger = logging.getLogger(__name__)

FAILED = "Single sign-on did not work. Try again, or sign in with your password."


class OpenIdAdapter(DefaultSocialAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest, sociallogin: Any) -> bool:
        return False

    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> None:
        """No link to the provider is stored: each sign-in needs the verified address anew."""
        claims = sociallogin.account.extra_data["userinfo"]
        address = claims.get("email")
        if not address or claims.get("email_verified") not in (True, "true"):
            _turn_away(request, "Your sign-in provider has not verified your e-mail address.")
        # Lower case turns some letters from outside ASCII into another person's address.
        email = address.lower() if address.isascii() else address
        if not (user := User.objects.filter(email=email, is_active=True).first()):
            _turn_away(
                request,
                f"There is no active account for {address}. If you have an invitation, "
                "accept it first. Otherwise ask the Agency for one.",
            )
        sociallogin.user = user
        sociallogin.state["process"] = AuthProcess.LOGIN

    def on_authentication_error(
        self, request: HttpRequest, provider: Any, error: str = "", **details: Any
    ) -> None:
        if error == AuthError.CANCELLED:
            _turn_away(request, "Single sign-on was cancelled.")
        logger.warning("Single sign-on failed: %r", details.get("exception") or error)
        _turn_away(request, FAILED)


def _turn_away(request: HttpRequest, reason: str) -> NoReturn:
    messages.error(request, reason)
    raise ImmediateHttpResponse(redirect("account_login"))
