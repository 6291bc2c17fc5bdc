"""Running a cycle, and making its reports."""

from dataclasses import replace
from multiprocessing.pool import ThreadPool

from django.urls import reverse
from django.utils import timezone

from accounts.jobs.work import Work, job_task
from assessments.actions.publishing import store_publication
from assessments.actions.report_files import store_draft_files
from assessments.actions.runs import store_run
from assessments.advice import strength_annex_of
from assessments.editions import report_edition
from assessments.gathering import gather, snapshot
from assessments.method.assessment import assess
from assessments.models import Cycle, Draft, Run
from assessments.reports.edition import Edition
from assessments.reports.formats import render


@job_task
def run_cycle(work: Work, year: int, then: str = "") -> None:
    with snapshot():
        read_at, cycle = timezone.now(), Cycle.objects.get(year=year)
        reference_set, inputs = cycle.reference_set, gather(cycle)
    work.progress(0.3)
    assessment = assess(inputs)
    with work.completing():
        run = store_run(
            actor=work.actor,
            cycle=cycle,
            reference_set=reference_set,
            inputs=inputs,
            assessment=assessment,
            read_at=read_at,
        )
        work.result_url = then or run.get_absolute_url()


@job_task
def make_draft_files(work: Work, run_id: int, draft_id: int | None) -> None:
    run, draft = Run.objects.get(pk=run_id), Draft.objects.filter(pk=draft_id or 0).first()
    contents = _render(work, _edition(work, run, draft))
    with work.completing():
        store_draft_files(actor=work.actor, run=run, draft=draft, contents=contents)
        report = reverse("cycle-report", args=[run.cycle.year])
        work.result_url = draft.get_absolute_url() if draft else report


@job_task
def publish(work: Work, draft_id: int) -> None:
    draft = Draft.objects.get(pk=draft_id)
    edition = _edition(work, draft.run, draft, final=True)
    contents = _render(work, edition)
    with work.completing():
        version = store_publication(
            actor=work.actor, draft=draft, edition=edition, contents=contents
        )
        work.result_url = version.get_absolute_url()


def _edition(work: Work, run: Run, draft: Draft | None, final: bool = False) -> Edition:
    edition = report_edition(run, draft, final=final)
    if not (draft or run.cycle).with_strength:
        return edition
    annex = strength_annex_of(run, lambda share: work.progress(share / 4), actor=work.actor)
    return replace(edition, annexes=(annex,))


def _render(work: Work, edition: Edition) -> dict[str, bytes]:
    """Typst lays out the PDF on a second core, while Python writes the other files."""
    with ThreadPool(1) as beside:  # A daemon, like the job's own thread, so it delays no exit.
        pdf = beside.apply_async(render, (edition, "pdf"))
        work.progress(0.25)
        docx = render(edition, "docx")
        work.progress(0.7)
        xlsx = render(edition, "xlsx")
        return {"pdf": pdf.get(), "docx": docx, "xlsx": xlsx}
