"""The two ways in which an action says no: to this person, or at this moment."""

from typing import TYPE_CHECKING

from django.core.exceptions import PermissionDenied

from accounts.roles import Role

if TYPE_CHECKING:
    from accounts.models import User


class Refused(Exception):
    """The actor may do this, but not as things stand. The message is for them to read."""


def require(actor: "User", *roles: Role) -> None:
    if actor.role not in roles:
        raise PermissionDenied(f"This needs the role of {' or '.join(r.label for r in roles)}.")


def require_active(starter: "User") -> None:
    """A job acts in the name of whoever started it."""
    if not (starter.is_active or starter.is_operator):
        raise Refused("The account that started this job is deactivated. Start the work afresh.")


def require_to_report(actor: "User", state: str) -> None:
    """A state's own NSA speaks for it, and an officer can on its behalf."""
    if not actor.reports_for(state):
        raise PermissionDenied("Only that state’s NSA, or an officer on its behalf, can do this.")


def require_text(text: str, what: str) -> str:
    """For the reasons without which some actions are not taken."""
    if not text.strip():
        raise Refused(f"Give {what}.")
    return text.strip()
