"""The secret, the public address and what browsers are told."""

from urllib.parse import urlsplit

import environ
from csp.constants import NONE, SELF

from config import folders

_env = environ.Env()

DEBUG = False
SECRET_KEY = _env.str("SECRET_KEY", default="") or folders.secret_key(folders.data_folder())

SITE_URL = _env.str("RAILCST_URL", default="http://127.0.0.1:8000").rstrip("/")
ALLOWED_HOSTS = [urlsplit(SITE_URL).hostname, "127.0.0.1", "localhost"]

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
        "object-src": [NONE],
    }
}
