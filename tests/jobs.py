"""Doing jobs where a test has no worker."""

from celery import current_app

from accounts.models import Job


def work_off():
    """Every waiting job, here and now."""
    while job := Job.objects.filter(status=Job.Status.QUEUED).last():
        current_app.tasks[job.task].apply((job.pk,), throw=True)
