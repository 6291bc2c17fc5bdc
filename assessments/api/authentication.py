"""Who is asking: a program with a token, or a browser that is signed in."""

from typing import Any

from django.conf import settings
from django.utils import timezone
from knox.crypto import hash_token
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request

from accounts.access import viewer
from accounts.models import ApiToken, User

# In SQL, because the ORM would take as long to write this as a cached answer takes in all.
OWNER = f"""
    SELECT person.*, token.expiry <= %s AS has_expired
    FROM {User._meta.db_table} person JOIN {ApiToken._meta.db_table} token ON user_id = person.id
    WHERE token.digest = %s AND person.is_active
"""


class TokenAuthentication(BaseAuthentication):
    """Knox's own class takes two queries, and deletes an expired token instead of naming it."""

    def authenticate(self, request: Request) -> tuple[User, None] | None:
        scheme, _, secret = request.META.get("HTTP_AUTHORIZATION", "").strip().partition(" ")
        if scheme.lower() not in ("token", "bearer"):
            return None
        owners: list[Any] = list(
            User.objects.raw(OWNER, [timezone.now(), hash_token(secret.strip())])
        )
        if not owners:
            raise AuthenticationFailed("This token is not known, or has been revoked.")
        if owners[0].has_expired:
            raise AuthenticationFailed("This token has expired. Make a new one in your account.")
        return owners[0], None

    def authenticate_header(self, request: Request) -> str:
        return "Token"


class ReadingSession(BaseAuthentication):
    """A session never writes, so another site cannot make a browser do so."""

    def authenticate(self, request: Request) -> tuple[User, None] | None:
        plain = request._request
        if plain.method not in SAFE_METHODS or settings.SESSION_COOKIE_NAME not in plain.COOKIES:
            return None
        user = viewer(plain)
        return (user, None) if user else None
