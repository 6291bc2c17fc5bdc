from importlib import import_module
from typing import Any

from django.apps import AppConfig
from django.core.management import call_command
from django.db.models.signals import post_migrate, pre_migrate


class AccountsConfig(AppConfig):
    name = "accounts"

    def ready(self) -> None:
        from accounts import triggers

        import_module("accounts.sign_in.receivers")
        pre_migrate.connect(triggers.remove, sender=self)
        post_migrate.connect(triggers.install, sender=self)
        post_migrate.connect(create_cache_table, sender=self)


def create_cache_table(**signal: Any) -> None:
    call_command("createcachetable", verbosity=0)
