"""Stored foresight, for reports, pages and the API."""

from functools import lru_cache

from django.db.models import QuerySet

from accounts.models import User
from accounts.permissions import Refused
from assessments.actions.foresight import store_strength
from assessments.foresight.cases import Progress, Unworkable
from assessments.foresight.results import Strengths
from assessments.foresight.wording.strength import strength_annex
from assessments.method.documents import from_document
from assessments.models import Run, StoredOutlook, StoredStrength
from assessments.reports.edition import Annex


def outlooks_open_to(user: User) -> QuerySet[StoredOutlook]:
    """Each holds every state: show an NSA only its own."""
    outlooks = StoredOutlook.objects.all()
    return outlooks if user.is_agency else outlooks.filter(on_a_draft=False)


def outlook_for(year: int, user: User) -> StoredOutlook | None:
    return outlooks_open_to(user).filter(year=year).last()


def strengths_of(run: Run) -> Strengths | None:
    """With nothing withheld. One query at most, and none once this process has seen them."""
    try:
        return _strengths(run.pk, run.read_at)
    except StoredStrength.DoesNotExist:
        return None


def strength_annex_of(run: Run, progress: Progress | None = None, *, actor: User) -> Annex:
    """With confidential values withheld. A run that has no simulation yet gets it now."""
    return strength_annex(simulated(run, progress, actor=actor))


def simulated(run: Run, progress: Progress | None, *, actor: User) -> Strengths:
    """For tasks: it takes seconds where the run has not been simulated."""
    from assessments.foresight.strength import strength

    if not StoredStrength.objects.filter(run=run).exists():
        try:
            store_strength(actor=actor, run=run, strengths=strength(run.inputs, progress=progress))
        except Unworkable as error:
            raise Refused(str(error)) from error
    return _strengths(run.pk, run.read_at)


@lru_cache(maxsize=16)
def _strengths(run: int, read_at: object) -> Strengths:
    """The key outlasts a restore. An absence raises, and so is not remembered."""
    document = StoredStrength.objects.values_list("document", flat=True).get(run=run)
    return from_document(document, Strengths)
