"""What people change about their own account."""

from django.db import transaction

from accounts import audit, mail
from accounts.actions import posts
from accounts.models import User
from accounts.permissions import require_text


@transaction.atomic
def rename(*, actor: User, user: User, name: str) -> User:
    if actor != user:
        posts.require_to_manage(actor, user.role)
    name = " ".join(require_text(name, "a name").split())
    user.refresh_from_db(fields=["name"])
    if name != user.name:
        summary = f"Changed the name from “{user}” to “{name}”."
        user.name = name
        user.save(update_fields=["name"])
        audit.record(actor, "user.renamed", user, summary, state=user.state)
    return user


@transaction.atomic
def set_password(*, actor: User, password: str) -> None:
    actor.set_password(password)
    actor.save(update_fields=["password"])
    audit.record(actor, "user.password_set", actor, "Set a new password.", state=actor.state)
    mail.send([actor], "security_notice", {"change": "Your password was changed"})


@transaction.atomic
def note_two_step_change(*, actor: User, what: str, change: str) -> None:
    """allauth makes these changes itself. This puts them on record, and tells the owner."""
    audit.record(actor, f"user.{what}", actor, f"{change}.", state=actor.state)
    mail.send([actor], "security_notice", {"change": change})
