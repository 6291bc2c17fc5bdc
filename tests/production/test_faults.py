"""What fails, or happens at once, against real processes.

A job is held in mid-flight from outside, by a lock on a table that it needs. The tests share one
module so that they share one stack.
"""

import os
import signal
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Event

import pytest
from redis import Redis

from tests.production.embedded import Embedded
from tests.production.figures import STATES, USUAL, figures_csv
from tests.production.processes import wait_for
from tests.production.steps import (
    assert_done_at_a_later_attempt,
    assert_published_once,
    events,
    latest_risk,
    progress_of,
    publish,
    published_files,
    rows,
    submit,
    upload_for_a_job,
)
from tests.production.visitor import Visitor, at_once

RUNS_OF_2019 = (
    "assessments_run WHERE cycle_id = (SELECT id FROM assessments_cycle WHERE year = 2019)"
)


# A worker dies


def kill(stack, victim):
    worker = stack.processes["worker"]
    if victim == "worker":
        worker.stop()
        stack.start("worker")
    else:
        for pid in worker.children():
            os.kill(pid, signal.SIGKILL)


@pytest.mark.parametrize("victim", ["worker", "child"])
def test_a_run_outlives_its_worker(stack, victim):
    officer, before = stack.people["officer"], events(stack, "run.stored")
    with stack.holding_up("run.stored") as waiting:
        job = officer.post("/cycles/2019/run/")
        wait_for(waiting, "the run to be written, but not yet its event")
        kill(stack, victim)

    assert officer.outcome(job).url.endswith("/cycles/2019/runs/1/")
    assert_done_at_a_later_attempt(stack, job)
    assert rows(stack, RUNS_OF_2019) == 1
    assert events(stack, "run.stored") == before + 1


@pytest.mark.parametrize("victim", ["worker", "child"])
def test_an_import_outlives_its_worker(stack, victim):
    officer, states, years = stack.people["officer"], STATES[2:], range(2008, 2018)
    preview = officer.outcome(officer.upload(figures_csv(states, years)))
    before = rows(stack, "datasets_reportedfigure")
    with stack.holding_up("upload.stored") as waiting:
        job = officer.fill_in(preview.url)
        wait_for(waiting, "the figures to be written, but not yet the upload’s event")
        kill(stack, victim)
        assert rows(stack, "datasets_reportedfigure") == before

    officer.outcome(job)
    assert_done_at_a_later_attempt(stack, job)
    assert rows(stack, "datasets_reportedfigure") == before + 28 * 10 * len(USUAL)
    assert rows(stack, "datasets_yearlyreport WHERE original_id IS NOT NULL") == 28 * 10
    assert events(stack, "upload.stored") == 1


def test_a_worker_that_hangs_in_its_transaction_holds_up_no_job_for_ever(stack):
    """As when its host loses power: PostgreSQL is not told, and keeps its locks."""
    officer, worker = stack.people["officer"], stack.processes["worker"]
    with stack.holding_up("run.stored") as waiting:
        job = officer.post("/cycles/2019/run/")
        wait_for(waiting, "the run to be written, but not yet its event")
        os.killpg(worker.pid, signal.SIGSTOP)
    try:
        del stack.processes["worker"]
        stack.start("worker")
        officer.outcome(job)
    finally:
        worker.stop()

    assert_done_at_a_later_attempt(stack, job)
    assert rows(stack, RUNS_OF_2019) == 1


# Redis fails


@pytest.mark.parametrize("fault", [signal.SIGKILL, signal.SIGSTOP], ids=["down", "hanging"])
def test_work_goes_on_without_redis(stack, fault):
    redis, officer, nsa = stack.processes["redis"], stack.people["officer"], stack.people["QN"]
    redis.send(fault)
    try:
        assert officer.get("/readyz").json()["redis"] == "unreachable"
        newcomer = Visitor(stack).sign_in("officer@example.org")
        for path in ("/", "/figures/", "/cycles/2018/runs/1/"):
            assert not newcomer.get(path).history
        previews = [nsa.upload(figures_csv(["QN"], [year])) for year in (2018, 2019, 2020)]
        receipts = [nsa.fill_in(preview.url) for preview in previews]
        upload = upload_for_a_job(nsa, 2021)
        run = officer.post("/cycles/2019/run/")
        assert rows(stack, "datasets_yearlyreport WHERE status = 'submitted'") == 3
        assert rows(stack, "accounts_job WHERE status = 'queued'") == 2
    finally:
        redis.send(signal.SIGCONT)

    # Each sends a mail, yet does not wait for Redis to time out.
    assert min(receipt.history[0].elapsed.total_seconds() for receipt in receipts) < 2

    stack.start("redis")
    assert officer.outcome(run).url.endswith("/cycles/2019/runs/1/")
    nsa.fill_in(nsa.outcome(upload).url)
    wait_for(lambda: not rows(stack, "accounts_mail WHERE sent_at IS NULL"), "the mail to go out")


def test_jobs_outlive_a_wiped_redis(stack):
    officer, nsa = stack.people["officer"], stack.people["QN"]
    with Redis("127.0.0.1", stack.ports[6379]) as redis:
        stack.processes["worker"].stop()
        upload, run = upload_for_a_job(nsa, 2018), officer.post("/cycles/2019/run/")
        wait_for(lambda: str(redis.lrange("celery", 0, -1)).count("run_cycle"), "the message")
        redis.flushall()
        stack.start("worker")
        assert officer.outcome(run).url.endswith("/cycles/2019/runs/1/")
        redis.flushall()  # Under a running worker, too.

    nsa.fill_in(nsa.outcome(upload).url)
    assert "/figures/uploads/" in nsa.outcome(upload_for_a_job(nsa, 2019)).url
    assert rows(stack, "datasets_yearlyreport WHERE status = 'submitted'") == 1
    assert rows(stack, RUNS_OF_2019) == 1


