"""Asking for the outlook, the strength of verdicts and scenarios, and storing each."""

from collections.abc import Sequence
from decimal import Decimal

from django.core.exceptions import PermissionDenied
from django.db import transaction

from accounts import audit
from accounts.jobs.queue import enqueue
from accounts.models import Job, User
from accounts.permissions import Refused, require
from accounts.roles import AGENCY_AND_NSAS, Role
from assessments.basis import NO_SET, Basis, basis_of
from assessments.foresight.cases import Unworkable
from assessments.foresight.results import Outlook, Strengths
from assessments.foresight.scenarios import Baseline, Scenario, check_rules
from assessments.method.documents import to_document
from assessments.method.periods import FIRST_ASSESSMENT
from assessments.models import ReferenceSet, Run, StoredOutlook, StoredStrength, WhatIf
from assessments.models.cycle import year_now_due
from datasets.formatting import plain


def outlook_years() -> range:
    return range(FIRST_ASSESSMENT, year_now_due() + 2)


def is_open_to(user: User, run: Run) -> bool:
    return user.is_agency or hasattr(run, "sharing") or run.publications.exists()


@transaction.atomic
def start_outlook(*, actor: User, year: int) -> Job:
    require(actor, *AGENCY_AND_NSAS)
    if year not in (years := outlook_years()):
        raise Refused(f"Choose a year from {years[0]} to {years[-1]}.")
    if not ((basis := basis_of(year)) and basis.is_open_to(actor)):
        raise Refused(NO_SET)
    task = "assessments.tasks.foresight.make_outlook"
    return enqueue(task, actor=actor, title=f"Making the outlook for {year}", year=year)


@transaction.atomic
def store_outlook(
    *, actor: User, basis: Basis, fingerprint: str, outlook: Outlook
) -> StoredOutlook:
    """Returns the latest instead if that had the same inputs, or was stored in the same moment."""
    require(actor, *AGENCY_AND_NSAS)
    if not outlook.results:
        raise Refused(
            f"No state assessed in {basis.year} has a value in “{basis.reference_set}”, so there "
            "is no limit to look ahead to."
        )
    stored = StoredOutlook.objects.filter(year=basis.year).last()
    if stored and stored.fingerprint == fingerprint:
        return stored
    made = {"basis": str(basis), "fingerprint": fingerprint, "document": to_document(outlook)}
    stored, new = StoredOutlook.objects.get_or_create(
        year=basis.year,
        number=stored.number + 1 if stored else 1,
        defaults={"made_by": actor, "on_a_draft": basis.reference_set.is_draft, **made},
    )
    if new:
        audit.record(actor, "outlook.stored", stored, f"Made it with “{basis.reference_set}”.")
    return stored


@transaction.atomic
def start_strength(*, actor: User, run: Run, then: str = "") -> Job:
    """`then` is the page to show afterwards, if not the run's own."""
    require(actor, *AGENCY_AND_NSAS)
    if not is_open_to(actor, run):
        raise PermissionDenied("This run has not been shared with the NSAs.")
    title = f"Simulating the strength of the verdicts of {run.cycle.year}"
    task = "assessments.tasks.foresight.make_strength"
    return enqueue(task, actor=actor, title=title, run_id=run.pk, then=then)


@transaction.atomic
def store_strength(*, actor: User, run: Run, strengths: Strengths) -> None:
    require(actor, *AGENCY_AND_NSAS)
    made = {"made_by": actor, "document": to_document(strengths)}
    _, new = StoredStrength.objects.get_or_create(run=run, defaults=made)
    if new:
        summary = f"Simulated the strength of the verdicts of run {run.number}."
        audit.record(actor, "strength.stored", run.cycle, summary)


@transaction.atomic
def start_scenario(
    *,
    actor: User,
    reference_set: ReferenceSet | None = None,
    confidence: Decimal | None = None,
    tolerance: Decimal | None = None,
) -> Job:
    """What is None stays as it is in each year. A tolerance of 20% is 0.2."""
    require(actor, Role.OFFICER)
    if (reference_set, confidence, tolerance) == (None, None, None):
        raise Refused("Change at least one thing: the set, the confidence level or the tolerance.")
    try:
        check_rules(confidence, tolerance)
    except Unworkable as error:
        raise Refused(str(error)) from error
    return enqueue(
        "assessments.tasks.foresight.make_scenario",
        actor=actor,
        title="Comparing the verdicts of every year",
        set_id=reference_set.pk if reference_set else None,
        confidence=None if confidence is None else plain(confidence),
        tolerance=None if tolerance is None else plain(tolerance),
    )


@transaction.atomic
def store_scenario(
    *, actor: User, title: str, fingerprint: str, baselines: Sequence[Baseline], scenario: Scenario
) -> WhatIf:
    """Returns an earlier scenario instead if that asked the same of the same inputs."""
    require(actor, Role.OFFICER)
    if not scenario.pairs:
        raise Refused("There are no verdicts to compare. Load figures and reference values first.")
    made = {
        "title": title,
        "made_by": actor,
        "document": to_document(scenario),
        "baseline_document": to_document(baselines),
        "compared": len(scenario.pairs),
        "changed": len(scenario.changed),
    }
    stored, new = WhatIf.objects.get_or_create(fingerprint=fingerprint, defaults=made)
    if new:
        audit.record(actor, "scenario.stored", stored, f"Tried {title}.")
    return stored
