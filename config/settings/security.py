"""The secret, the public address and what browsers are told."""

from urllib.parse import urlsplit

from csp.constants import NONE, SELF
from django.core.exceptions import ImproperlyConfigured

from config import folders
from config.settings import environment


def _secret_key() -> str:
    if key := environment.text("SECRET_KEY"):
        return key
    if environment.is_production():
        raise ImproperlyConfigured(
            "With PostgreSQL, SECRET_KEY must be set, to the same value for web and worker. Make "
            "one with: python3 -c 'import secrets; print(secrets.token_urlsafe(50))'"
        )
    return folders.secret_key(folders.data_folder())


DEBUG = False
SECRET_KEY = _secret_key()
SECRET_KEY_FALLBACKS = environment.text("RAILCST_OLD_SECRET_KEYS").split()

SITE_URL = environment.text("RAILCST_URL", "http://127.0.0.1:8000").rstrip("/")
_site = urlsplit(SITE_URL)
if _site.scheme not in ("http", "https") or not _site.hostname or _site.path or _site.query:
    raise ImproperlyConfigured(
        f"RAILCST_URL is {SITE_URL!r}. It must be like https://cst.example.org, with no path."
    )
_is_https = _site.scheme == "https"

ALLOWED_HOSTS = [
    _site.hostname,
    "127.0.0.1",
    "localhost",
    *environment.text("RAILCST_OTHER_HOSTS").replace(",", " ").split(),
]
CSRF_TRUSTED_ORIGINS = [SITE_URL] if _is_https else []

# railcst does not speak TLS itself, so https means that a proxy stands in front.
TRUSTED_PROXIES = environment.number("RAILCST_TRUSTED_PROXIES", 1 if _is_https else 0)
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if _is_https else None
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = _is_https
SECURE_SSL_HOST = _site.netloc
SECURE_REDIRECT_EXEMPT = [r"^healthz$", r"^readyz$"]
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if _is_https else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = _is_https

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "base-uri": [NONE],
        "form-action": [SELF],
        "frame-ancestors": [NONE],
        "object-src": [NONE],
    }
}
