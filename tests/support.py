"""What tests of every part share."""

import os
import socket
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent

OWN_VARIABLES = [
    "DATABASE_URL",
    "EMAIL_URL",
    "REDIS_URL",
    "SECRET_KEY",
    *(
        name
        for name in os.environ
        if name.startswith("RAILCST_")
        and name not in ("RAILCST_NO_SKIP", "RAILCST_REAL_DATA", "RAILCST_TEST_DATABASE_URL")
    ),
]
"""What may point at a real installation, which no test must touch."""


def need(found, what):
    """Return `found`, or skip for want of it. With RAILCST_NO_SKIP set, fail instead."""
    if found:
        return found
    if os.environ.get("RAILCST_NO_SKIP"):
        pytest.fail(f"needs {what}, and skipping is forbidden", pytrace=False)
    pytest.skip(f"needs {what}")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def environment(**variables):
    """For a process of railcst's own, which must not inherit the tests' settings."""
    unwanted = {"DJANGO_SETTINGS_MODULE", *OWN_VARIABLES}
    inherited = {name: value for name, value in os.environ.items() if name not in unwanted}
    return inherited | {name: str(value) for name, value in variables.items()}


def railcst(*arguments, **variables):
    """Run the real command to its end."""
    command = [sys.executable, ROOT / "manage.py", *map(str, arguments)]
    return subprocess.run(command, env=environment(**variables), capture_output=True, text=True)
