"""Adding a state, and changing its name or its years in the Union."""

from dataclasses import asdict

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction

from accounts import audit
from accounts.models import User
from accounts.permissions import Refused, require
from accounts.roles import Role
from datasets.models import MemberState
from datasets.models.member_state import lock_states
from datasets.states import State


@transaction.atomic
def add_state(*, actor: User, state: State) -> MemberState:
    require(actor, Role.OFFICER)
    record = _saved(MemberState(**asdict(state)))
    audit.record(actor, "state.added", record, f"Added {_described(state)}.", state=state.code)
    return record


@transaction.atomic
def change_state(*, actor: User, state: State) -> MemberState:
    """Runs keep the states as they were, so this touches only later ones."""
    require(actor, Role.OFFICER)
    record = lock_states([state.code])[state.code]
    if (before := record.plain()) != state:
        for name, value in asdict(state).items():
            setattr(record, name, value)
        summary = f"Changed {_described(before)} to {_described(state)}."
        audit.record(actor, "state.changed", _saved(record), summary, state=state.code)
    return record


def _saved(record: MemberState) -> MemberState:
    try:
        record.full_clean()
        record.save(force_insert=record._state.adding)
    except ValidationError as error:
        raise Refused(" ".join(error.messages)) from error
    except IntegrityError as error:
        raise Refused("Another state has that code or name.") from error
    return record


def _described(state: State) -> str:
    membership = f"member from {state.member_from}" if state.member_from else "not a member"
    end = f" to {state.member_to}" if state.member_to else ""
    return f"{state.name} ({membership}{end}{'' if state.has_railway else ', no railway'})"
