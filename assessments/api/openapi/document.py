from functools import cache

from drf_spectacular.generators import SchemaGenerator

from assessments.api.openapi.shapes import Schema


@cache
def document() -> Schema:
    """The OpenAPI document. It depends on the code alone."""
    schema: Schema = SchemaGenerator().get_schema(public=True)  # type: ignore[no-untyped-call]
    return schema
