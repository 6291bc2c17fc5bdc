"""The demo's people at work. Every step is one of the product's own actions."""

from datetime import timedelta

from celery import current_app
from django.utils import timezone

from accounts.models import Job
from accounts.roles import Role
from assessments.actions import drafts
from assessments.actions.answers import answer_request
from assessments.actions.cycles import open_cycle
from assessments.actions.estimates import set_estimates
from assessments.actions.publishing import start_publishing
from assessments.actions.reference_sets import adopt_set, propose_set, start_calculation
from assessments.actions.requests import accept_answer, send_requests
from assessments.actions.runs import start_run
from assessments.candidates import candidates
from assessments.demo.cast import account
from assessments.demo.simulation import Simulation
from assessments.method.exclusion import single
from assessments.models import AccidentRequest, Cycle, Draft, ReferenceSet
from assessments.progress import Progress
from datasets.actions.accidents import record_accident
from datasets.actions.loading import add_states, load_figures
from datasets.figures import Category
from datasets.models import MemberState, WorstAccident

TIME_TO_ANSWER = timedelta(days=21)


class Agency:
    def __init__(self, simulation: Simulation) -> None:
        self.simulation = simulation
        self.officer, self.approver = account(Role.OFFICER), account(Role.APPROVER)
        self.loaded_to = 0
        add_states(actor=self.officer, states=simulation.states)

    def load(self, last_year: int) -> None:
        data = [each for each in self.simulation.data if self.loaded_to < each.year <= last_year]
        load_figures(actor=self.officer, data=data, reason="Simulated figures.")
        self.loaded_to = last_year

    def adopt_reference_set(self) -> None:
        year = self.simulation.reference_year
        finish(start_calculation(actor=self.officer, year=year, title=f"Simulated set of {year}"))
        self.reference_set = ReferenceSet.objects.get()
        set_estimates(
            actor=self.officer,
            reference_set=self.reference_set,
            estimates=self.simulation.estimates,
            reason="The European average, or the state’s own mean where that is higher.",
            consultation="Simulated: the NSA agreed by letter.",
        )
        propose_set(actor=self.officer, reference_set=self.reference_set)
        adopt_set(
            actor=self.officer,
            reference_set=self.reference_set,
            legal_act=f"Fictional Decision {year}/1",
            first_year=year + 1,
        )

    def open(self, year: int) -> Cycle:
        """Up to the step 2 requests."""
        cycle = open_cycle(
            actor=self.officer,
            year=year,
            reference_set=self.reference_set,
            covered=MemberState.objects.all(),
        )
        self.run(cycle)
        if Progress.locked(cycle).to_ask:
            due_on = timezone.localdate() + TIME_TO_ANSWER
            send_requests(actor=self.officer, cycle=cycle, due_on=due_on)
        return cycle

    def run(self, cycle: Cycle) -> None:
        finish(start_run(actor=self.officer, cycle=cycle))

    def worst(self, request: AccidentRequest) -> list[WorstAccident | None]:
        """Puts the two accidents that the request asks for on record."""
        nsa, category = account(Role.NSA, request.state_id), Category(request.category)
        found = []
        for years in (request.eligible_years, request.base_years):
            own = [
                (counted.casualties.fwsi, str(each.day), index)
                for index, each in enumerate(self.simulation.accidents)
                if each.state == request.state_id and each.year in years
                if (counted := single(each, category))
            ]
            if own:
                record_accident(actor=nsa, accident=self.simulation.accidents[max(own)[-1]])
            found.append(next((each.record for each in candidates(request, years)), None))
        return found

    def answer(self, request: AccidentRequest) -> None:
        recent, base = self.worst(request)
        nsa = account(Role.NSA, request.state_id)
        answer_request(actor=nsa, request=request, recent=recent, base=base)

    def accept(self, requests: list[AccidentRequest]) -> None:
        """One run serves for all."""
        jobs = [accept_answer(actor=self.officer, request=request) for request in requests]
        for job in jobs[:-1]:
            job.delete()
        for job in jobs[-1:]:
            finish(job)

    def propose(self, cycle: Cycle, reason: str = "") -> Draft:
        return drafts.propose(actor=self.officer, cycle=cycle, reason=reason)

    def publish(self, draft: Draft) -> None:
        """Nobody needs the draft's own files, which would double the wait for the demo."""
        Job.objects.filter(status=Job.Status.QUEUED, arguments__draft_id=draft.pk).delete()
        drafts.approve(actor=self.approver, draft=draft, acknowledged=True)
        finish(start_publishing(actor=self.approver, draft=draft))


def finish(job: Job) -> None:
    """This one job, here and now. Those that nothing waits for are left to the server."""
    current_app.tasks[job.task].apply((job.pk,), throw=True)
    job.refresh_from_db()
    if job.status != Job.Status.DONE:
        raise RuntimeError(f"{job}: {job.error}")
