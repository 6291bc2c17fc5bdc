"""Version 1 keeps its promises. docs/api.md says how to renew the snapshot after an addition."""

from copy import deepcopy
from pathlib import Path

import pytest
import yaml

from tests.assessments.api.breaking import breaking_changes
from tests.assessments.api.clients import Api

SNAPSHOT = yaml.load(Path(__file__).with_name("openapi.yaml").read_bytes(), yaml.CSafeLoader)
RESULTS = "paths|/api/v1/assessments/{year}/results/|get"
RESULT, YEAR = (f"components|schemas|{name}" for name in ("ResultSummary", "TypedYearRequest"))
GONE = object()


def changed(path, value):
    document = node = deepcopy(SNAPSHOT)
    *parents, last = path.split("|")
    for key in parents:
        node = node[key]
    if value is GONE:
        del node[last]
    else:
        node[last] = value(node[last]) if callable(value) else value
    return breaking_changes(SNAPSHOT, document)


def parameter(**more):
    return lambda known: [
        *known,
        {"name": "x", "in": "query", "schema": {"type": "string"}, **more},
    ]


def test_nothing_that_the_snapshot_promises_is_broken(db):
    assert breaking_changes(SNAPSHOT, Api().json("schema/")) == []


@pytest.mark.parametrize(
    ("path", "value", "complaint"),
    [
        (RESULTS, GONE, "results/: is gone"),
        (f"{RESULTS}|security", [{"token": []}], "admits fewer callers"),
        (f"{RESULTS}|parameters", lambda known: known[:2], "verdict: is gone"),
        (f"{RESULTS}|parameters", parameter(required=True), "x: is now required"),
        (f"{RESULTS}|responses|200|content|text/csv", GONE, "text/csv: is gone"),
        (f"{RESULTS}|responses|200|headers", GONE, "ETag: is gone"),
        (f"{RESULT}|properties|verdict", GONE, "verdict: is gone"),
        (f"{RESULT}|properties|state", {"type": ["string", "null"]}, "state: has another type"),
        (f"{RESULT}|required", [], "state: is now optional"),
        ("components|schemas|Verdict|enum", ["acceptable"], "verdict: has lost codes"),
        ("components|schemas|Error|properties|detail", GONE, "detail: is gone"),
        (f"{YEAR}|required", ["year", "accidents"], "accidents: is now required"),
        (f"{YEAR}|properties|train_km|type", "number", "train_km: has another type"),
        (f"{YEAR}|properties|year|minimum", 2000, "year: has a stricter bound"),
    ],
)
def test_a_breaking_change_is_named(path, value, complaint):
    assert complaint in "\n".join(changed(path, value))


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("paths|/api/v1/new/", {"get": {}}),
        (f"{RESULTS}|summary", "Other words"),
        (f"{RESULTS}|parameters", parameter()),
        (f"{RESULT}|properties|new", {"type": "string"}),
        (f"{RESULT}|properties|decided_at_step", {"type": "integer"}),
        ("components|schemas|Verdict|enum", lambda codes: [*codes, "new"]),
        (f"{YEAR}|properties|new", {"type": "string"}),
        (f"{YEAR}|properties|year|minimum", 1800),
        (f"{YEAR}|required", []),
    ],
)
def test_an_addition_breaks_nothing(path, value):
    assert changed(path, value) == []
