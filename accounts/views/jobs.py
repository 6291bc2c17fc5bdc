"""Waiting for a job."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRedirect

from accounts.access import UserRequest
from accounts.jobs.queue import retry_job
from accounts.models import Job, User


@require_safe
def job(request: UserRequest, pk: int) -> HttpResponse:
    """Shows progress and, once the job is done, leads on to its result."""
    job = _job(request.user, pk)
    if job.is_finished and "HX-Request" in request.headers:
        return HttpResponseClientRedirect(job.result_url or job.get_absolute_url())
    if job.result_url:
        return redirect(job.result_url)
    user = request.user
    can_retry = user == job.started_by or user.is_officer or user.is_administrator
    return render(request, "accounts/job.html", {"job": job, "can_retry": can_retry})


@require_POST
def retry(request: UserRequest, pk: int) -> HttpResponse:
    return redirect(retry_job(actor=request.user, job=_job(request.user, pk)))


def _job(user: User, pk: int) -> Job:
    jobs = Job.objects.all() if user.is_agency else Job.objects.filter(started_by=user)
    return get_object_or_404(jobs, pk=pk)
