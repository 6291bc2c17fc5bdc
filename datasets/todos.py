"""What the reporting of figures asks of a user now."""

from collections.abc import Iterator
from datetime import date

from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone

from accounts.models import User
from accounts.todo import Todo
from datasets.board import FIRST_YEAR, Cell, Standing, board, last_year_overdue, year_due
from datasets.disagreements import disagreements
from datasets.formatting import counted, some_of
from datasets.models import MemberState, Upload, YearlyReport
from datasets.models.yearly_report import reporting_deadline


def todos(user: User) -> list[Todo]:
    today = timezone.localdate()
    if user.is_nsa:
        return [*_for_nsa(user, today), *_uploads(Upload.objects.seen_by(user))]
    if user.is_officer:
        own = Upload.objects.filter(sent_by=user)
        return [*_waiting(), *_late(today), *_disagreements(today), *_uploads(own)]
    return []


def _for_nsa(user: User, today: date) -> Iterator[Todo]:
    states = MemberState.objects.filter(code=user.state)
    for row in board(states, range(FIRST_YEAR, today.year + 1), today).values():
        yield from filter(None, map(_next_step, row))


def _next_step(cell: Cell) -> Todo | None:
    form = reverse("figures-form", args=[cell.state.code, cell.year])
    is_due = cell.is_awaited and last_year_overdue(cell.today) <= cell.year <= year_due(cell.today)
    due = cell.due if is_due else None
    if cell.report and cell.standing is Standing.RETURNED:
        detail = f"The Agency returned them: {cell.report.return_reason}"
        return Todo(f"Correct your figures for {cell.year}", form, detail, due)
    if cell.draft:
        detail = "The Agency does not count a draft until you submit it."
        return Todo(f"Finish your draft for {cell.year}", form, detail, due)
    if is_due:
        detail = "Fill in the form, or upload a file."
        return Todo(f"Report your figures for {cell.year}", form, detail, due)
    return None


def _uploads(uploads: QuerySet[Upload]) -> Iterator[Todo]:
    if keys := list(uploads.filter(status=Upload.Status.OPEN).values_list("pk", flat=True)):
        url = reverse("upload", args=keys) if len(keys) == 1 else reverse("figures") + "#uploads"
        detail = "Nothing in a file counts until you have checked it and confirmed it."
        yield Todo(f"Finish or discard {counted(len(keys), 'upload')}", url, detail)


def _waiting() -> Iterator[Todo]:
    if reports := list(YearlyReport.objects.waiting().select_related("state")):
        url = reports[0].get_absolute_url() if len(reports) == 1 else reverse("figures")
        names = some_of([f"{report.state} {report.year}" for report in reports])
        yield Todo(f"Accept or return {counted(len(reports), 'report')}", url, f"{names}.")


def _late(today: date) -> Iterator[Todo]:
    year = last_year_overdue(today)
    rows = board(MemberState.objects.all(), [year], today)
    late = [s.name for s, (cell,) in rows.items() if s.must_report(year) and not cell.is_delivered]
    if late and YearlyReport.objects.exists():  # A new installation has nobody to chase yet.
        title = f"{counted(len(late), 'state is', 'states are')} late with figures for {year}"
        url = reverse("figures") + "#board"
        yield Todo(title, url, f"{some_of(late)}.", reporting_deadline(year))


def _disagreements(today: date) -> Iterator[Todo]:
    year = last_year_overdue(today)
    if found := disagreements(YearlyReport.objects.filter(year=year)):
        title = f"NSAs and Eurostat disagree on {counted(len(found), 'figure')} for {year}"
        yield Todo(title, reverse("disagreements"), "The NSA’s figure is the one that counts.")
