"""Calculating a reference set from the accepted figures."""

from datetime import datetime

from django.utils import timezone

from accounts.jobs.work import Work, job_task
from accounts.permissions import Refused
from assessments.actions.calculations import store_calculation, store_recalculation
from assessments.gathering import snapshot
from assessments.method.periods import base_years
from assessments.method.reference import Calculation, calculate
from assessments.models import ReferenceSet
from datasets.figures import Datum
from datasets.models import YearlyReport
from datasets.models.member_state import known_states


@job_task
def calculate_set(work: Work, year: int, name: str) -> None:
    calculation, data, read_at = _calculate(work, year)
    with work.completing():
        calculated = store_calculation(
            actor=work.actor, title=name, calculation=calculation, data=data, read_at=read_at
        )
        work.result_url = calculated.get_absolute_url()


@job_task
def recalculate_set(work: Work, set_id: int) -> None:
    draft = ReferenceSet.objects.filter(pk=set_id).first()
    if draft is None or draft.year is None:
        raise Refused("This draft has been discarded.")
    calculation, data, read_at = _calculate(work, draft.year)
    with work.completing():
        store_recalculation(
            actor=work.actor,
            reference_set=draft,
            calculation=calculation,
            data=data,
            read_at=read_at,
        )
        work.result_url = draft.get_absolute_url()


def _calculate(work: Work, year: int) -> tuple[Calculation, list[Datum], datetime]:
    """All years are read, so that a state with none of the base years can get an estimate."""
    with snapshot():
        read_at, states = timezone.now(), known_states()
        data = YearlyReport.objects.accepted().data()
    work.progress(0.3)
    calculation = calculate(data, states, year)
    work.progress(0.8)
    return calculation, [datum for datum in data if datum.year in base_years(year)], read_at
