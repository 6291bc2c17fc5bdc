import json
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

HEADER = "state,year,employees_killed,employees_seriously_injured,accidents,train_km\n"
REFERENCE = "state,indicator,per_billion,base_from,base_to\nQM,2,{},2004,2009\n"


def run(*arguments):
    out, err = StringIO(), StringIO()
    call_command("outlook", *map(str, arguments), stdout=out, stderr=err)
    return out.getvalue(), err.getvalue()


@pytest.fixture
def quiet_state(tmp_path):
    """No casualties up to 2023, and a limit of one FWSI a year. The MWA is then a seventeenth of
    the FWSI of 2024, and reaches the tolerance of 1.2 at 20.4."""

    def arguments(more="", years=range(2018, 2024), limit=10):
        figures, reference = tmp_path / "figures.csv", tmp_path / "reference.csv"
        figures.write_text(HEADER + "".join(f"QM,{y},0,0,10,100000000\n" for y in years) + more)
        reference.write_text(REFERENCE.format(limit))
        return [figures, "--year", 2026, "--reference", reference]

    return arguments


def headrooms(text):
    results = json.loads(text)["results"]
    return {(each["state"], each["category"]): each["headroom_fwsi"] for each in results}


def test_json_has_every_category_and_null_where_there_is_no_nrv(quiet_state):
    found = headrooms(run(*quiet_state(), "--format", "json")[0])
    assert found.pop(("QM", "employees")) == 20.4
    assert list(found.values()) == [None] * 5


def test_the_latest_year_is_neither_used_nor_missed(quiet_state):
    without, warnings = run(*quiet_state(), "--format", "json")
    assert run(*quiet_state("QM,2024,30,0,40,90000000\n"), "--format", "json")[0] == without
    assert "2024" not in warnings


def test_the_table_is_labelled_advisory_and_leaves_out_what_has_no_nrv(quiet_state):
    text, _ = run(*quiet_state())
    [row] = [line for line in text.splitlines() if "Fictional state QM" in line]
    assert row.split()[3:] == ["Employees", "1", "20.4", "no", "16", "under", "1%"]
    assert text.startswith("Outlook for the assessment of 2026 (advisory)")
    assert "not an allowance" in " ".join(text.split())


def test_missing_figures_are_named(quiet_state):
    text, warnings = run(*quiet_state(years=range(2021, 2024)))
    assert "unknown, at least 1" in text
    assert "significant accidents and train-km for 2020" in text
    assert "none for 2020" in warnings


def test_settings_reach_the_result_and_it_can_go_to_a_file(quiet_state, tmp_path):
    path = tmp_path / "outlook.json"
    settings = ["--trials", 50, "--seed", 7, "--confidence", "0.99"]
    assert run(*quiet_state(), *settings, "--format", "json", "--output", path)[0] == ""
    found = json.loads(path.read_text(encoding="utf-8"))
    assert (found["trials"], found["seed"], found["confidence"]) == (50, 7, 0.99)
    assert found["results"][1]["step_4_fails_at"] == 19  # P(X ≤ 18) = 0.993 for a mean of 10.


@pytest.mark.parametrize(
    ("files", "settings", "message", "code"),
    [
        ({}, ["--trials", 0], "number of trials", 2),
        ({}, ["--seed", -1], "seed must be", 2),
        ({"more": "QM,2017,many,0,10,100000000\n"}, [], "1 error", 1),
    ],
)
def test_bad_usage_and_bad_input_are_refused(quiet_state, files, settings, message, code):
    with pytest.raises(CommandError, match=message) as refusal:
        run(*quiet_state(**files), *settings)
    assert refusal.value.returncode == code


def test_austria_would_pass_with_65_employee_fwsi_in_2025(real_data):
    reference = real_data / "reference-adopted-partial.csv"
    text, _ = run(
        real_data / "figures.csv", "--year", 2027, "--reference", reference, "--format", "json"
    )
    results = json.loads(text)["results"]
    [austria] = [
        each for each in results if (each["state"], each["category"]) == ("AT", "employees")
    ]
    assert 65 <= austria["headroom_fwsi"] < 66
    assert 3 < austria["limit_fwsi"] < 4
