from dataclasses import asdict
from typing import Any

from django.apps import AppConfig
from django.conf import settings
from django.db.models.signals import post_migrate

from datasets.states import REAL_STATES


class DatasetsConfig(AppConfig):
    name = "datasets"

    def ready(self) -> None:
        post_migrate.connect(add_real_states, sender=self)


def add_real_states(sender: AppConfig, **signal: Any) -> None:
    """A new installation knows the real states. The demo has fictional ones instead."""
    states = sender.get_model("MemberState")
    if not settings.DEMO and not states._default_manager.exists():
        states._default_manager.bulk_create(states(**asdict(each)) for each in REAL_STATES.values())
