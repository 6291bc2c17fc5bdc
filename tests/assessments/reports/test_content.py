from dataclasses import replace
from datetime import date

import pytest

from assessments.method.readings import READINGS
from assessments.reports.content.blocks import Charts, Heading, Table
from assessments.reports.content.report import report
from assessments.reports.edition import Annex, Changes, Version
from datasets.figures import Source
from tests import builders as b
from tests.assessments.reports.editions import edition_of, real, simulated, small
from tests.assessments.reports.reading import part, prose, rows


def test_the_parts_stand_where_the_text_refers_to_them():
    headings = [each for each in report(small()).body if isinstance(each, Heading)]
    assert [(each.number, each.text) for each in headings if each.level == 1] == [
        ("1", "Summary"),
        ("2", "Method and readings"),
        ("3", "Data, sources and gaps"),
        ("4", "The Union against the common safety targets"),
        ("5", "Verdicts by state and risk category"),
        ("6", "Cases that went past step 1"),
        ("7", "What states owe under Article 5"),
        ("Annex A", "Reference values"),
        ("Annex B", "Results by indicator"),
        ("Annex C", "Input figures"),
        ("Annex D", "Changes since the last version"),
        ("Annex E", "Record of the calculation"),
    ]


def test_the_summary_names_a_finding_and_what_follows():
    summary = prose(part(small(), "1"))
    assert "possible deterioration of safety performance is found for Fictional state QM" in summary
    assert "Fictional state QM owes the Commission a report on the likely causes" in summary
    assert "no NRV for 5 of the 6 pairs" in summary


def test_a_report_without_findings_says_so():
    edition = small(killed=10)
    assert "No possible or probable deterioration is found." in prose(part(edition, "1"))
    assert "No case went past step 1." in prose(part(edition, "6"))
    assert "No member state owes the Commission anything" in prose(part(edition, "7"))


def test_every_reading_is_printed():
    method = prose(part(small(), "2")).replace("’", "'")
    assert all(reading.text.replace("’", "'") in method for reading in READINGS)


def test_the_working_shows_each_weight():
    # The mean is 40, so the weights are 1/30, 1/20, 1/10, 1/0.4 and 1/60, which add up to 2.7.
    assert rows(part(small([10, 20, 30, 40, 100]), "6"))[-3:] == [
        ["Indicator 2", "10", "20", "30", "40", "100", "MWA 39.26"],
        ["Distance from the mean", "30", "20", "10", "0.4", "60", "mean 40"],
        ["Weight in the MWA", "1.23%", "1.85%", "3.7%", "92.6%", "0.617%", ""],
    ]


def test_an_excluded_accident_is_named_and_worked_out():
    answer = b.answer(b.single_accident(2016, 89, day=date(2016, 2, 9)), b.single_accident(2005, 1))
    edition = edition_of(b.inputs(b.employees([11, 11, 11, 11, 100]), answers=[answer]))
    case = part(edition, "6")
    assert "9 February 2016" in prose(case)
    assert ["Indicator 2 without it", *["11"] * 5, "MWA 11"] in rows(case)
    assert "left out of the average for Fictional state QM" in prose(part(edition, "1"))
    assert rows(part(edition, "Annex B"))[0][3].endswith("(11)")


def test_a_value_just_above_its_limit_does_not_look_equal_to_it():
    edition = edition_of(b.inputs(b.employees(10, train_km=999_990_000)))
    assert rows(part(edition, "Annex B"))[0][1:4] == ["10", "10.0001", "10.0001"]


def test_a_missing_figure_is_named_and_never_shown_as_zero():
    edition = small([20, 20, None, 20, 20])
    assert rows(part(edition, "3")) == [
        ["Fictional state QM", "Employees", "Not assessable", "Employees killed for 2014"]
    ]
    assert rows(part(edition, "Annex C"))[2][1:6] == ["2014", "–", "–", "–", "0"]


def test_figures_from_eurostat_are_marked_among_others():
    extra = b.yearly(years=[2016], source=Source.EUROSTAT, track_km="1234.5")
    edition = edition_of(b.inputs([*b.employees(1), *extra]))
    assert rows(part(edition, "Annex C"))[-1][-2] == "*1 235"
    assert "and 1 from Eurostat" in prose(part(edition, "3"))


def test_the_union_above_its_target_is_in_the_summary():
    edition = edition_of(b.inputs(b.employees(20), [b.nrv(30), b.cst(15)]))
    assert "The average risk is above the CST for employees" in prose(part(edition, "1"))
    assert rows(part(edition, "Annex A"))[-1][-3:] == ["30", "15", "15"]


def test_a_second_version_gives_its_reason_and_its_changes():
    edition = small(
        version=2,
        history=(Version(1, date(2018, 3, 1)), Version(2, None, "A late report.")),
        changes=Changes(inputs=("One more was killed.",)),
    )
    annex = prose(part(edition, "Annex D"))
    assert all(each in annex for each in ("A late report.", "One more was", "No verdict has"))
    assert rows(report(edition).front) == [
        ["1", "1 March 2018", "First version"],
        ["2", "Not yet published", "A late report."],
    ]


def test_an_optional_annex_comes_last():
    annex = Annex("Strength", ("It is advisory.",), ("State", "Chance"), (("QM", "5%"),))
    blocks = part(small(annexes=(annex,)), "Annex F")
    assert (prose(blocks), rows(blocks)) == ("Strength It is advisory.", [["QM", "5%"]])
    assert [column.numeric for column in blocks[-1].columns] == [False, True]


def test_doubts_about_the_figures_are_listed():
    edition = small(cautions=("Train-km doubles in 2015.",))
    assert "Train-km doubles in 2015." in prose(part(edition, "3"))
    assert "doubts" in prose(part(edition, "1"))
    assert "doubts" not in prose(part(replace(edition, cautions=()), "1"))


def test_a_simulation_says_so_and_numbers_its_tables_and_charts_in_turn():
    content = report(simulated())
    tables = [block for block in content.body if isinstance(block, Table)]
    charts = [c for block in content.body if isinstance(block, Charts) for c in block.charts]
    assert content.notice.startswith("Simulated figures")
    assert [each.number for each in tables] == list(range(1, len(tables) + 1))
    assert [each.number for each in charts] == list(range(1, len(charts) + 1))
    assert all(len(row) == len(each.columns) for each in tables for row in each.rows)


def test_hungary_in_2018(real_data):
    edition = real(real_data, 2018)
    assert "Hungary (employees)" in prose(part(edition, "1"))
    assert [
        *("Hungary", "9.31", "13.05", "13.05"),
        *("Failed", "Failed", "Failed", "Passed", "▲ Possible deterioration"),
    ] in rows(part(edition, "Annex B"))


@pytest.mark.parametrize("year", [2010, 2012, 2026])
def test_no_real_member_is_passed_over(real_data, year):
    edition = real(real_data, year)
    matrix = repr(part(edition, "5"))
    members = [each for each in edition.inputs.states if each.is_member(year) and each.has_railway]
    assert len(members) >= 25
    assert all(each.name in matrix for each in members)
