"""A small cycle, played through the real actions. Its numbers can be checked by hand.

Both states run a billion train-km a year against an NRV of 10, so a risk equals the number killed.
In the assessment of 2018, on the figures of 2012–2016:

- QM's employees: 11, 11, 11, 11, 60. The mean is 20.8, so the MWA is 236/17 = 13.88, above the
  tolerance of 12 for the first time. Its 130 accidents exceed the bound of 117: a possible
  deterioration. Without the accident of 2016 that killed 49, the MWA is 11: acceptable.
- QN's employees: 20 every year, with 100 accidents: a possible deterioration.
- The passengers of both are acceptable. QM's passenger-km is confidential.
"""

from datetime import date, timedelta

from django.utils import timezone

from assessments.actions import drafts
from assessments.actions.answers import answer_request
from assessments.actions.cycles import open_cycle
from assessments.actions.given_values import enter_set
from assessments.actions.publishing import start_publishing
from assessments.actions.reference_sets import adopt_set
from assessments.actions.requests import accept_answer, close_requests, send_requests
from assessments.actions.runs import start_run
from assessments.progress import Progress
from datasets.actions.accidents import record_accident
from datasets.actions.loading import load_figures
from datasets.models import MemberState
from tests.builders import accident, nrv, yearly
from tests.jobs import work_off

YEARS = range(2010, 2018)
SECRET_PASSENGER_KM = 123_456_789_012


def soon():
    return timezone.localdate() + timedelta(days=21)


def figures():
    usual = {
        "employees_seriously_injured": 0,
        "passengers_killed": 5,
        "passengers_seriously_injured": 0,
        "train_km": 10**9,
        "passenger_train_km": 10**9,
    }
    return [
        *yearly(
            "QM",
            YEARS,
            employees_killed=[11, 11, 11, 11, 11, 11, 60, 25],
            accidents=[100, 100, 100, 100, 100, 100, 130, 100],
            passenger_km=SECRET_PASSENGER_KM,
            confidential=["passenger_km"],
            **usual,
        ),
        *yearly("QN", YEARS, employees_killed=20, accidents=100, passenger_km=10**11, **usual),
    ]


def values():
    limits = {"2": 10, "1.1": 10, "1.2": "0.1"}
    return [nrv(limit, each, state) for state in ("QM", "QN") for each, limit in limits.items()]


class Story:
    """Needs the `states` fixture. Each method does its step and the jobs that follow from it."""

    def __init__(self, officer, approver, year=2018):
        self.officer, self.approver = officer, approver
        load_figures(actor=officer, data=figures(), reason="The story's figures.")
        self.reference_set = enter_set(actor=officer, title="Second set", values=values())
        if not self.reference_set.is_adopted:
            adopt_set(
                actor=officer, reference_set=self.reference_set, legal_act="Act 1", first_year=2012
            )
        self.cycle = open_cycle(
            actor=officer,
            year=year,
            reference_set=self.reference_set,
            covered=MemberState.objects.filter(code__in=["QM", "QN"]),
        )

    def run(self):
        start_run(actor=self.officer, cycle=self.cycle)
        work_off()
        return self.cycle.runs.last()

    def result(self, state="QM", category="employees"):
        results = self.cycle.runs.last().assessment.results
        return next(
            each for each in results if (each.state.code, each.category) == (state, category)
        )

    def ask(self):
        """Returns the requests by state."""
        self.run()
        sent = send_requests(actor=self.officer, cycle=self.cycle, due_on=soon())
        return {request.state_id: request for request in sent}

    def accidents(self):
        """QM's worst of 2016, and of its base years."""
        facts = (accident(date(2016, 5, 4), 49), accident(2005, 3))
        return [record_accident(actor=self.officer, accident=each) for each in facts]

    def answer(self, request, actor=None):
        recent, base = self.accidents()
        return answer_request(
            actor=actor or self.officer,
            request=request,
            recent=recent,
            base=base,
            comment="By post.",
        )

    def accept(self, request):
        accept_answer(actor=self.officer, request=request)
        work_off()

    def settle(self):
        """Runs the cycle, and closes every request unanswered."""
        self.run()
        if Progress(self.cycle).to_ask:
            self.ask()
        if unanswered := Progress(self.cycle).open_requests:
            close_requests(
                actor=self.officer, cycle=self.cycle, requests=unanswered, reason="Silent."
            )
            work_off()

    def propose(self, reason=""):
        self.settle()
        return drafts.propose(actor=self.officer, cycle=self.cycle, reason=reason)

    def approve(self, reason=""):
        return drafts.approve(actor=self.approver, draft=self.propose(reason), acknowledged=True)

    def publish(self, reason=""):
        draft = self.approve(reason)
        job = start_publishing(actor=self.approver, draft=draft)
        work_off()
        job.refresh_from_db()
        assert not job.error
        return draft.publication

    def correct(self, state, year, **figures):
        load_figures(actor=self.officer, data=yearly(state, [year], **figures), reason="Corrected.")
