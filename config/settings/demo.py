"""The demo: always embedded, in a folder of its own, whatever the environment says."""

import os

from config import folders

_folder = folders.data_folder() / "demo"
for _name in list(os.environ):
    if _name in ("DATABASE_URL", "REDIS_URL", "EMAIL_URL", "SECRET_KEY") or _name.startswith(
        "RAILCST_"
    ):
        del os.environ[_name]
os.environ["RAILCST_DATA_DIR"] = str(_folder)

from config.settings.base import *  # noqa: E402, F403

DEMO = True
ORGANISATION = "Demonstration Agency"

# Browsers share cookies between ports, and `serve` may be running on the next one.
SESSION_COOKIE_NAME = "demo_session"
