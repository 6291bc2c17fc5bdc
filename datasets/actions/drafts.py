"""The shared draft of a state's year. Nobody saves or submits over what they have not seen."""

from collections.abc import Iterable

from django.db import transaction

from accounts import audit
from accounts.models import User
from accounts.permissions import Refused, require_to_report
from datasets.actions.reporting import Comments, submit_figures
from datasets.figures import Datum, Source
from datasets.formatting import plain
from datasets.models import Draft, YearlyReport
from datasets.models.member_state import lock_states


class Outdated(Refused):
    """Someone else has saved or submitted since the page was opened."""


def stamp_of(state: str, year: int) -> str:
    """Changes with every save and every version. Take it before reading what a page shows."""
    draft = Draft.objects.filter(state=state, year=year).values_list("pk", "revision").first()
    versions = YearlyReport.objects.filter(state=state, year=year, source=Source.NSA).count()
    return "-".join(map(str, (versions, *(draft or ()))))


@transaction.atomic
def save_draft(*, actor: User, state: str, year: int, data: Iterable[Datum], stamp: str) -> Draft:
    draft = _locked(actor, state, year) or Draft(state_id=state, year=year)
    data = list(data)
    values = {datum.figure.value: plain(datum.value) for datum in data}
    confidential = sorted(datum.figure.value for datum in data if datum.confidential)
    if (draft.values, draft.confidential) == (values, confidential):
        return draft
    _require_seen(state, year, stamp)
    draft.values, draft.confidential, draft.saved_by = values, confidential, actor
    draft.revision += 1
    draft.save()
    audit.record(actor, "draft.saved", draft, "Saved the draft.", state=state)
    return draft


@transaction.atomic
def submit_draft(
    *, actor: User, state: str, year: int, stamp: str, reason: str = "", comments: Comments = ""
) -> YearlyReport:
    draft = _seen(actor, state, year, stamp)
    report = submit_figures(
        actor=actor, state=state, year=year, data=draft.data(), reason=reason, comments=comments
    )
    draft.delete()
    return report


@transaction.atomic
def discard_draft(*, actor: User, state: str, year: int, stamp: str) -> None:
    draft = _seen(actor, state, year, stamp)
    audit.record(actor, "draft.discarded", draft, "Discarded the draft.", state=state)
    draft.delete()


def _locked(actor: User, state: str, year: int) -> Draft | None:
    require_to_report(actor, state)
    lock_states([state])
    return Draft.objects.filter(state=state, year=year).first()


def _seen(actor: User, state: str, year: int, stamp: str) -> Draft:
    if not (draft := _locked(actor, state, year)):
        raise Refused("The draft has been submitted or discarded already.")
    _require_seen(state, year, stamp)
    return draft


def _require_seen(state: str, year: int, stamp: str) -> None:
    if stamp != stamp_of(state, year):
        raise Outdated("Someone changed these figures after you opened this page.")
