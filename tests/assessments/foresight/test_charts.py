from decimal import Decimal
from xml.etree import ElementTree

import pytest

from assessments.foresight import charts
from assessments.foresight.confidentiality import public_strengths
from assessments.foresight.outlook import outlook
from assessments.foresight.scenarios import compare
from assessments.foresight.strength import strength
from datasets.figures import Category, Figure
from tests.assessments.foresight.railway import EMPLOYEES, confidential, railway


def alt_of(chart):
    assert ElementTree.fromstring(chart.image).tag.endswith("svg")
    return chart.alt


@pytest.mark.parametrize(("limit", "edge"), [(1, "20.4"), (0, "0")])
def test_the_headroom_chart_names_the_edge(limit, edge):
    case = outlook(railway(0, {"2": limit}), trials=9).of("XA", EMPLOYEES)

    assert f"first reacts above {edge} FWSI" in alt_of(charts.headroom_chart(case))


def test_of_two_indicators_it_shows_the_one_that_sets_the_edge():
    inputs = railway(0, {"1.1": 1, "1.2": 2}, category=Category.PASSENGERS)

    chart = charts.headroom_chart(outlook(inputs, trials=9).results[0])

    assert "per billion passenger-km" in chart.alt


def test_the_other_charts_say_what_they_show():
    inputs = railway(0)
    chances = charts.chances_chart(outlook(inputs, trials=9).of("XA", EMPLOYEES))
    rates = charts.strength_chart(strength(inputs, trials=99).results[0])
    changes = charts.scenario_chart(compare([railway(1.2)], tolerance=Decimal(0)))

    assert "acceptable over 99%" in alt_of(chances)
    assert "twice the limit since 2018" in alt_of(rates)
    assert "In 2026, stricter: 1." in alt_of(changes)


def test_withheld_values_have_no_chart():
    inputs = confidential(railway(), Figure.TRAIN_KM, 2023)

    assert charts.strength_chart(public_strengths(strength(inputs, trials=9)).results[0]) is None
