import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests.support import need

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

pytest_plugins = [f"tests.fixtures.{name}" for name in ("cast", "browser", "database", "story")]


def pytest_make_parametrize_id(val, argname):
    """An archive holds the time of its making, and every worker must name a test alike."""
    return argname if isinstance(val, bytes) else None


@pytest.fixture(scope="session")
def real_data():
    folder = os.environ.get("RAILCST_REAL_DATA")
    return Path(need(folder, "the real data: name its folder in RAILCST_REAL_DATA")).resolve()


@pytest.fixture(scope="session")
def soffice():
    return need(shutil.which("soffice"), "LibreOffice")


@pytest.fixture(scope="session")
def chromium():
    names = ("chromium", "chromium-browser", "google-chrome")
    return need(next(filter(None, map(shutil.which, names)), None), "Chromium")
