"""Storing what a calculation job has worked out."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from django.db import transaction

from accounts.models import User
from accounts.permissions import require
from accounts.roles import Role
from assessments.actions.estimates import store_with_estimates
from assessments.actions.reference_sets import record
from assessments.method.documents import to_document
from assessments.method.periods import base_years
from assessments.method.reference import Calculation
from assessments.models import ReferenceSet
from assessments.reference_values.changes import changes
from assessments.reference_values.names import Names
from assessments.reference_values.needs import calculated_values
from datasets.figures import Datum
from datasets.formatting import counted, number, some_of, years


@transaction.atomic
def store_calculation(
    *, actor: User, title: str, calculation: Calculation, data: Sequence[Datum], read_at: datetime
) -> ReferenceSet:
    require(actor, Role.OFFICER)
    calculated = ReferenceSet.objects.create(
        title=title[:200],
        year=calculation.year,
        printed=to_document(calculation.values()),
        working=to_document(calculation),
        figures=to_document(data),
        read_at=read_at,
        created_by=actor,
    )
    summary = f"Calculated it from the accepted figures of {years(base_years(calculation.year))}."
    record(actor, calculated, "calculated", summary)
    return calculated


@transaction.atomic
def store_recalculation(
    *,
    actor: User,
    reference_set: ReferenceSet,
    calculation: Calculation,
    data: Sequence[Datum],
    read_at: datetime,
) -> ReferenceSet:
    """Estimates are kept. Of two recalculations, the one that read the figures last stands."""
    require(actor, Role.OFFICER)
    reference_set.lock_draft()
    if reference_set.read_at and reference_set.read_at > read_at:
        return reference_set
    before, names = reference_set.values(), Names()
    notes = list(_carry_estimates_over(reference_set, calculation, names))
    reference_set.figures, reference_set.read_at = to_document(data), read_at
    reference_set.save(update_fields=["figures", "read_at"])
    store_with_estimates(reference_set, calculation)
    changed = [
        names.value(change.state, change.indicator)
        for change in changes(before, reference_set.values(), names)
    ]
    outcome = f"{counted(len(changed), 'value')} changed: {some_of(changed)}."
    sentences = ["Recalculated it.", outcome if changed else "No value changed.", *notes]
    record(actor, reference_set, "recalculated", " ".join(sentences))
    return reference_set


def _carry_estimates_over(
    reference_set: ReferenceSet, calculation: Calculation, names: Names
) -> Iterator[str]:
    """A borrowed value follows its lender, and an estimate gives way to a calculated value."""
    calculated = calculated_values(calculation)
    for estimate in reference_set.estimates.order_by("state_id", "indicator"):
        what, lender = names.value(*estimate.key), estimate.borrowed_from_id
        lent = calculated.get((lender or "", estimate.key[1]))
        if estimate.key in calculated:
            estimate.delete()
            yield f"{what} can now be calculated, which replaces {number(estimate.per_billion)}."
        elif lender and lent is None:
            estimate.borrowed_from = None
            estimate.save(update_fields=["borrowed_from"])
            yield f"{what} keeps its value, although {names[lender]} no longer has one to lend."
        elif lender and lent is not None and lent != estimate.per_billion:
            estimate.per_billion = lent
            estimate.save(update_fields=["per_billion"])
            yield f"{what} follows {names[lender]} to {number(lent)}."
