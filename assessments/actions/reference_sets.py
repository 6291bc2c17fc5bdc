"""Making a reference set, and taking it from draft to adopted (Article 4)."""

from collections.abc import Iterable

from django.db import transaction

from accounts import audit
from accounts.models import User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from assessments.method.documents import to_document
from assessments.models import ReferenceSet
from datasets.figures import ReferenceValue
from datasets.states import UNION


@transaction.atomic
def enter_set(*, actor: User, title: str, values: Iterable[ReferenceValue]) -> ReferenceSet:
    """A set as given. Entering the same one again returns the first."""
    require(actor, Role.OFFICER)
    title = require_text(title, "the set a name")
    values = sorted(values, key=lambda value: (value.state, value.indicator))
    if not any(value.state != UNION and value.per_billion is not None for value in values):
        raise Refused("A set needs at least one national reference value.")
    for known in ReferenceSet.objects.filter(title=title, year=None):
        if known.values() == values:
            return known
    entered = ReferenceSet.objects.create(
        title=title, printed=to_document(values), created_by=actor
    )
    audit.record(actor, "reference_set.entered", entered, "Entered the values as given.")
    return entered


@transaction.atomic
def adopt_set(
    *, actor: User, reference_set: ReferenceSet, legal_act: str, first_year: int
) -> ReferenceSet:
    """Records the Commission's decision, which freezes the set."""
    require(actor, Role.OFFICER)
    legal_act = require_text(legal_act, "the legal act")
    reference_set.become(ReferenceSet.Status.ADOPTED, legal_act=legal_act, first_year=first_year)
    summary = f"Recorded as adopted by {legal_act}, from the assessment of {first_year}."
    audit.record(actor, "reference_set.adopted", reference_set, summary)
    return reference_set
