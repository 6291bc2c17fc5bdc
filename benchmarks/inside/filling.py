"""An installation with published years and an open one, made by the product's own actions."""

from dataclasses import replace
from itertools import groupby, islice
from unittest.mock import patch

from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import get_random_string

from accounts.database import bring_up_to_date
from accounts.models import Job, Mail
from accounts.roles import Role
from assessments.actions import drafts
from assessments.actions.cycles import open_cycle
from assessments.actions.given_values import enter_set
from assessments.actions.publishing import start_publishing
from assessments.actions.reference_sets import adopt_set
from assessments.actions.requests import close_requests, send_requests
from assessments.actions.runs import start_run
from assessments.demo.agency import finish
from assessments.demo.cast import account
from assessments.explanation.summaries import urgency
from assessments.models import Cycle
from assessments.progress import Progress
from benchmarks.client import Tour
from benchmarks.workload import Workload
from datasets.actions.loading import add_states, load_figures
from datasets.actions.reporting import submit_figures
from datasets.figures import Figure, Figures
from datasets.models import MemberState, YearlyReport
from tests.fixtures.cast import client_of

CORRECTIONS = 18


def fill(workload: Workload, published_years: int = 1) -> Tour:
    bring_up_to_date()
    officer, first = account(Role.OFFICER), workload.year - published_years
    add_states(actor=officer, states=workload.states)
    load_figures(actor=officer, data=workload.data, reason="For the benchmark.")
    values = enter_set(actor=officer, title="Benchmark", values=workload.reference)
    adopt_set(actor=officer, reference_set=values, legal_act="No act", first_year=first)
    covered = MemberState.objects.filter(has_railway=True)
    for year in range(first, workload.year + 1):
        cycle = open_cycle(actor=officer, year=year, reference_set=values, covered=covered)
        finish(start_run(actor=officer, cycle=cycle))
        if year < workload.year:
            _publish(cycle)
    _submit_corrections(workload)
    Job.objects.filter(status=Job.Status.QUEUED).delete()  # A server would work on these.
    Mail.objects.all().delete()
    return _tour(cycle)


def _publish(cycle: Cycle) -> None:
    officer, approver = account(Role.OFFICER), account(Role.APPROVER)
    if Progress(cycle).to_ask:
        sent = send_requests(actor=officer, cycle=cycle, due_on=timezone.localdate())
        finish(close_requests(actor=officer, cycle=cycle, requests=sent, reason="No answer."))
    draft = drafts.propose(actor=officer, cycle=cycle)
    drafts.approve(actor=approver, draft=draft, acknowledged=True)
    with patch("assessments.tasks.cycles.render", return_value=b"A file that nobody opens."):
        finish(start_publishing(actor=approver, draft=draft))


def _submit_corrections(workload: Workload) -> None:
    """Each adds one train-km."""
    year = workload.year - 2
    latest = Figures(datum for datum in workload.data if datum.year == year)
    states = groupby(latest, key=lambda datum: datum.state)
    with_traffic = ((s, d) for s, d in states if latest.value(s, year, Figure.TRAIN_KM))
    for state, data in islice(with_traffic, CORRECTIONS):
        submit_figures(
            actor=account(Role.OFFICER),
            state=state,
            year=year,
            data=[replace(d, value=d.value + (d.figure is Figure.TRAIN_KM)) for d in data],
            reason="One more train-km.",
            comments="Checked.",
        )


def _tour(cycle: Cycle) -> Tour:
    run = cycle.runs.latest("number")
    gravest, matrix = min(run.assessment.results, key=urgency), run.get_absolute_url()
    verdict = f"{matrix}{gravest.state.code}/{gravest.category}/"
    session = client_of(account(Role.OFFICER)).cookies["sessionid"].value
    return Tour(
        cookies={"sessionid": session, "csrftoken": get_random_string(32)},
        pages={"Matrix": matrix, "Verdict": verdict, "Home": reverse("home")},
        results=f"/api/v1/assessments/{cycle.year - 1}/results/",
        commentary=reverse("cycle-report", args=[cycle.year]),
        waiting=[report.get_absolute_url() for report in YearlyReport.objects.waiting()],
    )
