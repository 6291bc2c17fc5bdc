"""What tests of every part share."""

import os
import socket

import pytest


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
