"""Making a reference set, and taking it from draft to adopted (Article 4)."""

from collections.abc import Sequence
from dataclasses import replace

from django.db import transaction
from django.db.models import ProtectedError
from django.utils import timezone

from accounts import audit
from accounts.jobs.queue import enqueue
from accounts.models import Job, User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from assessments.method.confidentiality import with_marks
from assessments.method.documents import to_document
from assessments.method.periods import FIRST_ASSESSMENT, base_years, prevailing_source
from assessments.models import ReferenceSet
from assessments.models.reference_set import SetStatus
from assessments.reference_values.checks import faults, has_nrv
from assessments.reference_values.names import Names
from datasets.figures import Figures, ReferenceValue
from datasets.formatting import years
from datasets.models import YearlyReport

_TASKS = "assessments.tasks.reference_sets"


@transaction.atomic
def start_calculation(*, actor: User, year: int, title: str = "") -> Job:
    """The job makes a draft from the accepted figures."""
    require(actor, Role.OFFICER)
    base = base_years(year)
    if not YearlyReport.objects.accepted().filter(year__in=base).exists():
        raise Refused(
            f"A set of {year} rests on the figures of {years(base)}, and none of them has been "
            "accepted. Load them first, or choose another year."
        )
    return enqueue(
        f"{_TASKS}.calculate_set",
        actor=actor,
        title=f"Calculating the reference values of {year}",
        year=year,
        name=title.strip() or f"Reference values calculated in {year}",
    )


@transaction.atomic
def start_recalculation(*, actor: User, reference_set: ReferenceSet) -> Job:
    require(actor, Role.OFFICER)
    reference_set.lock_draft()
    if not reference_set.is_calculated:
        raise Refused("This set was entered as given, so there is nothing to recalculate.")
    title = f"Recalculating “{reference_set}”"
    return enqueue(f"{_TASKS}.recalculate_set", actor=actor, title=title, set_id=reference_set.pk)


@transaction.atomic
def rename_set(*, actor: User, reference_set: ReferenceSet, title: str) -> ReferenceSet:
    require(actor, Role.OFFICER)
    reference_set.lock_draft()
    before, reference_set.title = reference_set.title, require_text(title, "the set a name")
    if reference_set.title != before:
        reference_set.save(update_fields=["title"])
        record(actor, reference_set, "renamed", f"Renamed it from “{before}”.")
    return reference_set


@transaction.atomic
def propose_set(*, actor: User, reference_set: ReferenceSet) -> ReferenceSet:
    """From now on the NSAs and the Commission can read it, and it stays as they see it."""
    require(actor, Role.OFFICER)
    reference_set.lock()
    require_usable(reference_set.values())
    _take_in_marks(reference_set)
    reference_set.become(SetStatus.PROPOSED)
    record(actor, reference_set, "proposed", "Proposed it to the Commission.")
    return reference_set


@transaction.atomic
def withdraw_set(*, actor: User, reference_set: ReferenceSet, reason: str) -> ReferenceSet:
    require(actor, Role.OFFICER)
    reason = require_text(reason, "the reason")
    reference_set.become(SetStatus.DRAFT)
    record(actor, reference_set, "withdrawn", f"Took it back to draft: {reason}")
    return reference_set


@transaction.atomic
def adopt_set(
    *, actor: User, reference_set: ReferenceSet, legal_act: str, first_year: int, seen: str = ""
) -> ReferenceSet:
    """Records the Commission's decision, which freezes the set.

    `seen` is the fingerprint of the values that the actor has checked.
    """
    require(actor, Role.OFFICER)
    legal_act = require_text(legal_act, "the legal act")
    reference_set.lock()
    require_as_seen(reference_set, seen)
    require_usable(reference_set.values())
    if first_year < FIRST_ASSESSMENT:
        raise Refused(f"The first assessment was that of {FIRST_ASSESSMENT}. Give a later year.")
    amended = reference_set.amends
    if amended and first_year < (amended.first_year or 0):
        raise Refused(
            f"An amendment cannot apply before the set that it amends, which applies from "
            f"{amended.first_year}."
        )
    _take_in_marks(reference_set)
    reference_set.become(
        SetStatus.ADOPTED, legal_act=legal_act, first_year=first_year, adopted_at=timezone.now()
    )
    summary = f"Recorded as adopted by {legal_act}, from the assessment of {first_year}."
    record(actor, reference_set, "adopted", summary)
    return reference_set


@transaction.atomic
def discard_set(*, actor: User, reference_set: ReferenceSet) -> None:
    """Only the audit trail keeps a trace of it."""
    require(actor, Role.OFFICER)
    reference_set.lock_draft()
    record(actor, reference_set, "discarded", "Discarded the draft.")
    try:
        reference_set.delete()
    except ProtectedError:
        raise Refused("This draft has to stay, because a cycle or a run uses it.") from None


def require_usable(values: Sequence[ReferenceValue]) -> None:
    if not has_nrv(values):
        raise Refused("A set needs at least one national reference value.")
    require_sound(values)


def require_sound(values: Sequence[ReferenceValue]) -> None:
    if found := list(faults(values, Names())):
        raise Refused(" ".join(found))


def require_as_seen(reference_set: ReferenceSet, seen: str) -> None:
    if seen and seen != reference_set.fingerprint:
        raise Refused(
            "Someone has changed the values since you opened this page. Check them again."
        )


def record(
    actor: User, reference_set: ReferenceSet, action: str, summary: str, state: str = ""
) -> None:
    audit.record(actor, f"reference_set.{action}", reference_set, summary, state=state)


def _take_in_marks(reference_set: ReferenceSet) -> None:
    """Before more people read it: a figure may have been marked confidential since it was used."""
    calculation, data = reference_set.calculation(), reference_set.data()
    if reference_set.is_adopted or calculation is None or data is None:
        return
    today = YearlyReport.objects.accepted().filter(year__in=base_years(calculation.year)).data()
    secrets = {(d.state, d.year, d.figure, d.source) for d in today if d.confidential}
    data = [
        replace(d, confidential=True) if (d.state, d.year, d.figure, d.source) in secrets else d
        for d in data
    ]
    marked = with_marks(calculation, Figures(data, prevailing_source(calculation.year)))
    reference_set.figures, reference_set.working = to_document(data), to_document(marked)
    reference_set.save(update_fields=["figures", "working"])
