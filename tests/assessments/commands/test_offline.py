"""`assess` and `reference`, as a user runs them."""

import csv
import io
import json

import pytest
from django.core.management import CommandError, call_command

from datasets.exports import figures_csv, reference_csv
from datasets.figures import Figures
from tests.assessments.story import figures, values
from tests.support import railcst


def output(*arguments):
    text = io.StringIO()
    call_command(*map(str, arguments), stdout=text, stderr=io.StringIO())
    return text.getvalue()


def cell(text, state, category):
    results = json.loads(text)["results"]
    return next(each for each in results if (each["state"], each["category"]) == (state, category))


@pytest.fixture
def files(tmp_path):
    (tmp_path / "figures.csv").write_text(figures_csv(Figures(figures())))
    (tmp_path / "reference.csv").write_text(reference_csv(values()))
    return [tmp_path / "figures.csv", "--reference", tmp_path / "reference.csv", "--year", "2018"]


@pytest.fixture
def real(real_data):
    return [real_data / "figures.csv", "--reference", real_data / "reference-adopted-partial.csv"]


def test_assess_needs_no_database_and_writes_only_its_output(files, tmp_path):
    home = tmp_path / "home"
    done = railcst("assess", *files, "--format", "json", HOME=home, RAILCST_DATA_DIR=home / "data")
    assert done.returncode == 0
    assert cell(done.stdout, "QM", "employees")["indicators"][0]["mwa"] == 236 / 17
    assert not home.exists()


def test_the_table_and_the_csv_give_the_same_verdicts(files):
    table = output("assess", *files)
    assert "state QM, employees: ▲ Possible deterioration (awaiting accident)" in table
    assert (
        "0 probable deterioration, 2 possible deterioration, 0 not assessable, 2 acceptable"
        in table
    )
    rows = list(csv.DictReader(io.StringIO(output("assess", *files, "--format", "csv"))))
    assert [row["verdict"] for row in rows[:2]] == ["acceptable", "possible_deterioration"]


def test_an_accidents_file_is_the_answer(files, tmp_path):
    accidents = tmp_path / "accidents.csv"
    header = "state,category,date,killed,seriously_injured\n"
    accidents.write_text(f"{header}QM,employees,2016-05-04,49,0\nQM,employees,2005,3,0\n")
    found = cell(
        output("assess", *files, "--accidents", accidents, "--format=json"), "QM", "employees"
    )
    assert (found["verdict"], found["indicators"][0]["mwa_without_accident"]) == ("acceptable", 11)


def test_the_confidence_level_moves_the_bound(files):
    found = cell(output("assess", *files, "--confidence=0.99", "--format=json"), "QM", "employees")
    assert found["accident_test"]["bound"] == 124  # P(X ≤ 123) = 0.9888, P(X ≤ 124) = 0.9912


def test_the_problems_of_all_files_are_listed_at_once(files):
    files[0].write_text("state,year,accidents\nQM,2016,-1\nQM,2015,1.5\n")
    files[2].write_text("state,indicator,per_billion,base_from,base_to\nQM,2,ten,2004,2009\n")
    done = railcst("assess", *files)
    assert (done.returncode, done.stdout) == (1, "")
    for place in ("figures.csv, row 2, column C", "figures.csv, row 3", "reference.csv, row 2"):
        assert place in done.stderr
    assert "Traceback" not in done.stderr


def test_files_the_wrong_way_round_are_refused(files):
    with pytest.raises(CommandError):
        output("assess", files[2], "--reference", files[0], "--year", "2018")


@pytest.mark.parametrize(
    "wrong", ["--year=2009", "--year=soon", "--confidence=95", "--confidence=nan", "--format=html"]
)
def test_bad_usage_exits_with_2(files, wrong):
    assert railcst("assess", *files, wrong).returncode == 2


@pytest.mark.parametrize(("format", "start"), [("pdf", b"%PDF"), ("docx", b"PK"), ("xlsx", b"PK")])
def test_a_report_goes_to_its_file(files, tmp_path, format, start):
    output("assess", *files, "--format", format, "--output", tmp_path / "report")
    assert (tmp_path / "report").read_bytes().startswith(start)


@pytest.mark.parametrize("year", range(2012, 2027))
def test_every_real_year_is_assessed(real, year):
    results = json.loads(output("assess", *real, "--year", year, "--format=json"))["results"]
    assert len(results) == 26 * 6


def test_the_worked_example_of_hungary(real):
    found = cell(output("assess", *real, "--year=2018", "--format=json"), "HU", "employees")
    assert (found["verdict"], found["awaiting_accident"]) == ("possible_deterioration", True)
    assert found["indicators"][0]["mwa"] == pytest.approx(13.0518, abs=5e-5)
    assert found["accident_test"]["bound"] == 195


def test_a_calculated_set_feeds_straight_back(real, tmp_path):
    calculated = tmp_path / "2017.csv"
    output("reference", real[0], "--year=2017", "--format=csv", "--output", calculated)
    rows = {(row["state"], row["indicator"]): row for row in csv.DictReader(calculated.open())}
    text = output("assess", real[0], "--reference", calculated, "--year=2020", "--format=json")
    limit = cell(text, "PL", "employees")["indicators"][0]["limit"]
    assert limit == float(rows["PL", "2"]["per_billion"])
    assert "Poland (PL)" in output("reference", real[0], "--year=2017")
