"""API tokens. People make and revoke their own."""

from datetime import timedelta

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import formats, timezone

from accounts import audit
from accounts.models import ApiToken, User
from accounts.permissions import Refused, require_text

USUAL_DAYS = 90
MOST_DAYS = 366
MOST_TOKENS = 20


@transaction.atomic
def create_token(*, actor: User, name: str, days: int = USUAL_DAYS) -> tuple[ApiToken, str]:
    """Returns the token and its secret, which cannot be had again."""
    name = require_text(name, "the token a name")
    if not User.objects.select_for_update(no_key=True).filter(pk=actor.pk, is_active=True).exists():
        raise PermissionDenied("A deactivated account cannot have tokens.")
    if not 1 <= days <= MOST_DAYS:
        raise Refused(f"A token lasts from 1 to {MOST_DAYS} days.")
    own = ApiToken.objects.filter(user=actor)
    own.filter(expiry__lte=timezone.now()).delete()
    if own.filter(name=name).exists():
        raise Refused(f"You already have a token called “{name}”. Revoke it, or use another name.")
    if own.count() >= MOST_TOKENS:
        raise Refused(f"You have {MOST_TOKENS} tokens, which is the limit. Revoke one first.")
    token, secret = ApiToken.objects.create(user=actor, expiry=timedelta(days=days), name=name)
    until = formats.date_format(timezone.localdate(token.expiry))
    summary = f"Created the API token “{name}”, valid until {until}."
    audit.record(actor, "token.created", actor, summary, state=actor.state)
    return token, secret


@transaction.atomic
def revoke_token(*, actor: User, token: ApiToken) -> None:
    if token.user != actor:
        raise PermissionDenied("Only its owner can revoke a token.")
    if not ApiToken.objects.filter(pk=token.pk).delete()[0]:
        raise Refused("That token has already been revoked.")
    summary = f"Revoked the API token “{token.name}”."
    audit.record(actor, "token.revoked", actor, summary, state=actor.state)
