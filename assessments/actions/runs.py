"""Running the assessment: asking for a run, and storing one."""

from datetime import datetime

from django.db import transaction

from accounts import audit
from accounts.jobs.queue import enqueue
from accounts.models import Job, User
from accounts.permissions import Refused, require
from accounts.roles import Role
from assessments.marks import mark_document
from assessments.method import METHOD_VERSION
from assessments.method.documents import sha256, to_document
from assessments.method.inputs import Inputs
from assessments.method.results import Assessment
from assessments.models import Cycle, ReferenceSet, Run


@transaction.atomic
def start_run(*, actor: User, cycle: Cycle, then: str = "") -> Job:
    """`then` is the page to show afterwards, if not the run's own."""
    require(actor, Role.OFFICER)
    title = f"Running the assessment of {cycle.year}"
    return enqueue(
        "assessments.tasks.cycles.run_cycle", actor=actor, title=title, year=cycle.year, then=then
    )


@transaction.atomic
def store_run(
    *,
    actor: User,
    cycle: Cycle,
    reference_set: ReferenceSet,
    inputs: Inputs,
    assessment: Assessment,
    read_at: datetime,
) -> Run:
    """Returns the latest run instead if that had the same inputs, or read them later."""
    require(actor, Role.OFFICER)
    if not assessment.results:
        raise Refused(
            f"No state that the cycle covers has a value in “{reference_set}”. "
            "Change the states or the reference set in the cycle’s settings."
        )
    cycle.lock()
    document, latest = to_document(inputs), cycle.runs.last()
    made_of = {
        "sha256": sha256(document),
        "method_version": METHOD_VERSION,
        "reference_set_id": reference_set.pk,
    }
    if latest and (
        latest.read_at > read_at or all(getattr(latest, k) == v for k, v in made_of.items())
    ):
        return latest
    run = Run.objects.create(
        cycle=cycle,
        number=latest.number + 1 if latest else 1,
        input_document=document,
        result_document=to_document(assessment),
        mark_document=mark_document(assessment.results),
        started_by=actor,
        read_at=read_at,
        **made_of,
    )
    audit.record(actor, "run.stored", cycle, f"Made run {run.number}.")
    return run
