"""The demo's accounts. They are named by role, and have no password."""

from accounts.models import User
from accounts.roles import Role
from assessments.demo.railways import RAILWAYS

OWN_STATE = RAILWAYS[0].code
"""The state whose NSA a visitor signs in as."""

_NAMES = {railway.code: railway.name for railway in RAILWAYS}


def account(role: Role, state: str = OWN_STATE) -> User:
    """Made on first use."""
    is_nsa = role is Role.NSA
    address = f"nsa-{state.lower()}@example.org" if is_nsa else f"{role.value}@example.org"
    details = (
        {"name": f"NSA of {_NAMES[state]}", "state": state} if is_nsa else {"name": role.label}
    )
    known = User.objects.filter(email=address).first()
    return known or User.objects.create_user(address, role=role, **details)
