"""Waiting for a job, and seeing to those jobs and mails that have failed."""

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRedirect

from accounts.access import UserRequest, for_roles
from accounts.actions import outbox
from accounts.jobs.queue import retry_job
from accounts.models import Job, Mail, User
from accounts.roles import Role

PAGE_SIZE = 50


@require_safe
@for_roles(Role.OFFICER, Role.ADMINISTRATOR)
def jobs(request: UserRequest) -> HttpResponse:
    status = request.GET.get("status", "")
    if status and status not in Job.Status.values:
        raise Http404
    found = Job.objects.filter(status=status) if status else Job.objects.all()
    page = Paginator(found.select_related("started_by"), PAGE_SIZE)
    unsent = Mail.objects.filter(sent_at=None, due_at__isnull=False).defer("body")
    context = {
        "page": page.get_page(request.GET.get("page")),
        "status": status,
        "statuses": Job.Status.choices,
        "unsent": unsent[:PAGE_SIZE],
        "unsent_count": unsent.count(),
    }
    return render(request, "accounts/jobs.html", context)


@require_POST
@for_roles(Role.OFFICER, Role.ADMINISTRATOR)
def retry_mail(request: UserRequest, pk: int) -> HttpResponse:
    outbox.retry_mail(actor=request.user, mail=get_object_or_404(Mail, pk=pk))
    messages.success(request, "The mail is being tried again.")
    return redirect("jobs")


@require_POST
@for_roles(Role.OFFICER, Role.ADMINISTRATOR)
def give_up_mail(request: UserRequest, pk: int) -> HttpResponse:
    outbox.give_up_mail(actor=request.user, mail=get_object_or_404(Mail, pk=pk))
    messages.success(request, "The mail will not be sent.")
    return redirect("jobs")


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
