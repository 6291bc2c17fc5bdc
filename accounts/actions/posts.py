"""A post is a role and, for an NSA reporter, the state that goes with it."""

from django.core.exceptions import PermissionDenied

from accounts import states
from accounts.models import User
from accounts.permissions import Refused
from accounts.roles import Role


def require_to_manage(actor: User, role: str) -> None:
    if not actor.manages(role):
        raise PermissionDenied(
            "Officers look after the accounts of NSA reporters. Any other needs an administrator."
        )


def require_a_real_post(role: str, state: str) -> None:
    if role not in Role.values:
        raise Refused(f"There is no role “{role}”.")
    if role == Role.NSA and not state:
        raise Refused("An NSA reporter needs a state.")
    if role != Role.NSA and state:
        raise Refused("Only an NSA reporter has a state.")
    if state and not states.name_of(state):
        raise Refused(f"There is no state with the code “{state}”.")


def describe(role: str, state: str) -> str:
    label = Role(role).label
    return f"{label} for {states.name_of(state) or state}" if state else label
