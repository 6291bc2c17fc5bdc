"""What has happened by the time a visitor arrives: three published years, and one under way."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal

import time_machine
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from accounts.models import Mail
from accounts.roles import Role
from assessments.actions.consultation import comment, share_draft
from assessments.actions.cycles import write_commentary
from assessments.actions.follow_ups import ask_for_opinion, file_follow_up, give_opinion, mark_read
from assessments.actions.foresight import start_outlook, start_scenario, start_strength
from assessments.demo.agency import TIME_TO_ANSWER, Agency
from assessments.demo.cast import OWN_STATE, account
from assessments.demo.simulation import simulate
from assessments.models import Cycle, FollowUp
from assessments.models.cycle import year_now_due
from datasets.actions.loading import load_figures
from datasets.actions.reporting import submit_figures
from datasets.figures import GROUPS, Datum, Figure

PUBLISHED_YEARS = 3


@transaction.atomic
def seed(report: Callable[[str], None] = lambda step: None) -> None:
    """All or nothing, so that an interrupted start leaves no half of a story."""
    year, today = year_now_due(), timezone.localdate()
    simulation = simulate(year)
    for role in Role:
        account(role)
    with _on(date(simulation.reference_year, 2, 1)):
        agency = Agency(simulation)
        agency.load(simulation.reference_year - 2)
        agency.adopt_reference_set()
    for past in range(year - PUBLISHED_YEARS, year):
        report(f"Publishing the simulated assessment of {past}")
        _publish(agency, past)
        _follow_up(agency, past, is_last=past == year - 1)
    with _on(today - timedelta(days=9)):
        agency.load(year - 2)
        _propose_a_correction(agency, year - 1)
        cycle = agency.open(year)
    with _on(today - timedelta(days=2)):
        _leave_work(agency, cycle)
    Mail.objects.update(sent_at=F("created_at"))


def _on(day: date) -> AbstractContextManager[object]:
    """The actions date what they store, so the story is played on its own days."""
    return time_machine.travel(datetime.combine(day, time(9, 30), UTC))


def _publish(agency: Agency, year: int) -> None:
    with _on(date(year, 1, 15)):
        agency.load(year - 2)
        cycle = agency.open(year)
    with _on(date(year, 2, 3)):
        requests = list(cycle.requests.all())
        for request in requests:
            agency.answer(request)
        agency.accept(requests)
    with _on(date(year, 3, 5)):
        words = "All figures in this report are simulated, and the states are fictional."
        write_commentary(actor=agency.officer, cycle=cycle, commentary=words, with_strength=False)
        draft = agency.propose(cycle)
    with _on(date(year, 3, 10)):
        agency.publish(draft)


def _follow_up(agency: Agency, year: int, is_last: bool) -> None:
    """Earlier years are settled. In the last, each role has something left to do."""
    commission = account(Role.COMMISSION)
    owed = FollowUp.objects.filter(cycle__year=year)
    with _on(date(year, 3, 20)):
        for index, each in enumerate(owed.exclude(state=OWN_STATE) if is_last else owed):
            file_follow_up(
                actor=account(Role.NSA, each.state_id),
                follow_up=each,
                causes="Simulated: traffic grew faster than the protection of the line.",
                plan="Simulated: the worst sites are to be protected within two years."
                if each.needs_plan
                else "",
            )
            if index == (1 if is_last else 0):
                question = "Simulated: do the causes named explain the whole rise?"
                ask_for_opinion(actor=commission, follow_up=each, text=question)
                if not is_last:
                    opinion = "Simulated: they explain most of it."
                    give_opinion(actor=agency.officer, follow_up=each, text=opinion)
            if not is_last:
                mark_read(actor=commission, follow_up=each)


def _propose_a_correction(agency: Agency, year: int) -> None:
    """A figure that was missing at publication has come in."""
    datum = _missing_figure(agency, year - 3)
    load_figures(actor=agency.officer, data=[datum], reason="The NSA has supplied the figure.")
    cycle = Cycle.objects.get(year=year)
    agency.run(cycle)
    agency.propose(cycle, "An NSA has supplied a figure that was missing.")


def _leave_work(agency: Agency, cycle: Cycle) -> None:
    due_on = timezone.localdate() + TIME_TO_ANSWER
    sharing = share_draft(actor=agency.officer, cycle=cycle, due_on=due_on)
    for own in cycle.requests.filter(state=OWN_STATE):
        agency.worst(own)
    for other in cycle.requests.exclude(state=OWN_STATE)[:1]:
        agency.answer(other)
        text = "Simulated: please mention in the report that we have begun to fence the line."
        comment(actor=account(Role.NSA, other.state_id), cycle=cycle, state=other.state, text=text)
    datum = _missing_figure(agency, cycle.year - 2)
    rest = [d for d in agency.simulation.data if (d.state, d.year) == (datum.state, datum.year)]
    submit_figures(
        actor=account(Role.NSA, datum.state),
        state=datum.state,
        year=datum.year,
        data=[*rest, datum],
        reason="Adds a figure that was missing.",
        comments="Simulated: checked against our register.",
    )
    start_strength(actor=agency.officer, run=sharing.run)
    start_outlook(actor=agency.officer, year=cycle.year + 1)
    start_scenario(actor=agency.officer, tolerance=Decimal("0.1"))


def _missing_figure(agency: Agency, year: int) -> Datum:
    """The injured of the one group that a state left out that year, from the reported total."""
    data = {(d.state, d.figure): d for d in agency.simulation.data if d.year == year}
    parts = [group.seriously_injured for group in GROUPS]
    state, figure = next(
        (state.code, part)
        for state in agency.simulation.states
        for part in parts
        if (state.code, part) not in data
    )
    total = data[state, Figure.TOTAL_INJURED]
    others = sum((data[state, part].value for part in parts if part is not figure), Decimal())
    return replace(total, figure=figure, value=total.value - others)
