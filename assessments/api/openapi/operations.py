"""What the schema says of every operation: its errors, its headers and who may call it."""

import inspect
from typing import Any

from drf_spectacular.openapi import AutoSchema

from assessments.api.formats import CSV, JSON
from assessments.api.openapi.shapes import TEXT, Schema, shape_of

STATUSES = {
    "200": "Done. After a POST: nothing new was stored.",
    "201": "Stored.",
    "202": "Started. Ask the job's address until it has ended.",
    "304": "The ETag in If-None-Match is still current.",
    "400": "A parameter, the body or the figures are wrong. Nothing was stored.",
    "401": "The token is missing, unknown or expired.",
    "403": "Your role, or your state, does not allow this.",
    "404": "There is no such thing, or it is not yours to see.",
    "405": "The address does not take this method.",
    "406": "It does not come in a format that the Accept header allows.",
    "409": "You may do this, but not as things stand. Nothing was stored.",
    "413": "The body is too large.",
    "415": "The body is of a type that the address does not take.",
    "429": "Too many requests. Retry-After gives the seconds to wait.",
}
EVERY_ERROR = ("400", "401", "403", "404", "429")
ERRORS = {"GET": (*EVERY_ERROR, "406"), "POST": (*EVERY_ERROR, "409", "413", "415")}


class OperationSchema(AutoSchema):
    """DRF loads this while it defines its views, so ours are imported late."""

    def get_operation(self, *args: Any, **kwargs: Any) -> Schema | None:
        from assessments.api.base import PublishedView

        operation = super().get_operation(*args, **kwargs)
        if operation is None:
            return None
        operation.setdefault("parameters", [])
        if CSV in operation["responses"].get("200", {}).get("content", ()):
            formats = {**TEXT, "enum": ["json", "csv"]}
            _add_parameter(operation, "format", "query", "Prevails over Accept.", formats)
        if isinstance(self.view, PublishedView):
            _add_etag(operation)
        for status, response in operation["responses"].items():
            response["description"] = STATUSES[status]
        for status in ERRORS[self.method]:
            operation["responses"][status] = {"$ref": f"#/components/responses/{status}"}
        operation["responses"] = dict(sorted(operation["responses"].items()))
        return operation

    def get_auth(self) -> list[Schema]:
        from assessments.api.base import OpenView, PublishedView

        if self.method != "GET":
            return [{"token": []}]
        stranger: list[Schema] = [{}] if isinstance(self.view, OpenView | PublishedView) else []
        return [*stranger, {"token": []}, {"session": []}]

    def get_summary(self) -> str:
        return self._documentation().partition("\n\n")[0].rstrip(".")

    def get_description(self) -> str:  # type: ignore[override]
        return self._documentation().partition("\n\n")[2].replace("\n", " ")

    def get_tags(self) -> list[str]:
        return [type(self.view).__module__.rpartition(".")[2]]

    def _documentation(self) -> str:
        return inspect.getdoc(getattr(self.view, self.method.lower())) or ""


def add_errors(result: Schema, **context: Any) -> Schema:
    """A hook of drf-spectacular's."""
    from assessments.api.errors import Error

    errors: Schema = {
        status: {"description": STATUSES[status], "content": {JSON: {"schema": shape_of(Error)}}}
        for status in sorted({*ERRORS["GET"], *ERRORS["POST"]})
    }
    errors["429"]["headers"] = {"Retry-After": {"schema": {"type": "integer"}}}
    result["components"]["responses"] = errors
    return result


def _add_etag(operation: Schema) -> None:
    _add_parameter(operation, "If-None-Match", "header", "The ETag of an earlier answer.", TEXT)
    for status in ("200", "304"):
        response = operation["responses"].setdefault(status, {})
        response["headers"] = {"ETag": {"required": True, "schema": dict(TEXT)}}


def _add_parameter(operation: Schema, name: str, where: str, about: str, schema: Schema) -> None:
    parameter = {"name": name, "in": where, "description": about, "schema": dict(schema)}
    operation["parameters"].append(parameter)
