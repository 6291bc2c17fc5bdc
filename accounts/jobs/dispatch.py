"""Handing a task to whoever runs tasks here."""

import logging
import time
from concurrent.futures import ThreadPoolExecutor

from celery import current_app
from django.conf import settings
from django.db import transaction

from accounts.jobs import embedded

logger = logging.getLogger(__name__)

STALE_SECONDS = 10
"""A message that has waited so long for Redis is left to the schedule, which sends it anew."""

_sender = ThreadPoolExecutor(1)
"""So that no request waits for a Redis that does not answer."""


def dispatch(task: str, *arguments: int) -> None:
    """After the commit. The message may be lost: what needs doing is in the database."""
    transaction.on_commit(lambda: _hand_over(task, arguments), robust=True)


def _hand_over(task: str, arguments: tuple[int, ...]) -> None:
    if settings.REDIS_URL:
        _sender.submit(_send, task, arguments, time.monotonic())
    else:
        embedded.submit(task, arguments)


def _send(task: str, arguments: tuple[int, ...], since: float) -> None:
    if time.monotonic() - since > STALE_SECONDS:
        return
    try:
        current_app.send_task(task, arguments, retry=False)
    except Exception as error:  # In this thread, nothing else would report it.
        logger.warning("Redis cannot be reached, so %s will be sent later: %r", task, error)
