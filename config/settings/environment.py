"""Reading environment variables. An empty one counts as unset, and a wrong one is named."""

import os
from collections.abc import Collection

from django.core.exceptions import ImproperlyConfigured

_YES, _NO = ("true", "yes", "on", "1"), ("false", "no", "off", "0")


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def choice(name: str, choices: Collection[str], default: str) -> str:
    value = text(name, default).lower()
    if value not in choices:
        raise ImproperlyConfigured(f"{name} is {value!r}. It can be: {', '.join(choices)}.")
    return value


def flag(name: str, default: bool) -> bool:
    """A misspelt "true" must not turn a safeguard off."""
    return choice(name, (*_YES, *_NO), str(default)) in _YES


def number(name: str, default: int, least: int = 0) -> int:
    value = text(name, str(default))
    if not value.isdecimal() or int(value) < least:
        raise ImproperlyConfigured(f"{name} is {value!r}. It must be a whole number from {least}.")
    return int(value)


def is_production() -> bool:
    """Several processes, which share a database and nothing else."""
    return text("DATABASE_URL").startswith(("postgres", "psql", "pgsql"))
