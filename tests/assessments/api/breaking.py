"""The changes to an OpenAPI document that would break a client written for the old one.

A client must still be able to send what it could, and must still get what it was promised. It is
expected to ignore new fields and new codes in an answer.
"""

from functools import reduce
from operator import getitem

UPPER, LOWER = ("maximum", "maxLength", "maxItems"), ("minimum", "minLength", "minItems")


def breaking_changes(old, new):
    return sorted(set(Comparison(old, new).changes()))


class Comparison:
    def __init__(self, old, new):
        self.old, self.new = old, new

    def changes(self):
        for path, methods in self.old["paths"].items():
            for method, was in methods.items():
                where = f"{method.upper()} {path}"
                if now := self.new["paths"].get(path, {}).get(method):
                    yield from self.operation(where, was, now)
                else:
                    yield f"{where}: is gone"

    def operation(self, where, was, now):
        if was["operationId"] != now["operationId"]:
            yield f"{where}: is renamed"
        if any(way not in now["security"] for way in was["security"]):
            yield f"{where}: admits fewer callers"
        yield from self.schema(f"{where} parameters", *map(_parameters, (was, now)), sent=True)
        body, new_body = was.get("requestBody", {}), now.get("requestBody", {})
        if new_body.get("required") and not body.get("required"):
            yield f"{where}: needs a body"
        yield from self.content(f"{where} body", body, new_body, sent=True)
        for status, answer in was["responses"].items():
            if status in now["responses"]:
                yield from self.content(
                    f"{where} {status}", answer, now["responses"][status], False
                )
            elif status < "400":
                yield f"{where} {status}: is gone"

    def content(self, where, was, now, sent):
        was, now = _resolved(was, self.old), _resolved(now, self.new)
        for header in was.get("headers", {}).keys() - now.get("headers", {}).keys():
            yield f"{where} {header}: is gone"
        for media, each in was.get("content", {}).items():
            if media in now.get("content", {}):
                yield from self.schema(where, each["schema"], now["content"][media]["schema"], sent)
            else:
                yield f"{where} {media}: is gone"

    def schema(self, where, was, now, sent):
        was, now = _flat(was, self.old), _flat(now, self.new)
        narrow, wide = (was, now) if sent else (now, was)
        if narrow["type"] - wide["type"] - ({"integer"} if "number" in wide["type"] else set()):
            yield f"{where}: has another type"
        if was.get("format") != now.get("format") and wide.get("format"):
            yield f"{where}: has another format"
        if "enum" in now and set(was.get("enum", ["any"] if sent else ())) - set(now["enum"]):
            yield f"{where}: has lost codes"
        if sent and (_is_stricter(was, now) or was.get("default") != now.get("default")):
            yield f"{where}: has a stricter bound or another default"
        for name in set(wide.get("required", ())) - set(narrow.get("required", ())):
            if sent or name in now.get("properties", ()):
                yield f"{where}.{name}: is now {'required' if sent else 'optional'}"
        for name, inner in _parts(was).items():
            if name in _parts(now):
                yield from self.schema(f"{where}.{name}", inner, _parts(now)[name], sent)
            else:
                yield f"{where}.{name}: is gone"


def _parameters(operation):
    """As if they were the fields of one object."""
    given = operation.get("parameters", ())
    return {
        "type": "object",
        "properties": {each["name"]: each["schema"] for each in given},
        "required": [each["name"] for each in given if each.get("required")],
    }


def _resolved(node, document):
    return reduce(getitem, node["$ref"].split("/")[1:], document) if "$ref" in node else node


def _flat(schema, document):
    """Without references or alternatives, and with a set of types."""
    schema = _resolved(schema, document)
    options = [
        _flat(o, document) for key in ("allOf", "anyOf", "oneOf") for o in schema.get(key, ())
    ]
    named = schema.get("type") or ["string" if c else "null" for c in schema.get("enum", ())]
    types = {named} if isinstance(named, str) else set(named)
    merged = {key: value for each in (*options, schema) for key, value in each.items()}
    return {**merged, "type": types.union(*(each["type"] for each in options))}


def _parts(schema):
    inner = {key: schema.get(key) for key in ("items", "additionalProperties")}
    positions = dict(enumerate(schema.get("prefixItems", ())))
    return {k: v for k, v in inner.items() if v} | positions | schema.get("properties", {})


def _is_stricter(was, now):
    far = float("inf")
    return any(now.get(key, far) < was.get(key, far) for key in UPPER) or any(
        now.get(key, -far) > was.get(key, -far) for key in LOWER
    )
