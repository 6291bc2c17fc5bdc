"""The schema as a page. Swagger UI's styles need more than the content security policy allows."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.html import escape
from django.utils.safestring import SafeString
from django.views.decorators.http import require_safe

from assessments.api.openapi.document import document
from assessments.api.openapi.operations import STATUSES
from assessments.api.openapi.shapes import Schema
from assessments.api.paging import LARGEST_SIZE, USUAL_SIZE

SECTIONS = {
    "assessments": "Published assessments",
    "states": "States",
    "reference_sets": "Reference values",
    "figures": "Accepted figures",
    "submissions": "Submitting figures",
    "accidents": "Accidents",
    "requests": "Step 2 requests",
    "runs": "Cycles and runs",
    "outlook": "Outlook",
    "jobs": "Jobs",
    "about": "About the API",
}
EVERYWHERE = ("format", "page", "page_size", "If-None-Match")
"""Parameters that the page explains once."""


class Word(NamedTuple):
    """Part of the description of a type. A shape's name becomes a link."""

    text: str
    is_shape: bool = False


class Field(NamedTuple):
    name: str
    type: list[Word]
    about: str
    required: bool


@login_not_required
@require_safe
def docs(request: HttpRequest) -> HttpResponse:
    schema = document()
    operations = [
        _operation(method, path, operation)
        for path, methods in schema["paths"].items()
        for method, operation in methods.items()
    ]
    context = {
        "sections": [
            (tag, title, [each for each in operations if tag in each["tags"]])
            for tag, title in SECTIONS.items()
        ],
        "shapes": [
            (name, _about(shape), _fields(shape), shape.get("enum"))
            for name, shape in schema["components"]["schemas"].items()
        ],
        "errors": {status: text for status, text in STATUSES.items() if status >= "400"},
        "root": request.build_absolute_uri("/api/v1/"),
        "rate": settings.API_RATE,
        "is_public": settings.PUBLIC_RESULTS,
        "usual_size": USUAL_SIZE,
        "largest_size": LARGEST_SIZE,
    }
    return render(request, "api/docs.html", context)


def _operation(method: str, path: str, operation: Schema) -> dict[str, Any]:
    answer = next(iter(operation["responses"].values()))["content"]
    bodies = operation.get("requestBody", {}).get("content", {})
    return {
        **operation,
        "description": _about(operation),
        "method": method.upper(),
        "path": path,
        "is_open": {} in operation["security"]
        and (settings.PUBLIC_RESULTS or "about" in operation["tags"]),
        "has_csv": "text/csv" in answer,
        "answer": list(_words(next(iter(answer.values()))["schema"])),
        "bodies": [(media, list(_words(body["schema"]))) for media, body in bodies.items()],
        "parameters": [
            Field(each["name"], list(_words(each["schema"])), _about(each), False)
            for each in operation["parameters"]
            if each["in"] == "query" and each["name"] not in EVERYWHERE
        ],
    }


def _about(node: Schema) -> SafeString:
    """Of Markdown, descriptions use only the backtick."""
    return SafeString(re.sub(r"`(.+?)`", r"<code>\1</code>", escape(node.get("description", ""))))


def _fields(shape: Schema) -> list[Field]:
    return [
        Field(name, list(_words(each)), _about(each), name in shape.get("required", ()))
        for name, each in shape.get("properties", {}).items()
    ]


def _words(schema: Schema) -> Iterator[Word]:
    if "$ref" in schema:
        yield Word(schema["$ref"].rpartition("/")[2], is_shape=True)
    elif options := schema.get("anyOf") or schema.get("oneOf") or schema.get("allOf"):
        for number, option in enumerate(sorted(options, key=lambda o: o.get("type") == "null")):
            yield from [*([Word("or")] if number else []), *_words(option)]
    elif "enum" in schema:
        yield Word(f"({', '.join('null' if each is None else each for each in schema['enum'])})")
    elif page := schema.get("properties", {}).get("results"):
        yield from [Word("page of"), *_words(page["items"])]
    elif schema.get("items"):
        yield from [Word("list of"), *_words(schema["items"])]
    elif schema.get("additionalProperties"):
        yield from [Word("map to"), *_words(schema["additionalProperties"])]
    else:
        yield Word(_plain(schema))


def _plain(schema: Schema) -> str:
    formats = {"binary": "file", "date": "date", "date-time": "date and time"}
    types = [schema["type"]] if isinstance(schema["type"], str) else schema["type"]
    return " or ".join(
        formats.get(schema.get("format", ""), t) if t == "string" else t for t in types
    )
