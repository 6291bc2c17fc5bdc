"""Drafts that are entered table by table, as the Official Journal prints them."""

from collections.abc import Sequence

from django.db import transaction

from accounts.models import User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from assessments.actions.reference_sets import (
    record,
    require_as_seen,
    require_sound,
    require_usable,
)
from assessments.method.documents import to_document
from assessments.models import ReferenceSet, TimetableStep
from assessments.reference_values.changes import changes, merged, numbers
from assessments.reference_values.names import Names
from datasets.actions.loading import add_states
from datasets.figures import ReferenceValue
from datasets.formatting import counted, listed, some_of
from datasets.models import MemberState
from datasets.states import UNION, built_in


@transaction.atomic
def enter_set(*, actor: User, title: str, values: Sequence[ReferenceValue]) -> ReferenceSet:
    """A whole set at once. Entering it again returns the first, even if that is adopted by now."""
    require(actor, Role.OFFICER)
    require_usable(values)
    for known in ReferenceSet.objects.filter(title=title.strip(), year=None):
        if known.values() == merged((), values):
            return known
    return start_set(actor=actor, title=title, values=values)


@transaction.atomic
def start_set(*, actor: User, title: str, values: Sequence[ReferenceValue]) -> ReferenceSet:
    """A draft from its first table. Sending that twice makes one draft."""
    require(actor, Role.OFFICER)
    title = require_text(title, "the set a name")
    printed = to_document(merged((), values))
    for draft in ReferenceSet.objects.filter(title=title, status=ReferenceSet.Status.DRAFT):
        if draft.printed == printed:
            return draft
    _admit(actor, values)
    draft = ReferenceSet.objects.create(title=title, printed=printed, created_by=actor)
    record(actor, draft, "entered", f"Entered {counted(len(numbers(values)), 'value')} as given.")
    return draft


@transaction.atomic
def enter_values(
    *,
    actor: User,
    reference_set: ReferenceSet,
    values: Sequence[ReferenceValue],
    replace_all: bool = False,
    seen: str = "",
) -> ReferenceSet:
    """Each value replaces the one of its state and indicator. The rest stay, unless told."""
    require(actor, Role.OFFICER)
    reference_set.lock()
    require_open_for_values(reference_set)
    require_as_seen(reference_set, seen)
    before = reference_set.values()
    after = merged(() if replace_all else before, values)
    _admit(actor, after)
    reference_set.printed = to_document(after)
    reference_set.save(update_fields=["printed"])
    changed = changes(before, after, Names())
    summary = f"Entered {counted(len(numbers(values)), 'value')} as given."
    if replaced := [str(change) for change in changed if change.before]:
        summary += f" Changed {some_of(replaced)}."
    record(actor, reference_set, "entered", summary)
    return reference_set


@transaction.atomic
def start_amendment(*, actor: User, reference_set: ReferenceSet, title: str) -> ReferenceSet:
    """A new draft with the values and timetables of an adopted set."""
    require(actor, Role.OFFICER)
    title = require_text(title, "the amendment a name")
    reference_set.lock()
    if not reference_set.is_adopted:
        raise Refused("Only an adopted set is amended. A draft can simply be changed.")
    amendment = ReferenceSet.objects.create(
        title=title, printed=reference_set.printed, amends=reference_set, created_by=actor
    )
    steps = reference_set.timetable.values("state_id", "indicator", "year", "per_billion")
    TimetableStep.objects.bulk_create(
        TimetableStep(reference_set=amendment, **step) for step in steps
    )
    record(actor, amendment, "started", f"Started it from “{reference_set}”.")
    return amendment


def require_open_for_values(reference_set: ReferenceSet) -> None:
    reference_set.require_draft()
    if reference_set.is_calculated:
        raise Refused("The values of a calculated set follow from its figures and estimates.")


def _admit(actor: User, values: Sequence[ReferenceValue]) -> None:
    """A table may be the first place in which railcst meets a state."""
    if not values:
        raise Refused("There are no values to enter.")
    require_sound(values)
    new = {value.state for value in values} - {UNION}
    new -= set(MemberState.objects.values_list("code", flat=True))
    if unknown := sorted(code for code in new if not built_in(code)):
        raise Refused(f"No state has the code {listed(unknown, 'or')}. An officer can add it.")
    add_states(actor=actor, states=filter(None, map(built_in, sorted(new))))
