"""The simulations and the comparison of scenarios."""

from decimal import Decimal

from accounts.jobs.work import Work, job_task
from accounts.permissions import Refused
from assessments import advice
from assessments.actions.foresight import store_outlook, store_scenario
from assessments.baselines import baselines
from assessments.basis import NO_SET, basis_of, fingerprint, outlook_fingerprint
from assessments.foresight.cases import Unworkable
from assessments.foresight.scenarios import compare
from assessments.foresight.wording.scenarios import scenario_title
from assessments.gathering import snapshot
from assessments.models import ReferenceSet, Run


@job_task
def make_outlook(work: Work, year: int) -> None:
    from assessments.foresight.outlook import outlook

    with snapshot():
        if not ((basis := basis_of(year)) and basis.is_open_to(work.actor)):
            raise Refused(NO_SET)
        inputs = basis.inputs()
    made_of, latest = outlook_fingerprint(basis, inputs), advice.outlook_for(year, work.actor)
    if latest and latest.fingerprint == made_of:
        work.result_url = latest.get_absolute_url()
        return
    try:
        found = outlook(inputs, progress=work.progress)
    except Unworkable as error:
        # The message names a state, and its figures are none of another NSA's business.
        general = "A figure or a limit is too large to simulate. Ask the Agency to look into it."
        raise Refused(str(error) if work.actor.is_agency else general) from error
    with work.completing():
        stored = store_outlook(actor=work.actor, basis=basis, fingerprint=made_of, outlook=found)
        work.result_url = stored.get_absolute_url()


@job_task
def make_strength(work: Work, run_id: int, then: str = "") -> None:
    """A run has one simulation at most, so an attempt that was given up can do no harm."""
    run = Run.objects.get(pk=run_id)
    advice.simulated(run, work.progress, actor=work.actor)
    work.result_url = then or run.get_absolute_url()


@job_task
def make_scenario(
    work: Work, set_id: int | None, confidence: str | None, tolerance: str | None
) -> None:
    level, margin = (None if each is None else Decimal(each) for each in (confidence, tolerance))
    with snapshot():
        other = ReferenceSet.objects.filter(pk=set_id or 0).first()
        if set_id and not other:
            raise Refused("That reference set no longer exists.")
        yearly = dict(baselines(other))
    values = other.values() if other else None
    scenario = compare(
        yearly.values(),
        reference=values,
        confidence=level,
        tolerance=margin,
        progress=work.progress,
    )
    title = scenario_title(scenario, other.citation if other else "")
    made_of = fingerprint(title, values, list(yearly.items()))
    with work.completing():
        stored = store_scenario(
            actor=work.actor,
            title=title,
            fingerprint=made_of,
            baselines=list(yearly),
            scenario=scenario,
        )
        work.result_url = stored.get_absolute_url()
