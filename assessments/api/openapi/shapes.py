"""The schemas of answers, which msgspec derives from the very types that it encodes."""

import re
from fractions import Fraction
from typing import Any

import msgspec

Schema = dict[str, Any]

COMPONENT = "#/components/schemas/{name}"
TEXT = {"type": "string"}
BYTES = {"type": "string", "format": "binary"}

_used: dict[str, type] = {}


def shape_of(kind: type) -> Schema:
    _used[kind.__name__] = kind
    return {"$ref": COMPONENT.format(name=kind.__name__)}


def page_of(kind: type) -> Schema:
    address = {"type": ["string", "null"], "format": "uri"}
    properties = {
        "count": {"type": "integer"},
        "next": address,
        "previous": address,
        "results": {"type": "array", "items": shape_of(kind)},
    }
    return {"type": "object", "properties": properties, "required": list(properties)}


def add_shapes(result: Schema, **context: Any) -> Schema:
    """A hook of drf-spectacular's."""
    _, shapes = msgspec.json.schema_components(
        _used.values(), schema_hook=_fraction, ref_template=COMPONENT
    )
    for name, shape in shapes.items():
        config = getattr(_used.get(name), "__struct_config__", None)
        if "description" in shape:
            shape["description"] = re.sub(r"\bNone\b", "`null`", shape["description"])
        if "properties" in shape and not (config and config.omit_defaults):
            shape["required"] = list(shape["properties"])
    schemas = result["components"].get("schemas", {}) | _as_written(shapes)
    result["components"]["schemas"] = dict(sorted(schemas.items()))
    return result


def _fraction(kind: type) -> Schema:
    if kind is not Fraction:
        raise NotImplementedError(kind)
    return {"type": "number"}


def _as_written(node: Any) -> Any:
    """`to_json` writes a decimal as a number, and a default is of no use to a reader."""
    if isinstance(node, list):
        return [_as_written(each) for each in node]
    if not isinstance(node, dict):
        return node
    if node.get("format") == "decimal":
        return {"type": "number"}
    return {key: _as_written(value) for key, value in node.items() if key != "default"}
