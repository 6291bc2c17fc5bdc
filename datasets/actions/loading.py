"""An officer's bulk load: checked figures become accepted versions at once."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict

from django.db import transaction

from accounts import audit
from accounts.models import User
from accounts.permissions import require, require_text
from accounts.roles import Role
from datasets.actions.accidents import store_accident
from datasets.actions.reporting import Receipt
from datasets.actions.versions import Answer, record_each, store_versions
from datasets.changes import Change, Mode, changes_of, versions_of
from datasets.figures import Datum
from datasets.models import MemberState, Upload, YearlyReport
from datasets.models.member_state import lock_states
from datasets.models.yearly_report import ReportStatus
from datasets.readers import Reading
from datasets.review import review, states_in
from datasets.states import State, built_in


@transaction.atomic
def add_states(*, actor: User, states: Iterable[State]) -> None:
    """Adds those that are not known yet."""
    require(actor, Role.OFFICER)
    for state in states:
        fields = asdict(state)
        stored, new = MemberState.objects.get_or_create(code=fields.pop("code"), defaults=fields)
        if new:
            audit.record(actor, "state.added", stored, "Added the state.", state=state.code)


@transaction.atomic
def load_figures(*, actor: User, data: Iterable[Datum], reason: str) -> list[YearlyReport]:
    """For data that was checked already. Returns the new versions.

    Figures and confidential marks that the data leaves out are carried over.
    """
    require(actor, Role.OFFICER)
    data = list(data)
    states = lock_states(datum.state for datum in data)
    changes = changes_of(data, versions_of(states), Mode.LOAD)
    return _load(actor, [change for change in changes if change.is_new_version], states, reason)


@transaction.atomic
def load_reading(
    *, actor: User, reading: Reading, reason: str, original: Upload | None = None
) -> Receipt:
    """Checks figures and accidents, and loads all or none. The reason answers every warning."""
    require(actor, Role.OFFICER)
    reason = require_text(reason, "the reason for loading this")
    add_states(actor=actor, states=filter(None, map(built_in, sorted(states_in(reading)))))
    states = lock_states(states_in(reading))
    found = review(reading, Mode.LOAD)
    found.require_no_errors()
    # A warning that names no state may speak of any, and a report is shown to its own NSA.
    answers = [(warning, reason) for warning in found.warnings.values() if warning.state]
    reports = _load(actor, found.changes, states, reason, answers, original)
    return Receipt(found, reports, [store_accident(actor, each) for each in reading.accidents])


def _load(
    actor: User,
    changes: list[Change],
    states: Mapping[str, MemberState],
    reason: str,
    answers: Iterable[Answer] = (),
    original: Upload | None = None,
) -> list[YearlyReport]:
    origin = {"submitted_by": actor, "original": original}
    reports = store_versions(changes, states, ReportStatus.ACCEPTED, reason, answers, **origin)
    record_each(actor, "report.loaded", reports, f"Loaded and accepted. {reason}")
    return reports
