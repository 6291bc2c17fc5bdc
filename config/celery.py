"""The Celery app: `celery --app config.celery worker`, and likewise `beat`."""

import os
from pathlib import Path
from typing import Any

from billiard.util import get_logger
from celery import Celery, signals

from config.settings import environment

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings.base")

app = Celery("railcst")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.conf.beat_scheduler = "celery.beat:Scheduler"  # It keeps no file that a crash could damage.
app.set_default()


@signals.setup_logging.connect
def keep_the_log_format(**signal: Any) -> None:
    """Given a receiver, Celery leaves the log as the settings have it."""
    get_logger().propagate = True  # That of the worker's pool, which tells of a child's death.


@signals.heartbeat_sent.connect
def pulse(**signal: Any) -> None:
    """Neither a worker nor beat has a port to ask, so a health check reads this file's age."""
    if path := environment.text("RAILCST_PULSE_FILE"):
        Path(path).touch()


@signals.beat_init.connect
def pulse_with_each_task(**signal: Any) -> None:
    signals.after_task_publish.connect(pulse)
