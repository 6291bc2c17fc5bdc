"""The yearly limits by which a state above the CST comes down to it (Article 4(3), 3.1.1(b))."""

from collections.abc import Mapping
from decimal import Decimal

from django.db import transaction

from accounts.models import User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from assessments.actions.reference_sets import record
from assessments.method.periods import FIRST_ASSESSMENT
from assessments.models import ReferenceSet, TimetableStep
from assessments.reference_values.checks import bounds
from assessments.reference_values.names import Names
from datasets.figures import Indicator
from datasets.formatting import listed, number
from datasets.models.member_state import lock_states


class TimetableChanged(Refused):
    """Someone else has saved the timetable meanwhile."""


@transaction.atomic
def set_timetable(
    *,
    actor: User,
    reference_set: ReferenceSet,
    state: str,
    indicator: Indicator,
    limits: Mapping[int, Decimal],
    source: str,
    seen: str | None = None,
) -> ReferenceSet:
    """Replaces a value's limits. They are no part of the legal act, so adoption leaves them open.

    `seen` is the timetable in words, as the actor last saw it.
    """
    require(actor, Role.OFFICER)
    source = require_text(source, "the source of the timetable")
    reference_set.lock()
    what = Names().value(state, indicator)
    if (ends := bounds(reference_set.values()).get((state, indicator))) is None:
        raise Refused(f"{what} is not above the CST, so it takes no timetable.")
    held = limits_of(reference_set, state, indicator)
    if held == limits:
        return reference_set
    if seen is not None and seen != in_words(held):
        raise TimetableChanged(
            f"Another officer has meanwhile changed this timetable to: {in_words(held)}. "
            "Nothing was saved. Save again to replace it with yours."
        )
    for year, limit in limits.items():
        if fault := year_fault(reference_set, year) or limit_fault(limit, *ends):
            raise Refused(f"{year}: {fault}")
    lock_states([state])
    reference_set.timetable.filter(state=state, indicator=indicator).delete()
    same = {"reference_set": reference_set, "state_id": state, "indicator": indicator}
    TimetableStep.objects.bulk_create(
        TimetableStep(year=year, per_billion=limit, **same) for year, limit in limits.items()
    )
    summary = f"Set the timetable for {what}: {in_words(limits)}.\nSource: {source}"
    record(actor, reference_set, "timetable_set", summary, state)
    return reference_set


def limits_of(reference_set: ReferenceSet, state: str, indicator: Indicator) -> dict[int, Decimal]:
    steps = reference_set.timetable.filter(state=state, indicator=indicator)
    return dict(steps.values_list("year", "per_billion"))


def in_words(limits: Mapping[int, Decimal]) -> str:
    return listed(f"{number(limits[year])} in {year}" for year in sorted(limits)) or "no limits"


def year_fault(reference_set: ReferenceSet, year: int) -> str:
    """An amendment inherits the years of the set before it, on which step 3 may look back."""
    first = (not reference_set.amends_id and reference_set.first_year) or FIRST_ASSESSMENT
    return f"The set applies to no assessment before {first}." if year < first else ""


def limit_fault(limit: Decimal, cst: Decimal, nrv: Decimal) -> str:
    if limit < cst:
        return f"This is below the CST of {number(cst)}. Leave out years in which the CST applies."
    return f"This is above the NRV of {number(nrv)}." if limit > nrv else ""
