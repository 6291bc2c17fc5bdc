"""Reminding NSAs of 30 September: once before it, and once after."""

from datetime import date, timedelta

from django.urls import reverse

from accounts import mail
from accounts.models import User
from datasets.board import board, year_due
from datasets.models import MemberState
from datasets.models.yearly_report import reporting_deadline

NOTICE = timedelta(days=30)


def send_reminders(today: date) -> None:
    """Can run any number of times a day."""
    year = year_due(today)
    due = reporting_deadline(year)
    if today < due - NOTICE:
        return
    template = "figures_late" if today > due else "figures_due"
    for state, (cell,) in board(MemberState.objects.all(), [year], today).items():
        if cell.is_awaited and (reporters := User.objects.reporting_for(state.code)):
            context = {"cell": cell, "path": reverse("figures-form", args=[state.code, year])}
            mail.send(reporters, template, context, occasion=f"{template}:{state.code}:{year}")
