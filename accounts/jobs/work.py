"""One attempt at a job, as the task that makes it sees it."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, Concatenate

from celery import shared_task
from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.db import (
    InterfaceError,
    InternalError,
    OperationalError,
    connection,
    connections,
    transaction,
)
from django.db.models import F, QuerySet
from django.utils import timezone

from accounts.models import Job, User
from accounts.models.job import JobStatus
from accounts.permissions import Refused, require_active

logger = logging.getLogger(__name__)

DATABASE_AWAY = (InterfaceError, InternalError, OperationalError)

process_ending = threading.Event()
"""Python winds down around the embedded worker's threads. What fails then is tried again."""


class Superseded(Exception):
    """This attempt was given up for lost, and another has the job."""


class Work:
    """A task calculates for as long as it needs, then stores everything inside `completing`."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.result_url = ""
        """Where the person who waits is sent when the job is done."""

    @property
    def actor(self) -> User:
        return self.job.started_by

    def progress(self, share: float) -> None:
        if (percent := min(int(share * 100), 99)) > self.job.percent:
            self.job.percent = percent
            self._held().update(percent=percent, seen_at=timezone.now())

    @contextmanager
    def completing(self) -> Iterator[None]:
        """The result and "done" are committed together, and by one attempt only."""
        with transaction.atomic():
            self._limit_silence()
            if not self._held().select_for_update().exists():
                raise Superseded
            yield
            self.finish()

    def finish(self) -> None:
        self._end(JobStatus.DONE, percent=100, result_url=self.result_url)

    def fail(self, error: str) -> None:
        self._end(JobStatus.FAILED, error=error.replace("\0", "") or "It was not allowed.")

    @contextmanager
    def heartbeat(self) -> Iterator[None]:
        ended = threading.Event()
        threading.Thread(target=self._beat, args=(ended,), daemon=True).start()
        try:
            yield
        finally:
            ended.set()

    def _limit_silence(self) -> None:
        """PostgreSQL would keep the locks of a worker that hangs, or whose host is gone, for hours.

        Each attempt is given longer, in case the last was only slow.
        """
        if connection.vendor == "postgresql":
            limit = f"{settings.JOB_LEASE_SECONDS * self.job.attempt}s"
            with connection.cursor() as cursor:
                cursor.execute(
                    "SELECT set_config('idle_in_transaction_session_timeout', %s, true)", [limit]
                )

    def _beat(self, ended: threading.Event) -> None:
        while not ended.wait(settings.JOB_LEASE_SECONDS / 4):
            with suppress(*DATABASE_AWAY):
                self._held().update(seen_at=timezone.now())
            connections.close_all()

    def _end(self, status: JobStatus, **fields: Any) -> None:
        self._held().update(status=status, finished_at=timezone.now(), **fields)

    def _held(self) -> QuerySet[Job]:
        job = self.job
        return Job.objects.filter(pk=job.pk, attempt=job.attempt, status=JobStatus.RUNNING)


Handler = Callable[Concatenate[Work, ...], None]


def job_task(handler: Handler) -> Handler:
    """Registers a Celery task, under the function's dotted name, that calls it for a job.

    The function gets the `Work` and the job's arguments. Running the task twice does no harm.
    """

    @shared_task(name=f"{handler.__module__}.{handler.__name__}")
    def task(job_id: int) -> None:
        if job := _claim(job_id):
            _attempt(handler, Work(job))

    return handler


@transaction.atomic
def _claim(job_id: int) -> Job | None:
    claimed = Job.objects.filter(pk=job_id, status=JobStatus.QUEUED).update(
        status=JobStatus.RUNNING, attempt=F("attempt") + 1, percent=0, seen_at=timezone.now()
    )
    return Job.objects.select_related("started_by").get(pk=job_id) if claimed else None


def _attempt(handler: Handler, work: Work) -> None:
    try:
        require_active(work.actor)
        with work.heartbeat():
            handler(work, **work.job.arguments)
        work.finish()  # It may have found nothing to store.
    except (Superseded, *DATABASE_AWAY) as error:
        logger.warning("Job %s was interrupted, and will be recovered: %r", work.job.pk, error)
    except (Refused, PermissionDenied) as error:
        work.fail(str(error))
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in a library written in Rust is no `Exception`.
        if process_ending.is_set():
            return
        logger.exception("Job %s failed", work.job.pk)
        work.fail(f"An unexpected error ({type(error).__name__}). The log has the details.")
