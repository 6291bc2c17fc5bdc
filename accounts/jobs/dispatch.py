"""Handing a task to whoever runs tasks here."""

import logging

from celery import current_app
from django.conf import settings
from django.db import transaction
from kombu.exceptions import OperationalError

from accounts.jobs import embedded

logger = logging.getLogger(__name__)


def dispatch(task: str, *arguments: int) -> None:
    """After the commit. The message may be lost: what needs doing is in the database."""
    transaction.on_commit(lambda: _send(task, arguments), robust=True)


def _send(task: str, arguments: tuple[int, ...]) -> None:
    if not settings.REDIS_URL:
        embedded.submit(task, arguments)
        return
    try:
        current_app.send_task(task, arguments, retry=False)
    except OperationalError as error:
        logger.warning("Redis cannot be reached, so %s will be sent later: %s", task, error)
