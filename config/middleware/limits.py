"""Turning away, once and for every view, requests that no view could use."""

import logging
import re
from typing import Any

from django.db import DataError
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from datasets.readers.limits import MAX_BYTES, MEGABYTE

logger = logging.getLogger(__name__)

FORM_OVERHEAD = MEGABYTE
LARGEST_YEAR = 9999
LARGEST_ID = 2**63 - 1
ABSURD_NUMBER = re.compile(r"\s*[-+]?\d{19,}\s*")
FREE_TEXT = ("code", "q", "state", "text")
"""Parameters that are never read as a number: searches, and what a sign-in provider sends."""


class LimitsMiddleware(MiddlewareMixin):
    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        if _announced_length(request) > MAX_BYTES + FORM_OVERHEAD:
            limit = f"{MAX_BYTES // MEGABYTE} MB"
            reason = (
                f"What was sent is larger than the limit of {limit}. "
                "Remove what is not needed, or split it."
            )
            return _refuse(request, 413, reason)
        query = [(name, value) for name, values in request.GET.lists() for value in values]
        if "\0" in request.path or any("\0" in name + value for name, value in query):
            return _refuse(request, 400, "The address contains a null character.")
        if any(name not in FREE_TEXT and ABSURD_NUMBER.fullmatch(value) for name, value in query):
            return _refuse(request, 400, "The address contains a number that is too large.")
        return None

    def process_view(
        self, request: HttpRequest, view: Any, args: Any, kwargs: dict[str, Any]
    ) -> HttpResponse | None:
        for name, value in kwargs.items():
            if isinstance(value, int) and value > (LARGEST_YEAR if name == "year" else LARGEST_ID):
                if _is_api(request):
                    return _refuse(request, 404, "There is nothing at this address.")
                raise Http404
        return None

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        """A value that the database cannot hold, in a place where no form has looked."""
        if not isinstance(exception, DataError | OverflowError):
            return None
        logger.error("A value is out of the database’s range", exc_info=exception)
        return _refuse(request, 400, "A value is too large, or contains a null character.")


def _announced_length(request: HttpRequest) -> int:
    """Django reads no more of a body than this."""
    try:
        return int(request.META.get("CONTENT_LENGTH") or 0)
    except ValueError:
        return 0


def _is_api(request: HttpRequest) -> bool:
    return request.path.startswith("/api/")


def _refuse(request: HttpRequest, status: int, reason: str) -> HttpResponse:
    if _is_api(request):
        return JsonResponse({"detail": reason}, status=status)
    title = "That is too large" if status == 413 else "The request could not be read"
    context = {"title": title, "reason": reason}
    return render(request, "accounts/unusable_request.html", context, status=status)
