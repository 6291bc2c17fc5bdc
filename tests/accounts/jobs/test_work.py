import time
from datetime import timedelta

import pytest
import time_machine
from celery import Celery
from django.core.exceptions import PermissionDenied
from django.db import OperationalError
from django.urls import reverse
from django.utils import timezone

from accounts.actions.people import deactivate
from accounts.jobs.queue import enqueue, recover, retry_job
from accounts.jobs.work import process_ending
from accounts.models import Job
from accounts.permissions import Refused
from tests.accounts.jobs.tasks import deliver, raising, results, start, store
from tests.accounts.support import at_once
from tests.fixtures.cast import client_of
from tests.jobs import work_off
from tests.production.processes import wait_for
from tests.support import free_port


class Panic(BaseException):
    """As a library written in Rust raises."""


def recover_after(seconds):
    with time_machine.travel(timezone.now() + timedelta(seconds=seconds)):
        recover()


def status_of(job):
    job.refresh_from_db()
    return job.status


def test_a_job_stores_its_result_once_however_often_it_is_delivered(officer):
    job = start(officer)
    deliver(job)
    deliver(job)
    assert (status_of(job), job.percent, job.result_url, results()) == ("done", 100, "/result/", 1)


@pytest.mark.django_db(transaction=True)
def test_workers_at_once_make_one_attempt(officer):
    job = start(officer)
    assert at_once(*[lambda: deliver(job)] * 4) == [None] * 4
    assert (status_of(job), job.attempt, results()) == ("done", 1, 1)


def test_a_like_job_that_has_not_started_serves_for_both(officer):
    first = start(officer, year=2024)
    assert start(officer, year=2024) == first
    assert start(officer, year=2025) != first
    work_off()
    assert start(officer, year=2024) != first


def test_a_job_with_nothing_to_store_is_done(officer):
    job = start(officer, lambda work: None)
    work_off()
    assert status_of(job) == "done"


@pytest.mark.parametrize(
    ("error", "shown"),
    [
        (Refused("The cycle is\0 closed."), "The cycle is closed."),
        (PermissionDenied(), "It was not allowed."),
        (KeyError("secret"), "An unexpected error (KeyError). The log has the details."),
        (Panic(), "An unexpected error (Panic). The log has the details."),
    ],
)
def test_a_failed_job_stores_nothing_and_says_why(error, shown, officer):
    job = start(officer, raising(error))
    work_off()
    assert (status_of(job), job.error, results()) == ("failed", shown, 0)


def test_a_job_that_breaks_as_the_server_stops_is_taken_up_again(officer, monkeypatch):
    job = start(officer, raising(RuntimeError("cannot schedule new futures")))
    with monkeypatch.context() as stopping:
        stopping.setattr(process_ending, "is_set", lambda: True)
        work_off()
    recover_after(41)
    work_off()
    assert (status_of(job), job.interruptions, results()) == ("done", 1, 1)


def test_a_job_that_loses_the_database_is_taken_up_after_its_lease(officer):
    job = start(officer, raising(OperationalError()))
    work_off()
    recover_after(35)
    assert (status_of(job), results()) == ("running", 0)
    recover_after(41)
    work_off()
    assert (status_of(job), job.interruptions, results()) == ("done", 1, 1)


def test_an_attempt_given_up_for_lost_cannot_store_a_second_result(officer):
    def stall(work):
        recover_after(41)
        work_off()
        store(work)

    job = start(officer, stall)
    work_off()
    assert (status_of(job), job.attempt, results()) == ("done", 2, 1)


def test_a_job_that_is_always_interrupted_fails_in_the_end(officer):
    job = start(officer, *[raising(OperationalError())] * 9)
    for _ in range(6):
        work_off()
        recover_after(41)
    assert (status_of(job), job.attempt) == ("failed", 5)


@pytest.mark.django_db(transaction=True)
def test_a_long_job_keeps_its_lease(officer, settings):
    def wait_for_a_heartbeat(work):
        Job.objects.update(seen_at=long_ago)
        deadline = time.monotonic() + 20
        while Job.objects.get().seen_at == long_ago and time.monotonic() < deadline:
            time.sleep(0.02)
        settings.JOB_LEASE_SECONDS = 600
        recover()
        store(work)

    settings.JOB_LEASE_SECONDS, long_ago = 0.2, timezone.now() - timedelta(hours=1)
    job = start(officer, wait_for_a_heartbeat)
    work_off()
    assert (status_of(job), job.attempt) == ("done", 1)


def test_a_job_that_nobody_took_is_sent_again(officer, django_capture_on_commit_callbacks):
    start(officer)
    with django_capture_on_commit_callbacks() as messages:
        recover_after(1)
        assert Job.objects.get().seen_at <= timezone.now()
        recover_after(11)
    assert len(messages) == 1


def test_a_job_of_an_unknown_kind_does_not_wait_for_ever(officer):
    job = enqueue("retired.task", actor=officer, title="From an earlier release")
    recover_after(11)
    assert status_of(job) == "failed"


@pytest.mark.django_db(transaction=True)
def test_with_redis_down_the_job_is_kept(officer, settings, monkeypatch, caplog):
    settings.REDIS_URL = f"redis://127.0.0.1:{free_port()}/0"
    app = Celery(broker=settings.REDIS_URL, set_as_current=False, fixups=[])
    app.conf.broker_transport_options = settings.CELERY_BROKER_TRANSPORT_OPTIONS
    monkeypatch.setattr("accounts.jobs.dispatch.current_app", app)
    assert status_of(start(officer)) == "queued"
    wait_for(lambda: "Redis cannot be reached" in caplog.text, "the warning")


def test_the_jobs_page_shows_the_error_and_tries_again(officer, nsa):
    job = start(nsa, raising(Refused("The <file> is empty.")))
    work_off()
    client, retry = client_of(officer), reverse("job-retry", args=[job.pk])
    assert "The &lt;file&gt; is empty." in client.get(reverse("jobs"), {"status": "failed"}).text
    assert not client.get(reverse("jobs"), {"status": "done"}).context["page"]

    client.post(retry)
    assert client.post(retry).status_code == 409
    work_off()
    assert client.get(job.get_absolute_url()).url == "/result/"
    assert results() == 1


def test_a_job_is_its_starters_and_the_agencys(nsa, other_nsa, approver):
    job = start(nsa, raising(Refused("No.")))
    work_off()
    people, retry = (other_nsa, approver, nsa), reverse("job-retry", args=[job.pk])
    assert [client_of(p).get(job.get_absolute_url()).status_code for p in people] == [404, 200, 200]
    assert [client_of(p).post(retry).status_code for p in people] == [404, 403, 302]


def test_no_job_acts_in_the_name_of_a_deactivated_account(officer, administrator):
    job = start(officer)
    deactivate(actor=administrator, user=officer)
    work_off()
    assert (status_of(job), results()) == ("failed", 0)
    with pytest.raises(Refused, match="deactivated"):
        retry_job(actor=administrator, job=Job.objects.get())


def test_the_administrator_is_told_of_a_failed_job_for_a_week(officer, administrator):
    start(officer, raising(Refused("No.")))
    work_off()
    assert "Look into 1 failed job" in client_of(administrator).get("/").text
    Job.objects.update(finished_at=timezone.now() - timedelta(days=8))
    assert "failed job" not in client_of(administrator).get("/").text
