"""A job that does what a test says."""

from celery import current_app

from accounts import audit
from accounts.jobs.queue import enqueue
from accounts.jobs.work import job_task
from accounts.models import AuditEvent

steps = []
"""For each attempt in turn, a function of its `Work`. Further attempts store a result."""


@job_task
def scripted(work, **arguments):
    (steps.pop(0) if steps else store)(work)


def store(work):
    with work.completing():
        audit.record(work.actor, "result.stored", work.job, "Stored.")
        work.result_url = "/result/"


def raising(error):
    def step(work):
        with work.completing():
            audit.record(work.actor, "result.stored", work.job, "Half stored.")
            raise error

    return step


def start(actor, *script, **arguments):
    steps[:] = script
    return enqueue(f"{__name__}.scripted", actor=actor, title="Counting trains", **arguments)


def deliver(job):
    """What a worker does with a message."""
    current_app.tasks[job.task].apply((job.pk,), throw=True)


def results():
    return AuditEvent.objects.filter(action="result.stored").count()
