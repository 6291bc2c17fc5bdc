"""docs/method.md says what the code does."""

import re
from fractions import Fraction
from pathlib import Path

import pytest

from assessments.method.accident_test import RELEVANT_ACCIDENTS
from assessments.method.average import weighted_average
from assessments.method.readings import DISCLAIMER, READINGS
from assessments.method.verdicts import VERDICT_TABLE, Outcome
from datasets.figures import Indicator

MANUAL = (Path(__file__).parents[3] / "docs" / "method.md").read_text(encoding="utf-8")


def section(title):
    return re.search(rf"^## {title}\n(.*?)(?=^## |\Z)", MANUAL, re.M | re.S)[1].strip()


def table(title):
    """The rows below the header, as lists of cells."""
    lines = [line for line in section(title).splitlines() if line.startswith("|")]
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines[2:]]


def test_it_has_every_reading_in_the_words_of_the_reports_and_no_other():
    paragraphs = [" ".join(each.split()) for each in section("Readings").split("\n\n")]
    readings = [f"**{each.title}** ({each.point}). {each.text}" for each in READINGS]
    assert paragraphs == [DISCLAIMER, *readings]


def test_it_has_every_indicator_with_its_accidents():
    assert [(row[0], row[1], row[3]) for row in table("What is measured")] == [
        (each, each.category.label, RELEVANT_ACCIDENTS[each.category].label) for each in Indicator
    ]


@pytest.mark.parametrize("rule", VERDICT_TABLE, ids=lambda rule: f"{rule.step_3}-{rule.step_4}")
def test_it_has_the_verdict_table(rule):
    rows = {first: dict(zip(Outcome, rest, strict=True)) for first, *rest in table("Verdicts")}
    cell = rows[rule.step_3.label][rule.step_4]
    assert cell.removeprefix("At least ").capitalize() == rule.verdict.label


def test_its_example_of_an_average_is_right():
    rows = table("The weighted average")
    observations, distances, _ = (tuple(map(Fraction, each)) for each in zip(*rows, strict=True))
    average = weighted_average(observations)
    assert average.distances == distances
    assert f"is {average.value}, or {float(average.value):.3f}" in section("The weighted average")
