"""The log's two formats. Neither gives away a link that would let its reader in."""

import json
import logging
import re
from datetime import UTC, datetime

_SECRET_PATH = re.compile(r"(/account/(?:join|password/reset/key)/)[^/\s'\"]+")

MAIL_LOGGER = "accounts.mail"
"""Where no mail is sent, its links are there to be copied."""


def without_secrets(text: str) -> str:
    return _SECRET_PATH.sub(r"\1[hidden]", text)


def _safe(record: logging.LogRecord, text: str) -> str:
    return text if record.name == MAIL_LOGGER else without_secrets(text)


class TextFormatter(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("%(asctime)s %(levelname)s %(message)s")

    def format(self, record: logging.LogRecord) -> str:
        return _safe(record, super().format(record))


class JsonFormatter(logging.Formatter):
    """One object on one line. A record adds keys of its own with `extra={"fields": {...}}`."""

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": _safe(record, record.getMessage()),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            line["exception"] = _safe(record, self.formatException(record.exc_info))
        return json.dumps(line, default=str)
