"""An NSA submits its figures, or an officer does on its behalf."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from django.db import transaction

from accounts import mail
from accounts.models import User
from accounts.permissions import Refused, require_text, require_to_report
from datasets import formatting
from datasets.actions.accidents import store_accident
from datasets.actions.versions import Answer, record_each, store_versions
from datasets.changes import Mode
from datasets.figures import Datum
from datasets.models import Upload, WorstAccident, YearlyReport
from datasets.models.member_state import lock_states
from datasets.models.yearly_report import ReportStatus
from datasets.readers import Reading, combine
from datasets.review import Rejected, Review, review

Comments = Mapping[str, str] | str
"""A comment under the key of each of `Review.warnings`, or one comment for them all."""


@dataclass(frozen=True, slots=True)
class Receipt:
    review: Review
    reports: list[YearlyReport]
    """The new versions. Those that stood already are the bases of `review.unchanged`."""
    accidents: list[WorstAccident]


def submit_figures(
    *,
    actor: User,
    state: str,
    year: int,
    data: Iterable[Datum],
    reason: str = "",
    comments: Comments = "",
    original: Upload | None = None,
) -> YearlyReport:
    """`data` is the whole new version. Returns the version that stands, if it says the same."""
    require_to_report(actor, state)
    reading = combine([Reading(data=list(data))])
    if any(datum.year != year for datum in reading.data):
        raise Refused(f"A report for {year} can hold only that year’s figures.")
    receipt = submit_reading(
        actor=actor,
        state=state,
        reading=reading,
        reason=reason,
        comments=comments,
        original=original,
        mode=Mode.REPLACE,
    )
    standing = [change.base.report for change in receipt.review.unchanged if change.base]
    return (receipt.reports or standing)[0]


@transaction.atomic
def submit_reading(
    *,
    actor: User,
    state: str,
    reading: Reading,
    reason: str = "",
    comments: Comments = "",
    original: Upload | None = None,
    mode: Mode = Mode.AMEND,
) -> Receipt:
    """Any years and accidents of one state, all or none. `review` is its dry run."""
    require_to_report(actor, state)
    states = lock_states([state])
    found = review(reading, mode, state)
    found.require_no_errors()
    answers = _answers(found, comments) if found.changes else []
    if found.is_correction:
        reason = require_text(reason, "the reason for the correction")
    origin = {"submitted_by": actor, "original": original}
    reports = store_versions(
        found.changes, states, ReportStatus.SUBMITTED, reason, answers, **origin
    )
    if reports:
        _acknowledge(actor, reports)
    return Receipt(found, reports, [store_accident(actor, each) for each in reading.accidents])


def _answers(found: Review, comments: Comments) -> list[Answer]:
    answers = [
        (warning, (comments if isinstance(comments, str) else comments.get(key, "")).strip())
        for key, warning in found.warnings.items()
    ]
    if unanswered := [warning for warning, comment in answers if not comment]:
        raise Rejected(unanswered, "Answer each warning with a comment.")
    return answers


def _acknowledge(actor: User, reports: list[YearlyReport]) -> None:
    behalf = "" if actor.is_nsa else " on the NSA’s behalf"
    record_each(actor, "report.submitted", reports, f"Submitted the figures{behalf}.")
    state = reports[0].state
    years = formatting.years(report.year for report in reports)
    recipients = {*User.objects.reporting_for(state.code), *([actor] if actor.is_active else [])}
    context = {"state": state, "years": years, "reports": reports, "actor": actor}
    mail.send(recipients, "figures_received", context)
