"""Lists: in pages as JSON, and whole as CSV, which has no room to say that there is more."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from django.core.paginator import EmptyPage, Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from msgspec import Struct
from rest_framework import serializers
from rest_framework.exceptions import NotFound
from rest_framework.utils.urls import replace_query_param

from assessments.api.formats import csv_response, json_response, rows_csv, wants_csv
from assessments.api.inputs import Query

USUAL_SIZE, LARGEST_SIZE = 100, 1000


class PageQuery(Query):
    page = serializers.IntegerField(
        min_value=1, required=False, help_text="From 1. A CSV without it holds the whole list."
    )
    page_size = serializers.IntegerField(min_value=1, max_value=LARGEST_SIZE, default=USUAL_SIZE)


class Listing(NamedTuple):
    """Items in a stable order, and how to show one. Only those on the page are shown."""

    items: Sequence[Any] | QuerySet[Any]
    row: Callable[[Any], Struct]


def paged(
    request: HttpRequest, shape: type[Struct], listing: Listing, number: int | None, size: int
) -> HttpResponse:
    as_csv = wants_csv(request, offered=True)
    if as_csv and number is None:
        return csv_response(request, rows_csv(shape, map(listing.row, listing.items)))
    pages = Paginator(listing.items, size)
    try:
        page = pages.page(number or 1)
    except EmptyPage:
        raise NotFound(f"The last page is {pages.num_pages}.") from None
    rows = [listing.row(item) for item in page]
    if as_csv:
        return csv_response(request, rows_csv(shape, rows))
    return json_response(
        {
            "count": pages.count,
            "next": _address(request, page.number + 1) if page.has_next() else None,
            "previous": _address(request, page.number - 1) if page.has_previous() else None,
            "results": rows,
        }
    )


def _address(request: HttpRequest, page: int) -> str:
    return replace_query_param(request.build_absolute_uri(), "page", page)
