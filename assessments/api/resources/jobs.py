"""Long work, for a program to wait on."""

from django.shortcuts import get_object_or_404
from django.urls import resolve
from msgspec import Struct

from accounts.models import Job
from accounts.models.job import JobStatus
from assessments.api.base import ApiView
from assessments.api.formats import Moment
from assessments.api.operations import reads


class JobRecord(Struct):
    """Once it is done, `result_url` leads to the run's results, or to the outlook."""

    id: int
    title: str
    status: JobStatus
    percent: int
    error: str
    created_at: Moment
    finished_at: Moment | None
    url: str
    result_url: str | None


def job_record(view: ApiView, job: Job) -> JobRecord:
    return JobRecord(
        id=job.pk,
        title=job.title,
        status=JobStatus(job.status),
        percent=job.percent,
        error=job.error,
        created_at=job.created_at,
        finished_at=job.finished_at,
        url=view.link("job", job.pk),
        result_url=_result(view, job) if job.result_url else None,
    )


class OneJob(ApiView):
    @reads("get_job", JobRecord)
    def get(self, id: int) -> JobRecord:
        """How far a job has come.

        Ask about once a second, until it is `done` or `failed`. The Agency reads every job, and
        others those that they started.
        """
        jobs = (
            Job.objects.all() if self.user.is_agency else Job.objects.filter(started_by=self.user)
        )
        return job_record(self, get_object_or_404(jobs, pk=id))


def _result(view: ApiView, job: Job) -> str | None:
    """A job knows the page of its result. This is the same thing in the API, if it is there."""
    page = resolve(job.result_url.partition("?")[0].partition("#")[0])
    if page.view_name == "run:matrix":
        return view.link("run-results", page.kwargs["year"], page.kwargs["number"])
    return view.link("outlook", job.arguments["year"]) if page.view_name == "outlook" else None
