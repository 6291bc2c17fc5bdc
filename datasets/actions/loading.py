"""An officer's bulk load: checked figures become accepted versions at once."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import asdict

from django.db import transaction
from django.db.models import Max

from accounts import audit
from accounts.models import User
from accounts.permissions import require
from accounts.roles import Role
from datasets.figures import Datum, Source
from datasets.models import MemberState, ReportedFigure, YearlyReport
from datasets.states import State


@transaction.atomic
def add_states(*, actor: User, states: Iterable[State]) -> None:
    """Adds those that are not known yet."""
    require(actor, Role.OFFICER)
    for state in states:
        fields = asdict(state)
        stored, new = MemberState.objects.get_or_create(code=fields.pop("code"), defaults=fields)
        if new:
            audit.record(actor, "state.added", stored, "Added the state.", state=state.code)


@transaction.atomic
def load_figures(*, actor: User, data: Iterable[Datum], reason: str) -> list[YearlyReport]:
    """Returns the new versions. Figures that the data leaves out are carried over."""
    require(actor, Role.OFFICER)
    groups: dict[tuple[str, int, Source], list[Datum]] = defaultdict(list)
    for datum in data:
        groups[datum.state, datum.year, datum.source].append(datum)
    reports = (_load(actor, *key, group, reason) for key, group in groups.items())
    return [report for report in reports if report]


def _load(
    actor: User, state: str, year: int, source: Source, data: list[Datum], reason: str
) -> YearlyReport | None:
    versions = YearlyReport.objects.filter(state=state, year=year, source=source)
    before = {datum.figure: datum for datum in versions.accepted().data()}
    after = before | {datum.figure: datum for datum in data}
    if after == before:
        return None
    versions.accepted().update(status=YearlyReport.Status.SUPERSEDED)
    report = YearlyReport.objects.create(
        state_id=state,
        year=year,
        source=source,
        version=(versions.aggregate(last=Max("version"))["last"] or 0) + 1,
        status=YearlyReport.Status.ACCEPTED,
        reason=reason if before else "",
        submitted_by=actor,
    )
    ReportedFigure.objects.bulk_create(
        ReportedFigure(
            report=report,
            figure=d.figure,
            value=d.value,
            flags=d.flags,
            confidential=d.confidential,
        )
        for d in after.values()
    )
    audit.record(actor, "report.loaded", report, f"Loaded and accepted. {reason}", state=state)
    return report
