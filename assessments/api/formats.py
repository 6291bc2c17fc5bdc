"""JSON and CSV: which one is wanted, and writing it."""

from collections.abc import Iterable
from datetime import date, datetime
from typing import Annotated

from django.http import HttpRequest, HttpResponse
from msgspec import Meta, Struct, structs
from rest_framework.exceptions import NotAcceptable, ValidationError

from assessments.output import to_json
from datasets.downloads import download
from datasets.exports import to_csv

JSON, CSV, MULTIPART = "application/json", "text/csv", "multipart/form-data"
FORMATS = {"json": JSON, "csv": CSV}

Moment = Annotated[datetime, Meta(tz=True)]


def wants_csv(request: HttpRequest, *, offered: bool) -> bool:
    """`?format=` prevails over the Accept header."""
    formats = FORMATS if offered else {"json": JSON}
    if name := request.GET.get("format", "").lower():
        if name not in formats:
            raise ValidationError({"format": f"This comes as {' or '.join(formats)}."})
        return name == "csv"
    preferred = _preferred(request, [f"{each}; charset=utf-8" for each in formats.values()])
    if preferred is None:
        raise NotAcceptable(f"This comes as {' or '.join(formats.values())}.")
    return preferred.startswith(CSV)


def json_response(value: object, status: int = 200) -> HttpResponse:
    return HttpResponse(to_json(value), JSON, status)


def csv_response(request: HttpRequest, text: str) -> HttpResponse:
    """Named after its address, as in `assessments-2018-results.csv`."""
    return download("-".join(request.path.strip("/").split("/")[2:]) + ".csv", text)


def rows_csv(shape: type[Struct], rows: Iterable[Struct]) -> str:
    cells = ([_cell(value) for value in structs.astuple(row)] for row in rows)
    return to_csv(shape.__struct_fields__, cells)


def _preferred(request: HttpRequest, media_types: list[str]) -> str | None:
    if not request.META.get("HTTP_ACCEPT"):
        return media_types[0]
    try:
        return request.get_preferred_type(media_types)
    except (ValueError, LookupError):  # A parameter in an encoding that does not exist.
        return None


def _cell(value: object) -> object:
    """A list of codes has spaces between them. Anything deeper stays JSON."""
    if isinstance(value, date):
        return value.isoformat()
    if not isinstance(value, list | dict | Struct):
        return value
    if isinstance(value, list) and all(isinstance(each, str | int) for each in value):
        return " ".join(map(str, value))
    return to_json(value).decode()
