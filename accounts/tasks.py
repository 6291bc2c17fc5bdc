"""What runs by the clock."""

from celery import shared_task

from accounts import mail
from accounts.jobs import queue


@shared_task
def recover_jobs() -> None:
    queue.recover()


@shared_task
def deliver_mail() -> None:
    mail.deliver_due()
