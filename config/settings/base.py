"""Settings for both ways to run. docs/operations.md lists the environment variables.

With no variable set, railcst is embedded: SQLite, tasks in the web process, mail in the log.
"""

from typing import Any

import django_stubs_ext
import environ
from django.core.exceptions import ImproperlyConfigured

from config import folders
from config.settings import environment
from config.settings.api import *  # noqa: F403
from config.settings.logs import *  # noqa: F403
from config.settings.security import *  # noqa: F403
from config.settings.sign_in import *  # noqa: F403

django_stubs_ext.monkeypatch()
env = environ.Env()

# railcst

DEMO = False
DATA_DIR = folders.data_folder()
ORGANISATION = environment.text("RAILCST_ORGANISATION")
PUBLIC_RESULTS = environment.flag("RAILCST_PUBLIC_RESULTS", True)
EUROSTAT_URL = environment.text("RAILCST_EUROSTAT_URL")

# Database and caches

DATABASES: dict[str, dict[str, Any]]
if environment.text("DATABASE_URL"):
    DATABASES = {"default": {**env.db(), "CONN_HEALTH_CHECKS": True}}
else:
    DATABASES = {
        "default": {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": folders.created(DATA_DIR) / "railcst.sqlite3",
        }
    }
DATABASES["default"]["CONN_MAX_AGE"] = 60  # Connecting takes longer than most requests.
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATABASES["default"]["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA secure_delete=ON; "
        "PRAGMA recursive_triggers=ON;",  # Or REPLACE would delete without firing a trigger.
        "transaction_mode": "IMMEDIATE",
        "timeout": 60,
    }
elif environment.is_production():
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
else:
    raise ImproperlyConfigured("DATABASE_URL must start with postgres://, or be unset for SQLite.")
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Neither cache is in Redis, so that pages and sign-in outlive it.
CACHES = {
    "default": {
        "BACKEND": "django.core.cache.backends.db.DatabaseCache",
        "LOCATION": "cache",
        "OPTIONS": {"MAX_ENTRIES": 100_000},  # Culling would forget failed sign-ins.
    },
    "local": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"},
}

# Tasks

JOB_LEASE_SECONDS = environment.number("RAILCST_JOB_LEASE_SECONDS", 40, least=1)
REDIS_URL = environment.text("REDIS_URL")
CELERY_BROKER_URL = REDIS_URL or "memory://"
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_TRANSPORT_OPTIONS = {
    "socket_connect_timeout": 2,
    "socket_timeout": 5,
    "max_retries": 0,
}
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = True  # None of ours: they ack early.
CELERY_BEAT_SCHEDULE: dict[str, dict[str, Any]] = {
    name: {"task": name, "schedule": seconds, "options": {"expires": seconds}}
    for name, seconds in {
        "accounts.tasks.recover_jobs": min(10, JOB_LEASE_SECONDS / 2),
        "accounts.tasks.deliver_mail": 60,
        "accounts.tasks.clear_sessions": 24 * 3600,
        "assessments.tasks.send_reminders": 3600,
    }.items()
}

# Mail

if environment.text("EMAIL_URL"):
    globals().update(env.email_url("EMAIL_URL"))
else:
    EMAIL_BACKEND = "accounts.mail.LogBackend"
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = environment.text("RAILCST_FROM_EMAIL", "railcst@localhost")

# Application

INSTALLED_APPS = [
    "config",
    "assessments",
    "datasets",
    "accounts",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "csp",
    "django_htmx",
    "drf_spectacular",
    "knox",
    "rest_framework",
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
]

MIDDLEWARE = [
    "config.middleware.proxies.ClientAddressMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "config.middleware.request_log.RequestLogMiddleware",
    "config.middleware.caching.PrivateCacheMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "accounts.middleware.SignInRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "config.middleware.limits.LimitsMiddleware",
    "accounts.sign_in.two_step.TwoStepMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "accounts.middleware.RefusalMiddleware",
]

ROOT_URLCONF = "config.urls"
WSGI_APPLICATION = "config.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [folders.RESOURCES / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "config.navigation.site",
            ],
            "builtins": [
                "accounts.templatetags.pages",
                "datasets.templatetags.numbers",
                "assessments.templatetags.verdicts",
            ],
        },
    }
]
FORM_RENDERER = "accounts.forms.Renderer"
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000

# Static files are served from where they are installed, so there is nothing to collect.
STATIC_URL = "/static/"
STATICFILES_DIRS = [folders.RESOURCES / "static"]
WHITENOISE_USE_FINDERS = True

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = environment.text("RAILCST_TIME_ZONE", "Europe/Brussels")
FORMAT_MODULE_PATH = "config.formats"
