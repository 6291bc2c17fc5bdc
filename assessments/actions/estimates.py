"""The NRVs that the Agency sets where none can be calculated (2.1.1(d))."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

from django.db import transaction

from accounts import audit
from accounts.models import AuditEvent, User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from assessments.method.documents import sha256, to_document
from assessments.method.reference import Calculation, Nrv
from assessments.models import Estimate, ReferenceSet
from assessments.reference_values.names import Key, Names
from assessments.reference_values.needs import calculated_values
from datasets.figures import ValueStatus
from datasets.formatting import number, plain


@dataclass(frozen=True, slots=True)
class Entry:
    """An estimate as an officer gives it. A str borrows that state's calculated value."""

    value: Decimal | str
    reason: str
    consultation: str

    @classmethod
    def of(cls, estimate: Estimate) -> "Entry":
        value = estimate.borrowed_from_id or estimate.per_billion
        return cls(value, estimate.reason, estimate.consultation)


def fingerprint(entry: Entry | None) -> str:
    """The same for two entries that differ only as a browser rewrites text."""
    if entry is None:
        return ""
    value = entry.value if isinstance(entry.value, str) else plain(entry.value)
    return sha256([value, entry.reason.split(), entry.consultation.split()])[:16]


class Overtaken(Refused):
    """Someone else has changed these estimates. `now` is what each has become."""

    def __init__(self, now: Mapping[Key, Entry | None]) -> None:
        super().__init__(
            "Nothing was saved: another officer has meanwhile changed some of the same estimates. "
            "They are marked below."
        )
        self.now = now


def set_estimates(
    *,
    actor: User,
    reference_set: ReferenceSet,
    estimates: Mapping[Key, Decimal | str],
    reason: str,
    consultation: str,
) -> ReferenceSet:
    """Estimates that share one reason and one record of consultation."""
    entries = {key: Entry(value, reason, consultation) for key, value in estimates.items()}
    return save_estimates(actor=actor, reference_set=reference_set, entries=entries)


@transaction.atomic
def save_estimates(
    *,
    actor: User,
    reference_set: ReferenceSet,
    entries: Mapping[Key, Entry | None],
    seen: Mapping[Key, str] | None = None,
) -> ReferenceSet:
    """None removes an estimate. `seen` has the fingerprint of each as the actor last saw it."""
    require(actor, Role.OFFICER)
    reference_set.lock_draft()
    if (calculation := reference_set.calculation()) is None:
        raise Refused("This set was entered as given, so it takes no estimates.")
    held = {estimate.key: Entry.of(estimate) for estimate in reference_set.estimates.all()}
    new = {
        k: entry for k, entry in entries.items() if fingerprint(entry) != fingerprint(held.get(k))
    }
    if seen and (late := [key for key in new if seen[key] != fingerprint(held.get(key))]):
        raise Overtaken({key: held.get(key) for key in late})
    names = Names()
    estimates = _checked(reference_set, calculation, new, names)
    gone = [estimate.pk for estimate in reference_set.estimates.all() if estimate.key in new]
    reference_set.estimates.filter(pk__in=gone).delete()
    Estimate.objects.bulk_create(estimates.values())
    store_with_estimates(reference_set, calculation)
    AuditEvent.objects.bulk_create(
        audit.event(
            actor,
            "reference_set.estimated",
            reference_set,
            _summary(names.value(*key), estimates.get(key), names),
            state=key[0],
        )
        for key in new
    )
    return reference_set


def store_with_estimates(reference_set: ReferenceSet, calculation: Calculation) -> None:
    """Lays the set's estimates, and no earlier ones, over the calculation. The CSTs follow."""
    bare = replace(calculation, nrvs=tuple(_without_estimate(nrv) for nrv in calculation.nrvs))
    whole = bare.with_estimates({e.key: e.per_billion for e in reference_set.estimates.all()})
    reference_set.working, reference_set.printed = to_document(whole), to_document(whole.values())
    reference_set.save(update_fields=["working", "printed"])


def _without_estimate(nrv: Nrv) -> Nrv:
    if nrv.status is not ValueStatus.ESTIMATED:
        return nrv
    status = ValueStatus.MISSING_DATA if nrv.series.gaps else ValueStatus.NEEDS_ESTIMATE
    return replace(nrv, status=status, value=None)


def _checked(
    reference_set: ReferenceSet,
    calculation: Calculation,
    entries: Mapping[Key, Entry | None],
    names: Names,
) -> dict[Key, Estimate]:
    calculated = calculated_values(calculation)
    states = {nrv.state for nrv in calculation.nrvs}
    estimates = {}
    for key, entry in entries.items():
        if key[0] not in states:
            raise Refused(f"{names[key[0]]} has no figures, so it is not part of this set.")
        if key in calculated:
            raise Refused(f"{names.value(*key)} is calculated, so it takes no estimate.")
        if entry:
            estimates[key] = Estimate(
                reference_set=reference_set,
                state_id=key[0],
                indicator=key[1],
                per_billion=_value(key, entry.value, calculated, names),
                borrowed_from_id=entry.value if isinstance(entry.value, str) else None,
                reason=require_text(entry.reason, "the reason for the estimate"),
                consultation=require_text(entry.consultation, "the record of consulting the state"),
            )
    return estimates


def _value(
    key: Key, given: Decimal | str, calculated: Mapping[Key, Decimal], names: Names
) -> Decimal:
    if not isinstance(given, str):
        if not given.is_finite() or given.is_signed():
            raise Refused(f"The estimate for {names.value(*key)} must be a number, 0 or more.")
        return given
    if (given, key[1]) not in calculated:
        raise Refused(f"{names[given]} has no calculated NRV {key[1]} to lend to {names[key[0]]}.")
    return calculated[given, key[1]]


def _summary(what: str, estimate: Estimate | None, names: Names) -> str:
    if estimate is None:
        return f"Removed the estimate for {what}."
    lender = estimate.borrowed_from_id
    source = f", borrowed from {names[lender]}" if lender else ""
    return (
        f"Set {what} to {number(estimate.per_billion)}{source}.\n"
        f"Reason: {estimate.reason}\nConsultation: {estimate.consultation}"
    )
