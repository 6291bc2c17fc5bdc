from xml.etree import ElementTree

from assessments.reports.charts import (
    indicator_chart,
    indicator_chart_text,
    indicator_plot,
    union_chart,
    union_chart_text,
)
from assessments.reports.drawing import render, spread
from assessments.reports.plot import TOP
from tests import builders as b
from tests.assessments.reports.editions import small


def comparison(killed):
    return b.result(b.employees(killed)).comparisons[0]


def test_a_chart_is_an_svg_that_needs_no_font_or_a_png():
    svg = ElementTree.fromstring(indicator_chart(comparison(20)))
    assert svg.tag.endswith("svg")
    assert not svg.findall(".//{*}text")
    assert indicator_chart(comparison(20), "png").startswith(b"\x89PNG")


def test_its_text_has_every_value():
    assert indicator_chart_text(comparison([10, 20, 30, 40, 100])) == (
        "Bar chart of FWSI per billion train-km. "
        "2012: 10; 2013: 20; 2014: 30; 2015: 40; 2016: 100. "
        "The moving weighted average (MWA) is 39.26. "
        "The limit is 10, and the tolerance reaches to 12."
    )


def test_a_missing_year_has_no_bar():
    bars = indicator_plot(comparison([0, None, 1, 1, 1])).bars
    assert [(bar.value, bar.text) for bar in bars[:2]] == [(0, "0"), (None, "missing")]


def test_a_disaster_does_not_flatten_the_other_years():
    plot = indicator_plot(comparison([10, 10, 10, 10, 900]))
    assert plot.ceiling < 900
    assert plot.height_of(900) == TOP


def test_the_union_without_figures_still_has_a_chart():
    result = small().assessment.union[0]
    assert union_chart_text(result).startswith("No member state has all the figures")
    assert b"No figures" in union_chart(result)


def test_labels_move_apart_and_stay_inside():
    assert spread([95, 96, 97], [10, 10, 10], 0, 100) == [75, 85, 95]


def test_one_drawing_leaves_nothing_on_the_next():
    def scribble(canvas):
        canvas.barh(5, 10)
        canvas.plot([0, 999], [0, 999])
        canvas.fill_between([0, 9], 0, 9)
        canvas.annotate("$\\nonsense$", (1, 1))

    before = indicator_chart(comparison(20))
    assert render(scribble, "svg", height=50) == render(scribble, "svg", height=50)
    assert indicator_chart(comparison(20)) == before
