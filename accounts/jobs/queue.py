"""Putting jobs in the queue, and back in it."""

from datetime import timedelta
from typing import Any

from celery import current_app
from django.conf import settings
from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from accounts import audit
from accounts.jobs.dispatch import dispatch
from accounts.models import Job, User
from accounts.models.job import JobStatus
from accounts.permissions import require, require_active
from accounts.roles import Role

MOST_INTERRUPTIONS = 5


@transaction.atomic(savepoint=False)
def enqueue(task: str, *, actor: User, title: str, **arguments: Any) -> Job:
    """Part of the calling action's transaction. A like job that has not started serves for both."""
    same = {"task": task, "arguments": arguments, "started_by": actor}
    if job := Job.objects.select_for_update().filter(status=JobStatus.QUEUED, **same).first():
        return job
    job = Job.objects.create(title=title[:200], **same)
    audit.record(actor, "job.started", job, "Started the job.")
    dispatch(task, job.pk)
    return job


@transaction.atomic
def retry_job(*, actor: User, job: Job) -> Job:
    if actor != job.started_by:
        require(actor, Role.OFFICER, Role.ADMINISTRATOR)
    require_active(job.started_by)
    fresh = {"error": "", "percent": 0, "interruptions": 0, "finished_at": None}
    job.become(JobStatus.QUEUED, seen_at=timezone.now(), **fresh)
    audit.record(actor, "job.retried", job, "Started the job again.")
    dispatch(job.task, job.pk)
    return job


@transaction.atomic
def recover() -> None:
    """Queue again the jobs whose worker has gone quiet, and resend those that nobody has taken."""
    now, lease = timezone.now(), timedelta(seconds=settings.JOB_LEASE_SECONDS)
    quiet = Job.objects.filter(status=JobStatus.RUNNING, seen_at__lt=now - lease)
    unlocked = quiet.select_for_update(skip_locked=True)  # The others are storing their results.
    abandoned = quiet.filter(pk__in=list(unlocked.values_list("pk", flat=True)))
    abandoned.filter(interruptions__gte=MOST_INTERRUPTIONS - 1).update(
        status=JobStatus.FAILED,
        finished_at=now,
        error=f"The job was interrupted {MOST_INTERRUPTIONS} times. Nothing was stored.",
    )
    abandoned.update(status=JobStatus.QUEUED, interruptions=F("interruptions") + 1)
    unclaimed = Job.objects.filter(status=JobStatus.QUEUED, seen_at__lt=now - lease / 4)
    _fail_unknown(unclaimed)
    for job in unclaimed.order_by("id"):
        unclaimed.filter(pk=job.pk).update(seen_at=now)
        dispatch(job.task, job.pk)


def _fail_unknown(waiting: QuerySet[Job]) -> None:
    """No worker would ever take them."""
    waiting.exclude(task__in=list(current_app.tasks)).update(
        status=JobStatus.FAILED,
        finished_at=timezone.now(),
        error="This release of railcst does not know this kind of job. Start the work afresh.",
    )
