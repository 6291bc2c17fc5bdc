"""Recording how step 2 ended in the years before railcst (3.2.4)."""

from collections.abc import Mapping

from django.db import transaction

from accounts import audit
from accounts.models import User
from accounts.permissions import Refused, require, require_text
from accounts.roles import Role
from assessments.gathering import Case, published_outcomes, recorded_outcomes
from assessments.method.periods import earlier_assessments
from assessments.method.verdicts import Outcome
from assessments.models import Cycle, EarlierRecord


@transaction.atomic
def record_earlier(
    *, actor: User, cycle: Cycle, outcomes: Mapping[Case, Outcome], source: str
) -> list[EarlierRecord]:
    """Returns the records that are new. An unknown outcome takes a record back."""
    require(actor, Role.OFFICER)
    source = require_text(source, "the source of these outcomes")
    cycle.lock()
    published = published_outcomes(cycle.year)
    recorded = {case: each.outcome for case, each in recorded_outcomes(cycle.year).items()}
    records = []
    for case, outcome in outcomes.items():
        year, state, category = case
        if year not in earlier_assessments(cycle.year):
            raise Refused(f"Step 3 of {cycle.year} does not look at {year}.")
        if case in published:
            raise Refused(f"The outcome of {year} is published. Correct that assessment instead.")
        if outcome is recorded.get(case, Outcome.UNKNOWN):
            continue
        record = EarlierRecord.objects.create(
            year=year,
            state_id=state,
            category=category,
            outcome=outcome,
            source=source,
            recorded_by=actor,
        )
        what = "took the record back" if outcome is Outcome.UNKNOWN else f"step 2 {outcome}"
        audit.record(actor, "earlier.recorded", cycle, f"{record}: {what}. {source}", state=state)
        records.append(record)
    return records
