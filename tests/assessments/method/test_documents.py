import hashlib
import json
from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction

import msgspec
import pytest

from assessments.method.assessment import assess
from assessments.method.documents import from_document, sha256, to_document
from assessments.method.inputs import Rules
from assessments.method.limits import YearlyLimit
from assessments.method.reference import calculate
from datasets.figures import Indicator, Source
from datasets.states import states_around
from tests.builders import BASE_YEARS, answer, cst, earlier, employees, inputs, nrv, single_accident


def full_inputs(zeros="", order=1, **changes):
    given = {
        "figures": employees([f"{n}{zeros}" for n in (20, 30, 47, 20, 31)])[::order],
        "reference": [nrv(f"10{zeros}"), cst(5)][::order],
        "timetable": [YearlyLimit("QM", Indicator("2"), 2018, Decimal(f"8{zeros}"))],
        "answers": [answer(single_accident(2014, 9, day=date(2014, 2, 28)))],
        "earlier": earlier("passed", "failed")[::order],
    }
    return inputs(**(given | changes))


def fingerprint(value):
    return sha256(to_document(value))


@pytest.mark.parametrize(
    "value",
    [
        full_inputs(),
        assess(full_inputs()),
        calculate(employees(2, years=BASE_YEARS, train_km="300000.7"), states_around(["QM"]), 2011),
    ],
    ids=lambda value: type(value).__name__,
)
def test_a_value_survives_json_without_loss(value):
    stored = json.loads(json.dumps(to_document(value)))
    assert stored == to_document(value)
    assert from_document(stored, type(value)) == value


def test_stored_inputs_give_the_same_results():
    stored = from_document(to_document(full_inputs()), type(full_inputs()))
    assert to_document(assess(stored)) == to_document(assess(full_inputs()))


def test_numbers_are_stored_as_exact_text():
    assert to_document([Fraction(1060, 27), Fraction(3), Decimal("0.1")]) == ["1060/27", "3", "0.1"]


@pytest.mark.parametrize("text", ["1/0", "one", "1.5", "", None, [1]])
def test_a_damaged_fraction_is_refused_with_its_place(text):
    with pytest.raises(msgspec.ValidationError, match=r"\$\[1\]"):
        from_document(["1/2", text], list[Fraction])


def test_the_sha256_is_of_compact_sorted_utf_8():
    expected = hashlib.sha256('{"a":[1,null],"b":"é"}'.encode()).hexdigest()
    assert sha256({"b": "é", "a": [1, None]}) == expected


def test_the_stored_form_of_inputs_does_not_change():
    """Runs keep a SHA-256 of this form, so a change here must leave old runs verifiable."""
    document = to_document(inputs(employees(1)[:1]))
    first_rule = document["rules"].pop("verdicts")[0]
    assert first_rule == {"step_3": "passed", "step_4": "passed", "verdict": "acceptable"}
    assert document == json.loads("""{
        "year": 2018, "covered": ["QM"], "timetable": [], "answers": [], "earlier": [],
        "states": [{"code": "QM", "name": "Fictional state QM", "member_from": 1958,
                    "member_to": null, "has_railway": true}],
        "figures": [{"state": "QM", "year": 2012, "figure": "employees_killed", "value": "1",
                     "source": "nsa", "flags": "", "confidential": false}],
        "reference": [{"state": "QM", "indicator": "2", "per_billion": "10", "base_from": 2004,
                       "base_to": 2009, "status": "given"}],
        "rules": {"confidence": "0.95", "tolerance": "0.2"}
    }""")


FIGURES = list(full_inputs().figures)


@pytest.mark.parametrize(
    "changes",
    [
        {"zeros": ".000"},
        {"order": -1},
        {"rules": Rules(confidence=Decimal("0.9500"))},
        {"covered": ["QM", "QM"]},
        {"figures": FIGURES + employees(1, years=[2009, 2017])},
        {"figures": FIGURES + employees(1, source=Source.EUROSTAT)},
    ],
    ids=["spelling", "order", "confidence", "repeats", "years not needed", "overruled source"],
)
def test_the_same_facts_have_the_same_sha256(changes):
    assert fingerprint(full_inputs(**changes)) == fingerprint(full_inputs())


@pytest.mark.parametrize(
    "changes",
    [
        {"figures": [replace(FIGURES[0], value=Decimal(101)), *FIGURES[1:]]},
        {"figures": FIGURES + employees(1, years=[2010])},
        {"reference": [nrv(10)]},
        {"rules": Rules(confidence=Decimal("0.99"))},
        {"timetable": []},
        {"answers": []},
        {"earlier": []},
    ],
)
def test_other_facts_have_another(changes):
    assert fingerprint(full_inputs(**changes)) != fingerprint(full_inputs())
