import threading
from datetime import timedelta

import pytest
from celery import shared_task
from django.utils import timezone

from accounts.jobs import embedded
from accounts.models import Job
from tests.accounts.jobs.tasks import results, start, store

pytestmark = pytest.mark.django_db(transaction=True)

third_beat = threading.Event()
beats = []


@shared_task(name="tests.exit")
def exit_at_once():
    beats.append(1)
    if len(beats) >= 3:
        third_beat.set()
    raise SystemExit


@pytest.fixture
def schedule(settings):
    settings.CELERY_BEAT_SCHEDULE = {}
    yield settings.CELERY_BEAT_SCHEDULE
    embedded.stop()


def test_workers_outlive_whatever_a_task_does(schedule, officer):
    embedded.start()
    for task in ["tests.exit", "tests.unknown"] * 2 * embedded.WORKERS:
        embedded.submit(task, ())
    start(officer)
    embedded.stop()
    assert results() == 1


def test_the_clock_outlives_it_too(schedule):
    beats.clear()
    third_beat.clear()
    schedule["exit"] = {"task": "tests.exit", "schedule": 0.01}
    embedded.start()
    assert third_beat.wait(20)


def test_a_job_that_an_exit_cut_short_completes_after_the_next_start(schedule, officer):
    stored = threading.Event()
    start(officer, lambda work: (store(work), stored.set()))
    Job.objects.update(status="running", attempt=1, seen_at=timezone.now() - timedelta(minutes=1))
    schedule["recover"] = {"task": "accounts.tasks.recover_jobs", "schedule": 10}
    embedded.start()
    assert stored.wait(20)
    assert results() == 1
