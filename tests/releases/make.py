"""Adds this release's backup, of a simulated installation with every kind of record."""

import os
import tempfile
from importlib.metadata import version
from pathlib import Path

import django
from django.core.management import call_command

from tests.support import environment


def main():
    target = Path(__file__).parent / f"{version('railcst')}.zip"
    if target.exists():
        raise SystemExit(f"{target.name} exists, and a release's backup is never replaced.")
    with tempfile.TemporaryDirectory() as folder:
        own = environment(RAILCST_DATA_DIR=folder, DJANGO_SETTINGS_MODULE="config.settings.base")
        os.environ.clear()
        os.environ.update(own)
        django.setup()
        call_command("migrate", verbosity=0)

        from tests.site.world import World

        World()
        call_command("backup", target)


if __name__ == "__main__":
    main()
