import logging
import time
from collections.abc import Callable

from django.http import HttpRequest
from django.http.response import HttpResponseBase

from config.logs import without_secrets

logger = logging.getLogger("railcst.requests")

UNLOGGED = ("/healthz", "/readyz")


class RequestLogMiddleware:
    """One line for each request. It has no query string, header or body: they may hold secrets."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        started = time.perf_counter()
        response = self.get_response(request)
        if logger.isEnabledFor(logging.INFO) and request.path not in UNLOGGED:
            method, path = request.method, without_secrets(request.path)
            fields = {
                "method": method,
                "path": path,
                "status": response.status_code,
                "milliseconds": round((time.perf_counter() - started) * 1000),
                "client": request.META.get("REMOTE_ADDR"),
                "account": _account(request),
            }
            logger.info("%s %r %s", method, path, response.status_code, extra={"fields": fields})
        return response


def _account(request: HttpRequest) -> int | None:
    """Only if a view has already asked: the log must not need the database."""
    user = getattr(request, "user", None)
    return getattr(getattr(user, "_wrapped", user), "pk", None)
