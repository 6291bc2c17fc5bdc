"""The three kinds of operation. One declaration checks the input, answers and describes itself.

A method gets the parts of its path, its checked parameters and any `body` as keywords.
"""

from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from msgspec import Struct
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.serializers import Serializer

from assessments.api.base import ApiView, PublishedView
from assessments.api.caching import cached
from assessments.api.formats import CSV, JSON, csv_response, json_response, wants_csv
from assessments.api.inputs import Query, checked
from assessments.api.openapi.shapes import TEXT, page_of, shape_of
from assessments.api.paging import PageQuery, paged

Method = Callable[..., Any]
Decorator = Callable[[Method], Method]


def reads(
    name: str, shape: type, query: type[Query] = Query, csv: Callable[[Any], str] | None = None
) -> Decorator:
    """The method returns one `shape`."""

    def answer(request: Request, method: Method, **given: Any) -> HttpResponse:
        if wants_csv(request, offered=csv is not None) and csv:
            return csv_response(request, csv(method(**given)))
        return json_response(method(**given))

    responses = {(200, JSON): shape_of(shape), **({(200, CSV): TEXT} if csv else {})}
    return _operation(name, query, answer, responses=responses)


def lists(name: str, shape: type[Struct], query: type[PageQuery] = PageQuery) -> Decorator:
    """The method returns a `Listing` of `shape`."""

    def answer(request: Request, method: Method, **given: Any) -> HttpResponse:
        number, size = given.pop("page", None), given.pop("page_size")
        return paged(request, shape, method(**given), number, size)

    responses = {(200, JSON): page_of(shape), (200, CSV): TEXT}
    return _operation(name, query, answer, responses=responses)


def writes(
    name: str,
    shape: type,
    bodies: Mapping[str, type[Serializer[Any]]],
    query: type[Query] = Query,
    statuses: tuple[int, ...] = (200, 201),
) -> Decorator:
    """The method returns a status and one `shape`. `bodies` has a body for each media type."""

    def answer(request: Request, method: Method, **given: Any) -> HttpResponse:
        if unknown := sorted(set(request.GET) - {"format", *query().fields}):
            raise ValidationError(dict.fromkeys(unknown, "There is no such parameter."))
        if bodies:
            body = bodies.get(request._request.content_type or "", bodies[JSON])
            given["body"] = checked(body, request.data)
        status, value = method(**given)
        response = json_response(value, status)
        if status != 200 and hasattr(value, "url"):
            response["Location"] = value.url
        return response

    responses = {(status, JSON): shape_of(shape) for status in statuses}
    return _operation(name, query, answer, responses=responses, request=dict(bodies) or None)


def _operation(
    name: str, query: type[Query], answer: Callable[..., HttpResponse], **schema: Any
) -> Decorator:
    def decorate(method: Method) -> Method:
        @wraps(method)
        def handler(view: ApiView, request: Request, **path: Any) -> HttpResponse:
            def make() -> HttpResponse:
                given = checked(query, request.GET)
                return answer(request, method.__get__(view), **path, **given)

            return cached(request._request, make) if isinstance(view, PublishedView) else make()

        parameters = [] if query is Query else [query]
        return extend_schema(name, parameters, **schema)(handler)

    return decorate
