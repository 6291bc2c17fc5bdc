import csv
import json

import pytest

from assessments.method.assessment import assess
from assessments.output import result_summary, results_csv, summarise, to_json
from tests.assessments.explanation.cases import CASES
from tests.builders import cst, employees, inputs, nrv, passengers, result

KEYS = ("verdict", "decided_at_step", "awaiting_accident", "first_time", "accident_test")


def as_json(case):
    return json.loads(to_json(result_summary(CASES[case])))


def as_csv(found):
    [row] = csv.DictReader(results_csv([result_summary(found)]).splitlines())
    return row


def step_4(observed, passed):
    return {"observed": observed, "expected": 100, "bound": 117, "passed": passed}


@pytest.mark.parametrize(
    ("case", "values"),
    [
        ("latest year", ("acceptable", 1, False, None, None)),
        ("tolerance", ("acceptable", 2, False, None, None)),
        ("excluded", ("acceptable", 2, False, None, None)),
        ("awaiting", ("acceptable", 4, True, True, step_4(100, True))),
        ("probable", ("probable_deterioration", 4, True, False, step_4(118, False))),
        ("at least", ("possible_deterioration", 4, True, False, None)),
        ("earlier years missing", ("not_assessable", None, True, None, step_4(100, True))),
        ("no latest", ("not_assessable", None, False, None, None)),
        ("no nrv", ("not_assessable", None, False, None, None)),
    ],
)
def test_what_was_not_reached_or_is_unknown_is_null(case, values):
    found = as_json(case)
    assert tuple(found[key] for key in KEYS) == values


@pytest.mark.parametrize(
    ("case", "rows"),
    [
        ("no nrv", []),
        ("excluded", [("2", 10, 181, 21, 11, False)]),
        ("latest alone", [("2", 10, 5, None, None, False)]),
        ("confidential", [("2", 10, None, None, None, True)]),
        ("two indicators", [("1.1", 10, 20, 20, None, False), ("1.2", 1, None, None, None, False)]),
    ],
)
def test_each_indicator_with_an_nrv_has_its_risks_as_numbers(case, rows):
    keys = ("indicator", "limit", "latest", "mwa", "mwa_without_accident", "withheld")
    assert as_json(case)["indicators"] == [dict(zip(keys, row, strict=True)) for row in rows]


def test_a_missing_figure_is_named():
    gap = {"state": "QM", "year": 2016, "figure": "employees_killed", "is_zero": False}
    assert as_json("no latest")["missing"] == [gap]


def test_an_assessment_has_its_year_fingerprint_and_union_in_full_precision():
    assessment = assess(inputs(employees([10, 20, 30, 40, 100]), [nrv(), cst("77.9")]))
    found = json.loads(to_json(summarise(assessment, method_version=1, sha256="abc")))
    assert (found["year"], found["method_version"], found["input_sha256"]) == (2018, 1, "abc")
    assert [(each["state"], each["category"]) for each in found["results"]] == [
        ("QM", name)
        for name in [
            "passengers",
            "employees",
            "crossing_users",
            "others",
            "unauthorised",
            "society",
        ]
    ]
    union = found["union"][2]
    assert (union["cst"], union["latest"], union["mwa"]) == (77.9, 100, 1060 / 27)


@pytest.mark.parametrize("case", CASES)
def test_the_csv_says_what_the_json_says(case):
    found, row = as_json(case), as_csv(CASES[case])
    test, first = found["accident_test"] or {}, next(iter(found["indicators"]), {})
    expected = found | first | {f"accidents_{key}": value for key, value in test.items()}
    expected |= {"year": 2010 if case == "first assessment" else 2018}
    expected |= {"accident_test_passed": test.get("passed")}
    assert None not in [*row, *row.values()]
    for column in (column for column in row if not column.endswith("_2")):
        value = expected.get(column)
        cell = row[column] if isinstance(value, str) else json.loads(row[column] or "null")
        assert cell == value, column


def test_the_csv_has_a_second_indicator_beside_the_first():
    row = as_csv(result(passengers(20), [nrv(10, "1.1"), nrv(1, "1.2")], "passengers"))
    assert (row["indicator"], row["indicator_2"]) == ("1.1", "1.2")
    assert [float(row[name]) for name in ("limit_2", "latest_2", "mwa_2")] == [1, 0.2, 0.2]
