"""Putting single accidents on record."""

from django.db import transaction

from accounts import audit
from accounts.models import User
from accounts.permissions import require_to_report
from datasets.figures import Accident
from datasets.models import WorstAccident


@transaction.atomic
def record_accident(*, actor: User, accident: Accident) -> WorstAccident:
    """Returns the record that is there already, if the accident is."""
    require_to_report(actor, accident.state)
    facts = {
        "state_id": accident.state,
        "year": accident.year,
        "day": accident.day,
        "place": accident.place,
        "type": accident.type or "",
        "casualties": {
            str(category): [casualties.killed, casualties.seriously_injured]
            for category, casualties in sorted(accident.casualties.items())
        },
    }
    if known := WorstAccident.objects.filter(**facts, replaced_by=None).first():
        return known
    record = WorstAccident.objects.create(
        **facts, description=accident.description, recorded_by=actor
    )
    audit.record(actor, "accident.recorded", record, "Recorded the accident.", state=accident.state)
    return record
