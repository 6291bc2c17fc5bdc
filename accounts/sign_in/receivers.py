"""Putting on record what allauth does."""

import logging
from typing import Any

from allauth.account.signals import user_logged_in
from allauth.mfa import signals
from allauth.mfa.models import Authenticator
from django.dispatch import receiver
from django.http import HttpRequest

from accounts.actions.profile import note_two_step_change
from accounts.models import User
from accounts.sign_in.two_step import PASSED

logger = logging.getLogger(__name__)


@receiver(user_logged_in)
def signed_in(request: HttpRequest, user: User, **signal: Any) -> None:
    logger.info("Account %s signed in from %s", user.pk, request.META.get("REMOTE_ADDR"))


@receiver(signals.authenticator_used)
def gave_a_code(request: HttpRequest, user: User, **signal: Any) -> None:
    request.session[PASSED] = user.pk


@receiver(signals.authenticator_added)
def turned_on(request: HttpRequest, user: User, authenticator: Any, **signal: Any) -> None:
    if authenticator.type == Authenticator.Type.TOTP:
        request.session[PASSED] = user.pk
        note_two_step_change(
            actor=user, what="two_step_on", change="Two-step sign-in was turned on"
        )


@receiver(signals.authenticator_removed)
def turned_off(request: HttpRequest, user: User, authenticator: Any, **signal: Any) -> None:
    if authenticator.type == Authenticator.Type.TOTP:
        request.session.pop(PASSED, None)
        note_two_step_change(
            actor=user, what="two_step_off", change="Two-step sign-in was turned off"
        )


@receiver(signals.authenticator_reset)
def made_new_codes(user: User, **signal: Any) -> None:
    note_two_step_change(actor=user, what="recovery_codes", change="New recovery codes were made")
