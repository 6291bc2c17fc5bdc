"""What runs by the clock."""

from celery import shared_task
from django.core.management import call_command

from accounts import mail
from accounts.jobs import queue


@shared_task
def recover_jobs() -> None:
    queue.recover()


@shared_task
def deliver_mail() -> None:
    mail.deliver_due()


@shared_task
def clear_sessions() -> None:
    call_command("clearsessions")
