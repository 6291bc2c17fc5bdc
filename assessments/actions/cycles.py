"""Opening a cycle, and changing its settings."""

from collections.abc import Iterable
from decimal import Decimal

from django.db import transaction

from accounts import audit
from accounts.models import User
from accounts.permissions import Refused, require
from accounts.roles import Role
from assessments.method.inputs import DEFAULT_RULES
from assessments.method.periods import FIRST_ASSESSMENT
from assessments.models import Cycle, ReferenceSet
from assessments.models.cycle import year_now_due
from datasets.formatting import counted, listed, percent
from datasets.models import MemberState
from datasets.states import NORWAY


def usually_covered(year: int) -> list[MemberState]:
    """That year's members with a railway, and Norway."""
    return [
        state
        for state in MemberState.objects.filter(has_railway=True)
        if state.plain().is_member(year) or state.code == NORWAY
    ]


@transaction.atomic
def open_cycle(
    *,
    actor: User,
    year: int,
    reference_set: ReferenceSet,
    confidence: Decimal = DEFAULT_RULES.confidence,
    covered: Iterable[MemberState] | None = None,
) -> Cycle:
    require(actor, Role.OFFICER)
    if not FIRST_ASSESSMENT <= year <= year_now_due() + 1:
        raise Refused(f"Choose a year from {FIRST_ASSESSMENT} to {year_now_due() + 1}.")
    states = usually_covered(year) if covered is None else list(covered)
    _check(confidence, states)
    cycle, new = Cycle.objects.get_or_create(
        year=year, defaults={"reference_set": reference_set, "confidence": confidence}
    )
    if not new:
        raise Refused(f"The cycle of {year} is open already.")
    cycle.covered.set(states)
    summary = f"Opened the cycle for {counted(len(states), 'state')}, with “{reference_set}”."
    audit.record(actor, "cycle.opened", cycle, summary)
    return cycle


@transaction.atomic
def change_cycle(
    *,
    actor: User,
    cycle: Cycle,
    reference_set: ReferenceSet,
    confidence: Decimal,
    covered: Iterable[MemberState],
) -> Cycle:
    """Earlier runs keep the settings that they had."""
    require(actor, Role.OFFICER)
    cycle.lock()
    before, after = set(cycle.covered.all()), set(covered)
    _check(confidence, after)
    changes = [
        reference_set != cycle.reference_set and f"Chose the reference set “{reference_set}”.",
        confidence != cycle.confidence and f"Set the confidence level to {percent(confidence)}.",
        after - before and f"Added {listed(sorted(map(str, after - before)))}.",
        before - after and f"Left out {listed(sorted(map(str, before - after)))}.",
    ]
    if summary := " ".join(change for change in changes if isinstance(change, str)):
        cycle.reference_set, cycle.confidence = reference_set, confidence
        cycle.save(update_fields=["reference_set", "confidence"])
        cycle.covered.set(after)
        audit.record(actor, "cycle.changed", cycle, summary)
    return cycle


@transaction.atomic
def write_commentary(
    *, actor: User, cycle: Cycle, commentary: str, with_strength: bool, seen: str | None = None
) -> Cycle:
    """`seen` is the commentary that the writer started from, so that nobody's is lost unawares."""
    require(actor, Role.OFFICER)
    cycle.lock()
    if seen is not None and cycle.commentary.split() not in (seen.split(), commentary.split()):
        raise Refused(
            f"A colleague has meanwhile saved this commentary: “{cycle.commentary}” "
            "Yours is still below. Save again to replace theirs."
        )
    if (cycle.commentary, cycle.with_strength) != (commentary, with_strength):
        cycle.commentary, cycle.with_strength = commentary, with_strength
        cycle.save(update_fields=["commentary", "with_strength"])
        audit.record(actor, "cycle.commented", cycle, "Changed the report’s commentary or annex.")
    return cycle


def _check(confidence: Decimal, states: Iterable[MemberState]) -> None:
    if not 0 < confidence < 1:
        raise Refused("The confidence level must lie between 0% and 100%.")
    if not states:
        raise Refused("A cycle must cover at least one state.")
