"""From stored runs to what reports and downloads are made of."""

from dataclasses import replace

from django.conf import settings
from django.utils import timezone

from assessments import changes
from assessments.alterations import later_effects
from assessments.cautions import cautions
from assessments.models import Draft, Publication, Run
from assessments.reports.edition import Changes, Edition, Version
from assessments.verification import RunFile
from datasets.states import is_fictional


def edition_of(run: Run) -> Edition:
    """The bare run, with nothing withheld and nothing said about it."""
    return Edition(
        inputs=run.inputs,
        assessment=run.assessment,
        sha256=run.sha256,
        method_version=run.method_version,
        dated=timezone.localdate(),
        organisation=settings.ORGANISATION,
        reference_title=run.reference_set.citation,
        simulated=any(is_fictional(result.state.code) for result in run.assessment.results),
    )


def report_edition(run: Run, draft: Draft | None = None, *, final: bool = False) -> Edition:
    """The report as it would be published. Until it is proposed, its words are the cycle's."""
    words = draft or run.cycle
    published = run.cycle.publications.order_by("version")
    earlier = list(published.filter(version__lt=draft.version) if draft else published)
    edition, number = edition_of(run), len(earlier) + 1
    history = [Version(p.version, timezone.localdate(p.published_at), p.reason) for p in earlier]
    history.append(Version(number, edition.dated if final else None, draft.reason if draft else ""))
    return replace(
        edition,
        draft=not final,
        version=number,
        drafted_by=str(draft.proposed_by if draft else run.started_by),
        approved_by=str(draft.approved_by or "") if draft else "",
        history=tuple(history),
        commentary=words.commentary,
        cautions=cautions(run.inputs),
        changes=changes_since(earlier[-1], run) if earlier else None,
    ).for_the_public()


def changes_since(publication: Publication, run: Run) -> Changes:
    old = publication.run
    method = f"The method’s version: from {old.method_version} to {run.method_version}."
    return Changes(
        inputs=(
            *([method] if old.method_version != run.method_version else []),
            *changes.input_changes(old.inputs, run.inputs),
        ),
        values=tuple(changes.value_changes(old.assessment, run.assessment)),
        verdicts=tuple(changes.verdict_changes(old.assessment, run.assessment)),
        later_years=tuple(later_effects(run)),
    )


def file_of(run: Run) -> RunFile:
    """Straight from the database, past every cache."""
    inputs, results = Run.objects.values_list("input_document", "result_document").get(pk=run.pk)
    return RunFile(
        title=str(run),
        method_version=run.method_version,
        input_sha256=run.sha256,
        inputs=inputs,
        assessment=results,
    )
