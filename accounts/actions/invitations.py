"""Inviting people, which is the only way in which an account comes to be."""

import secrets
from typing import Any, NamedTuple

from django.conf import settings
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import IntegrityError, transaction
from django.urls import reverse
from django.utils import timezone

from accounts import audit, mail
from accounts.actions import posts
from accounts.models import Invitation, User
from accounts.models.invitation import LIFETIME, InvitationStatus, digest_of
from accounts.models.user import OPERATOR_EMAIL
from accounts.permissions import Refused
from accounts.roles import Role

LONGEST_ADDRESS = 254


class Invited(NamedTuple):
    invitation: Invitation
    link: str
    """It cannot be had again."""


@transaction.atomic
def invite(*, actor: User, email: str, role: str, state: str = "", name: str = "") -> Invited:
    posts.require_to_manage(actor, role)
    posts.require_a_real_post(role, state)
    email = _free_address(email)
    secret, fields = _new_secret(actor)
    try:
        invitation = Invitation.objects.create(
            email=email, name=name, role=role, state=state, **fields
        )
    except IntegrityError as error:
        raise Refused(f"{email} already has an invitation. Send it again, or revoke it.") from error
    _record(actor, "sent", invitation, f"Invited {email} as {posts.describe(role, state)}.")
    return _mail(invitation, secret)


@transaction.atomic
def resend(*, actor: User, invitation: Invitation) -> Invited:
    """With a new link, which takes the place of the old one."""
    posts.require_to_manage(actor, invitation.role)
    if invitation.is_set_up:
        raise Refused("A set-up link cannot be sent. Invite the person by their address.")
    secret, fields = _new_secret(actor)
    invitation.become(InvitationStatus.OPEN, **fields)
    mail.withdraw(_occasion(invitation))
    _record(actor, "resent", invitation, "Sent the invitation again, with a new link.")
    return _mail(invitation, secret)


@transaction.atomic
def revoke(*, actor: User, invitation: Invitation) -> None:
    posts.require_to_manage(actor, invitation.role)
    invitation.become(InvitationStatus.REVOKED)
    mail.withdraw(_occasion(invitation))
    _record(actor, "revoked", invitation, "Revoked the invitation.")


@transaction.atomic
def open_set_up(*, actor: User) -> Invited:
    """A link by which whoever runs the server becomes the first administrator."""
    posts.require_to_manage(actor, Role.ADMINISTRATOR)
    _require_no_administrator()
    secret, fields = _new_secret(actor)
    invitation, _ = Invitation.objects.update_or_create(
        email="", status=InvitationStatus.OPEN, role=Role.ADMINISTRATOR, defaults=fields
    )
    _record(actor, "set_up", invitation, "Made a link for the first administrator.")
    return Invited(invitation, _link(secret))


def find(secret: str) -> Invitation | None:
    """The invitation that a link stands for, while it can be accepted."""
    found = Invitation.objects.select_related("invited_by").filter(digest=digest_of(secret)).first()
    if not found or not found.can_be_accepted:
        return None
    return None if found.is_set_up and _has_administrator() else found


@transaction.atomic
def accept(*, secret: str, name: str, password: str, email: str = "") -> User:
    """Whoever holds the link is the actor. Only a set-up link leaves the address to them."""
    Invitation.objects.select_for_update().filter(digest=digest_of(secret)).exists()
    if not (invitation := find(secret)):
        raise Refused("This link no longer works. Ask for a new invitation.")
    email = _free_address(invitation.email or email)
    try:
        validate_password(password, User(email=email, name=name))
    except ValidationError as error:
        raise Refused(" ".join(error.messages)) from error
    role, state = invitation.role, invitation.state
    user = User.objects.create_user(email, password, name=name, role=role, state=state)
    invitation.become(InvitationStatus.ACCEPTED)
    mail.withdraw(_occasion(invitation))
    _record(user, "accepted", invitation, "Accepted the invitation.")
    summary = f"Joined as {posts.describe(role, state)}, with the address {email}."
    audit.record(user, "user.joined", user, summary, state=state)
    return user


def _free_address(email: str) -> str:
    email = email.strip().lower()
    try:
        validate_email(email)
    except ValidationError as error:
        raise Refused(f"“{email}” is not an e-mail address.") from error
    if len(email) > LONGEST_ADDRESS or email == OPERATOR_EMAIL:
        raise Refused("That address cannot be used.")
    if user := User.objects.filter(email__iexact=email).first():
        note = "" if user.is_active else " It is deactivated, and can be reactivated under People."
        raise Refused(f"{email} already has an account.{note}")
    return email


def _has_administrator() -> bool:
    return User.objects.in_role(Role.ADMINISTRATOR).exists()


def _require_no_administrator() -> None:
    if _has_administrator():
        raise Refused("This installation already has an administrator.")


def _new_secret(actor: User) -> tuple[str, dict[str, Any]]:
    secret = secrets.token_hex(24)
    expires_at = timezone.now() + LIFETIME
    return secret, {"digest": digest_of(secret), "expires_at": expires_at, "invited_by": actor}


def _link(secret: str) -> str:
    return f"{settings.SITE_URL}{reverse('join', args=[secret])}"


def _occasion(invitation: Invitation) -> str:
    return f"invitation {invitation.pk}"


def _mail(invitation: Invitation, secret: str) -> Invited:
    link, post = _link(secret), posts.describe(invitation.role, invitation.state)
    context = {"invitation": invitation, "link": link, "post": post}
    mail.send([invitation.email], "invitation", context, _occasion(invitation), secret=True)
    return Invited(invitation, link)


def _record(actor: User, what: str, invitation: Invitation, summary: str) -> None:
    audit.record(actor, f"invitation.{what}", invitation, summary, state=invitation.state)
