"""Where to begin, the schema, and the answer to an address that is none of ours."""

from typing import Any, NoReturn

from django.http import HttpResponse, HttpResponsePermanentRedirect
from django.urls import resolve, reverse
from drf_spectacular.renderers import OpenApiYamlRenderer
from drf_spectacular.utils import extend_schema
from msgspec import Struct
from rest_framework.exceptions import NotFound
from rest_framework.request import Request

from assessments.api.base import OpenView
from assessments.api.formats import JSON, json_response
from assessments.api.inputs import Choice, Query, checked
from assessments.api.openapi.document import document
from assessments.api.operations import reads

YAML = "application/yaml"


class Links(Struct):
    docs_url: str
    schema_url: str
    assessments_url: str


class SchemaQuery(Query):
    format = Choice(["json", "yaml"], default="json")


class Index(OpenView):
    @reads("get_index", Links)
    def get(self) -> Links:
        """Where to begin."""
        docs = self.request.build_absolute_uri(reverse("api-docs"))
        return Links(docs, self.link("schema"), self.link("assessments"))


class Schema(OpenView):
    @extend_schema(
        "get_schema",
        [SchemaQuery],
        responses={(200, JSON): {"type": "object"}, (200, YAML): {"type": "object"}},
    )
    def get(self, request: Request) -> HttpResponse:
        """This API in OpenAPI 3.1."""
        if checked(SchemaQuery, request.GET)["format"] == "yaml":
            text = OpenApiYamlRenderer().render(document())  # type: ignore[no-untyped-call]
            return HttpResponse(text, YAML)
        return json_response(document())


class Unknown(OpenView):
    schema = None

    def get(self, request: Request) -> HttpResponse:
        """Django would add a missing slash itself, if this view did not match first."""
        if resolve(f"{request.path_info}/").view_name == "api-unknown":
            self.http_method_not_allowed(request)
        address = request.get_full_path(force_append_slash=True)
        return HttpResponsePermanentRedirect(address, preserve_request=True)

    post = get

    def http_method_not_allowed(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise NotFound(f"The API has no such address. They are listed at {reverse('api-docs')}.")
