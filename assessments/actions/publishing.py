"""Publishing an approved draft. The version appears whole, with its files, or not at all."""

from collections.abc import Mapping

from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from accounts import mail
from accounts.jobs.queue import enqueue
from accounts.models import Job, User
from accounts.permissions import Refused, require
from accounts.roles import Role
from assessments.actions.drafts import record, require_no_obstacles
from assessments.actions.follow_ups import follow_publication
from assessments.actions.foresight import start_strength
from assessments.actions.report_files import store_files
from assessments.alterations import later_years_altered
from assessments.method.documents import to_document
from assessments.models import Draft, Publication
from assessments.models.draft import DraftStatus
from assessments.progress import Progress
from assessments.reports.edition import Edition

PUBLISHERS = (Role.APPROVER, Role.OFFICER)


@transaction.atomic
def start_publishing(*, actor: User, draft: Draft) -> Job:
    require(actor, *PUBLISHERS)
    progress = Progress.locked(draft.cycle)
    draft.lock()
    if not draft.can_become(DraftStatus.PUBLISHED):
        status = draft.get_status_display().lower()
        raise Refused(f"Only an approved draft can be published, and this one is {status}.")
    require_no_obstacles(progress, draft)
    title = f"Publishing version {draft.version} of the {draft.cycle.year} assessment"
    return enqueue("assessments.tasks.cycles.publish", actor=actor, title=title, draft_id=draft.pk)


@transaction.atomic
def store_publication(
    *, actor: User, draft: Draft, edition: Edition, contents: Mapping[str, bytes]
) -> Publication:
    """Of two people who publish at once, the second gets the first one's version."""
    require(actor, *PUBLISHERS)
    progress = Progress.locked(draft.cycle)
    if published := Publication.objects.filter(draft=draft).first():
        return published
    draft.become(DraftStatus.PUBLISHED)
    require_no_obstacles(progress, draft)
    publication = Publication.objects.create(
        cycle=draft.cycle,
        version=draft.version,
        draft=draft,
        run=draft.run,
        reference_title=edition.reference_title,
        reason=draft.reason,
        commentary=draft.commentary,
        change_document=to_document(edition.changes),
        altered_years=list(later_years_altered(draft.run)),
        drafted_by=edition.drafted_by,
        approved_by=edition.approved_by,
        published_at=timezone.now(),
    )
    stem = f"assessment-{draft.cycle.year}-version-{draft.version}"
    store_files(contents, stem, run=draft.run, publication=publication)
    record(actor, draft, "published", f"Published version {draft.version}.")
    follow_publication(actor=actor, publication=publication)
    start_strength(actor=actor, run=draft.run)  # So that every published verdict shows it.
    concerned = Q(role__in=[Role.COMMISSION, *PUBLISHERS]) | Q(
        state__in=list(draft.run.mark_document)
    )
    readers = User.objects.filter(concerned, is_active=True)
    mail.send(readers, "published", {"publication": publication})
    return publication
