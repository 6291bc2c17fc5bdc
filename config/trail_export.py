"""The audit trail as CSV. It is here because `accounts` cannot import the CSV writer."""

from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.utils import timezone
from django.views.decorators.http import require_safe

from accounts.access import UserRequest, for_roles
from accounts.roles import AGENCY
from accounts.views.trail import TrailFilter, kind_of
from datasets.downloads import download
from datasets.exports import to_csv

HEADER = ["time", "who", "address", "state", "kind", "record", "record_id", "action", "summary"]


@require_safe
@for_roles(*AGENCY)
def export(request: UserRequest) -> HttpResponse:
    form = TrailFilter(request.GET)
    if not form.is_valid():
        raise BadRequest("The filter is not valid.")
    rows = (
        [
            timezone.localtime(event.at).isoformat(timespec="seconds"),
            str(event.actor),
            event.actor.email,
            event.state,
            kind_of(event.subject_type),
            event.subject,
            event.subject_id,
            event.action,
            event.summary,
        ]
        for event in form.events().iterator()
    )
    byte_order_mark = "\ufeff"  # Without it, Excel misreads names with accents.
    return download(f"audit-{timezone.localdate()}.csv", byte_order_mark + to_csv(HEADER, rows))
