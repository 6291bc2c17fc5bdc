"""The long work. Each task calculates first, and then stores its result through an action."""

from celery import shared_task
from django.utils import timezone

from assessments import reminders
from assessments.tasks import cycles, foresight, reference_sets

__all__ = ["cycles", "foresight", "reference_sets"]


@shared_task
def send_reminders() -> None:
    reminders.send_reminders(timezone.localdate())
