import csv
import subprocess
import sys

import pytest


@pytest.fixture
def validate(tmp_path, request):
    def run(content, *arguments):
        (tmp_path / "sent.csv").write_text(content, encoding="utf-8")
        command = [sys.executable, request.config.rootpath / "manage.py", "validate", "sent.csv"]
        return subprocess.run([*command, *arguments], cwd=tmp_path, capture_output=True, text=True)

    return run


def test_figures_go_to_standard_output_and_findings_to_standard_error(validate):
    done = validate("Land;Jahr;Train-km (million)\nÖsterreich;2020;152,3", "--format", "csv")
    (row,) = csv.DictReader(done.stdout.splitlines())
    assert (done.returncode, row["state"], row["train_km"], row["accidents"]) == (
        0,
        "AT",
        "152300000",
        "",
    )
    assert done.stderr.startswith("Warning: sent.csv: AT lacks")


def test_errors_give_status_1_and_no_output(validate):
    done = validate("state,year,accidents\nAT,2020,-1\nAT,2021,x", "absent.csv")
    assert (done.returncode, done.stdout) == (1, "")
    for part in ("row 2, column C", "row 3, column C", "no such file", "Found 3 errors"):
        assert part in done.stderr


def test_a_question_names_the_option_that_answers_it(validate):
    content = "state;year;track_km\nAT;2020;9.824"
    assert "--decimal comma" in validate(content).stderr
    assert ",9824," in validate(content, "--decimal", "comma", "--format", "csv").stdout


def test_bad_usage_gives_status_2(validate):
    assert validate("", "--encoding", "morse").returncode == 2


def test_an_accident_keeps_its_place_and_type(validate):
    header = "state,category,date,killed,seriously_injured,description,place,type\n"
    content = f"{header}AT,employees,2020-05-17,1,2,At dawn,Linz,derailment\n"
    assert validate(content, "--format", "csv").stdout == content


@pytest.mark.parametrize("name", ["sent.csv", "./link.csv"])
def test_the_output_never_replaces_an_input(validate, tmp_path, name):
    (tmp_path / "link.csv").symlink_to("sent.csv")
    content = "state,year,accidents\nAT,2020,1"
    done = validate(content, "--output", name)
    assert (done.returncode, (tmp_path / "sent.csv").read_text()) == (2, content)
    assert "is one of the inputs" in done.stderr


def test_a_header_cannot_be_mapped_to_nothing(validate):
    done = validate("state,year,Zugkm\nAT,2020,1e8", "--map", "Zugkm=trainz")
    assert (done.returncode, "trainz is no column" in done.stderr) == (2, True)


def test_it_shows_where_the_sources_disagree(validate, tmp_path):
    eurostat = "freq,unit,geo\\TIME_PERIOD\t2019\t2020\nA,MIO_PKM,AT\t13000\t7400\n"
    (tmp_path / "rail_pa_total.tsv").write_text(eurostat)
    nsa = "state,year,passenger_km\nAT,2019,13000400000\nAT,2020,7500000000"
    done = validate(nsa, "rail_pa_total.tsv")
    assert "disagree on 1 figure." in done.stderr
    (row,) = (line for line in done.stdout.splitlines() if "Passenger-km" in line)
    assert "".join(row.split()) == "AT2020Passenger-km75000000007400000000"
