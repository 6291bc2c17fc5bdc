"""Looking after other people's accounts. None is ever deleted, since the trail names them."""

from allauth.mfa.models import Authenticator
from django.contrib.auth import SESSION_KEY
from django.contrib.sessions.models import Session
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Q

from accounts import audit, mail
from accounts.actions import posts
from accounts.models import ApiToken, User
from accounts.permissions import Refused, require
from accounts.roles import Role


@transaction.atomic
def change_post(*, actor: User, user: User, role: str, state: str = "") -> User:
    _take(actor, user)
    posts.require_to_manage(actor, role)
    if (role, state) == (user.role, user.state):
        return user
    posts.require_a_real_post(role, state)
    _keep_an_administrator(user)
    before, after = posts.describe(user.role, user.state), posts.describe(role, state)
    concerned = state or user.state
    user.role, user.state = role, state
    user.save(update_fields=["role", "state"])
    summary = f"Changed the role from {before} to {after}."
    audit.record(actor, "user.role_changed", user, summary, state=concerned)
    return user


@transaction.atomic
def deactivate(*, actor: User, user: User) -> None:
    """Their sessions and API tokens end for good: reactivating does not bring those back."""
    _take(actor, user)
    if not user.is_active:
        raise Refused("This account is already deactivated.")
    _keep_an_administrator(user)
    user.is_active = False
    user.save(update_fields=["is_active"])
    ApiToken.objects.filter(user=user).delete()
    _sign_out_everywhere(user)
    audit.record(actor, "user.deactivated", user, "Deactivated the account.", state=user.state)


@transaction.atomic
def reactivate(*, actor: User, user: User) -> None:
    _take(actor, user)
    if user.is_active:
        raise Refused("This account is already active.")
    user.is_active = True
    user.save(update_fields=["is_active"])
    audit.record(actor, "user.reactivated", user, "Reactivated the account.", state=user.state)


@transaction.atomic
def reset_two_step(*, actor: User, user: User) -> None:
    """For someone who has lost both their authenticator app and their recovery codes."""
    if not actor.is_operator:
        require(actor, Role.ADMINISTRATOR)
    if actor == user:
        raise Refused("Change your own two-step sign-in on your profile.")
    if not Authenticator.objects.filter(user=user).delete()[0]:
        raise Refused("This account does not use two-step sign-in.")
    _sign_out_everywhere(user)
    audit.record(actor, "user.two_step_reset", user, "Reset two-step sign-in.", state=user.state)
    mail.send([user], "security_notice", {"change": "An administrator reset your two-step sign-in"})


def _take(actor: User, user: User) -> None:
    """Locks the administrators too, so that two of them cannot remove each other at once."""
    concerned = User.objects.filter(Q(pk=user.pk) | Q(role=Role.ADMINISTRATOR))
    list(concerned.order_by("pk").select_for_update(no_key=True))
    user.refresh_from_db()
    posts.require_to_manage(actor, user.role)
    if user.is_operator:
        raise PermissionDenied("The command line’s account cannot be changed.")


def _keep_an_administrator(user: User) -> None:
    if user.is_staff and not User.objects.in_role(Role.ADMINISTRATOR).exclude(pk=user.pk).exists():
        raise Refused("This is the only administrator. Make someone else an administrator first.")


def _sign_out_everywhere(user: User) -> None:
    for session in Session.objects.all():
        if session.get_decoded().get(SESSION_KEY) == str(user.pk):
            session.delete()
