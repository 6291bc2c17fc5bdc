"""The log: a few lines of text in a terminal, and JSON with every request in production."""

from typing import Any

from config.settings import environment

_production = environment.is_production()
_format = environment.choice(
    "RAILCST_LOG_FORMAT", ("text", "json"), "json" if _production else "text"
)
_requests = environment.flag("RAILCST_LOG_REQUESTS", _format == "json")

LOGGING: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "text": {"()": "config.logs.TextFormatter"},
        "json": {"()": "config.logs.JsonFormatter"},
    },
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": _format}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "accounts": {"level": "INFO"},
        "django": {"handlers": []},
        "django.request": {"level": "ERROR"},
        "railcst.requests": {"level": "INFO" if _requests else "WARNING"},
        "waitress.queue": {"level": "ERROR"},
    },
}
