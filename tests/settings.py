"""SQLite in a temporary folder, or the PostgreSQL server named in RAILCST_TEST_DATABASE_URL."""

import atexit
import os
import secrets
import shutil
import tempfile

from tests.support import OWN_VARIABLES

_folder = tempfile.mkdtemp(prefix="railcst-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
for _name in OWN_VARIABLES:
    os.environ.pop(_name, None)
os.environ["RAILCST_DATA_DIR"] = _folder
os.environ["SECRET_KEY"] = secrets.token_urlsafe(50)
os.environ["DATABASE_URL"] = os.environ.get("RAILCST_TEST_DATABASE_URL", "")

from config.settings.base import *  # noqa: E402, F403
from config.settings.base import DATABASES  # noqa: E402

# On disk, so that the threads of browser and concurrency tests meet the locks of a real database.
_in_a_file = not os.environ.pop("DATABASE_URL")
DATABASES["default"]["CONN_MAX_AGE"] = 0
DATABASES["default"]["TEST"] = {
    "NAME": f"{_folder}/tests.sqlite3" if _in_a_file else f"railcst_tests_{os.getpid()}"
}
if _in_a_file:
    DATABASES["default"]["OPTIONS"]["init_command"] += " PRAGMA synchronous=OFF;"

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
