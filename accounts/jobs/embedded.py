"""Celery's worker and beat in miniature: the same tasks and schedule, in threads of this process.

The threads are daemons. A job that an exit cuts short is recovered at the next start.
"""

import logging
import threading
from queue import SimpleQueue

from celery import current_app
from django.conf import settings
from django.db import connections

logger = logging.getLogger(__name__)

WORKERS = 2

_messages: SimpleQueue[tuple[str, tuple[int, ...]] | None] = SimpleQueue()
_threads: list[threading.Thread] = []
_stopping = threading.Event()


def start() -> None:
    if _threads:
        return
    _stopping.clear()
    _threads.extend(threading.Thread(target=_work, daemon=True) for _ in range(WORKERS))
    _threads.extend(
        threading.Thread(target=_repeat, args=(entry["task"], entry["schedule"]), daemon=True)
        for entry in settings.CELERY_BEAT_SCHEDULE.values()
    )
    for thread in _threads:
        thread.start()


def stop() -> None:
    """Waits for the tasks that were submitted."""
    _stopping.set()
    for _ in range(WORKERS if _threads else 0):
        _messages.put(None)
    while _threads:
        _threads.pop().join()


def submit(task: str, arguments: tuple[int, ...]) -> None:
    """Outside a server this does nothing, and the job waits for one."""
    if _threads and not _stopping.is_set():
        _messages.put((task, arguments))


def _work() -> None:
    while message := _messages.get():
        _run(*message)


def _repeat(task: str, seconds: float) -> None:
    _run(task, ())
    while not _stopping.wait(seconds):
        _run(task, ())


def _run(task: str, arguments: tuple[int, ...]) -> None:
    try:
        try:
            current_app.tasks[task].apply(arguments)  # Celery logs an ordinary exception.
        finally:
            connections.close_all()
    except BaseException:  # Nothing would take the place of this thread.
        logger.exception("The task %s broke off", task)
