"""The one shape of every error."""

import logging
from collections.abc import Iterator
from typing import Any

from django.core import exceptions as django_errors
from django.core.signals import got_request_exception
from django.db import DataError
from django.http import Http404, HttpResponse
from msgspec import Struct
from rest_framework import exceptions

from accounts.permissions import Refused
from assessments.api.findings import Remark, remark
from assessments.api.formats import json_response
from datasets.review import Rejected

logger = logging.getLogger(__name__)

NOT_FOUND = "There is nothing at this address, or it is not yours to see."


class FieldError(Struct):
    """A parameter, or a path into the body such as `figures.0.train_km`, and its fault."""

    field: str
    message: str


class Error(Struct, omit_defaults=True):
    """`detail` is a sentence for people. The two lists are there only when they hold something."""

    detail: str
    fields: tuple[FieldError, ...] = ()
    findings: tuple[Remark, ...] = ()


def answer_error(exception: Exception, context: dict[str, Any]) -> HttpResponse | None:
    if isinstance(exception, DataError | OverflowError):
        return None  # The middleware answers these, in the same shape.
    status, error = _explained(exception)
    if status == 500:
        logger.error("The API failed", exc_info=exception)
        got_request_exception.send(None, request=context["request"]._request)
    response = json_response(error, status)
    if scheme := getattr(exception, "auth_header", None):
        response["WWW-Authenticate"] = scheme
    if wait := getattr(exception, "wait", None):
        response["Retry-After"] = wait
    return response


def _explained(exception: Exception) -> tuple[int, Error]:
    match exception:
        case exceptions.ValidationError():
            fields = tuple(_field_errors(exception.detail))
            first = ": ".join(filter(None, (fields[0].field, fields[0].message)))
            return 400, Error(first, fields)
        case exceptions.APIException():
            return exception.status_code, Error(str(exception.detail))
        case Rejected():
            return 400, Error(str(exception), findings=tuple(map(remark, exception.findings)))
        case Refused():
            return 409, Error(str(exception))
        case Http404():
            return 404, Error(NOT_FOUND)
        case django_errors.PermissionDenied():
            return 403, Error(str(exception) or "Your role does not allow this.")
        case django_errors.RequestDataTooBig():
            return 413, Error("The body is too large. Send the figures as a file, or in parts.")
        case django_errors.SuspiciousOperation() | django_errors.BadRequest():
            return 400, Error("The request is malformed, or has too many parts.")
    return 500, Error("Something went wrong on our side. It is in the log. Try again later.")


def _field_errors(detail: object, path: tuple[str, ...] = ()) -> Iterator[FieldError]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            yield from _field_errors(inner, path if name == "non_field_errors" else (*path, name))
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _field_errors(inner, path if isinstance(inner, str) else (*path, str(index)))
    else:
        yield FieldError(".".join(map(str, path)), str(detail))