# The database, or the embedded server, dies


def test_a_publication_outlives_a_crash_of_postgresql(stack):
    approver = stack.people["approver"]
    with stack.locking("assessments_reportfile") as waiting:
        job = publish(approver)
        wait_for(waiting, "the version to be written, but not yet its files")
        stack.processes["postgres"].stop(signal.SIGQUIT)
    assert Visitor(stack).get("/healthz").ok
    assert Visitor(stack).session.get(f"{stack.url}/readyz").status_code == 503
    stack.start("postgres")

    assert approver.outcome(job).url.endswith("/published/2018/v1/")
    assert_done_at_a_later_attempt(stack, job)
    assert_published_once(stack)


def test_a_publication_outlives_the_embedded_server(embedded):
    approver = embedded.people["approver"]
    job = publish(approver)
    with embedded.connect() as database:
        wait_for(lambda: progress_of(embedded, job)[0] == "running", "the report to be begun")
        database.execute("BEGIN IMMEDIATE")
        embedded.server.stop()
        assert progress_of(embedded, job)[0] == "running"
    assert embedded.sql("SELECT status FROM assessments_draft") == [("approved",)]
    assert rows(embedded, "assessments_publication") == 0
    embedded.start()

    assert approver.outcome(job).url.endswith("/published/2018/v1/")
    assert_done_at_a_later_attempt(embedded, job)
    assert_published_once(embedded)


# At the same moment


def test_thirty_nsas_submit_at_once_and_each_clicks_twice(site):
    nsas = {code: site.people[code] for code in STATES}
    files = {code: figures_csv([code], [2018], accidents=100 + n) for n, code in enumerate(STATES)}
    jobs = at_once(*(partial(nsa.upload, files[code]) for code, nsa in nsas.items()))
    clicks = []
    for nsa, job in zip(nsas.values(), jobs, strict=True):
        preview = nsa.outcome(job).url
        twin = Visitor(site, nsa.session.cookies)
        form = nsa.form(preview)
        clicks += [partial(each.post, preview, **form) for each in (nsa, twin)]
    at_once(*clicks)

    stored = site.sql(
        "SELECT state_id, version, value FROM datasets_yearlyreport AS report "
        "JOIN datasets_reportedfigure ON report_id = report.id "
        "WHERE year = 2018 AND figure = 'accidents' ORDER BY state_id"
    )
    assert stored == [(code, 1, str(100 + n)) for n, code in enumerate(STATES)]
    assert len(stored) == events(site, "report.submitted") == 30


def test_two_approvers_publish_at_once(site):
    both = [site.people["approver"], site.people["deputy"]]
    jobs = at_once(*(partial(publish, each) for each in both))

    for approver, job in zip(both, jobs, strict=True):
        assert approver.outcome(job).url.endswith("/published/2018/v1/")
    assert_published_once(site)


@pytest.mark.parametrize(
    ("table", "mode"),
    [("assessments_referenceset", "ACCESS EXCLUSIVE"), ("assessments_run", "SHARE")],
    ids=["while-it-reads", "before-it-is-stored"],
)
def test_a_figure_accepted_during_a_run_makes_it_stale(stack, table, mode):
    officer = stack.people["officer"]
    submit(stack.people["QN"], figures_csv(["QN"], [2017], employees_killed=23))
    [(report,)] = stack.sql("SELECT id FROM datasets_yearlyreport WHERE status = 'submitted'")

    with stack.locking(table, mode) as waiting:
        job = officer.post("/cycles/2019/run/")
        wait_for(waiting, "the run to be under way")
        officer.post(f"/figures/reports/{report}/accept/")
    first = officer.outcome(job)
    assert "Stale:" in first.text
    second = officer.outcome(officer.post("/cycles/2019/run/"))
    assert "Stale:" not in second.text
    assert [latest_risk(officer, run) for run in (first, second)] == [20, 23]


# Backup


def keep_submitting(nsa, enough):
    versions = 0
    while not enough.wait(0.2):
        versions += 1
        submit(nsa, figures_csv(["QN"], [2018], employees_killed=versions))
    return versions


def test_a_backup_made_in_use_restores_into_the_other_database(site, stack, tmp_path):
    approver, backup, enough = site.people["approver"], tmp_path / "backup.zip", Event()
    approver.outcome(publish(approver))
    files = published_files(site)
    with ThreadPoolExecutor() as pool:
        submitting = pool.submit(keep_submitting, site.people["QN"], enough)
        try:
            site.railcst("backup", backup)
        finally:
            enough.set()
    assert submitting.result() > 1

    with Embedded(tmp_path / "restored") as fresh:
        if site is stack:
            (other := fresh).folder.mkdir()
            other.railcst("restore", backup)
            other.start()
        else:
            (other := stack).sql("DROP DATABASE railcst WITH (FORCE)", database="postgres")
            other.sql("CREATE DATABASE railcst", database="postgres")
            other.railcst("restore", backup)

        assert "Checked 2 runs: 2 reproduced exactly." in other.railcst("verify")
        assert published_files(other) == files
        of_2018 = "datasets_yearlyreport WHERE year = 2018"
        figures = f"datasets_reportedfigure WHERE report_id IN (SELECT id FROM {of_2018})"
        versions = rows(other, of_2018)
        assert events(other, "report.submitted") == versions
        assert rows(other, figures) == versions * len(USUAL)
        submit(Visitor(other).sign_in("qm@example.org"), figures_csv(["QM"], [2018]))
        assert rows(other, of_2018) == versions + 1
