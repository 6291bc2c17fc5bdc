"""A command warns of what its result rests on, and stops at an error anywhere."""

import io

import pytest
from django.core.management import CommandError, call_command

HEADING = "state,year,employees_killed,employees_seriously_injured,accidents,train_km\n"


@pytest.fixture
def run(tmp_path):
    def findings(command, train_km, *arguments):
        rows = (f"QM,{year},1,1,5,{train_km.get(year, 10**8)}\n" for year in range(2004, 2021))
        (tmp_path / "figures.csv").write_text(HEADING + "".join(rows))
        text = io.StringIO()
        arguments = map(str, (tmp_path / "figures.csv", *arguments))
        call_command(command, *arguments, stdout=io.StringIO(), stderr=text)
        return text.getvalue()

    return findings


@pytest.fixture
def assess(run, tmp_path):
    reference = tmp_path / "reference.csv"
    reference.write_text("state,indicator,per_billion,base_from,base_to\nQM,2,10,2004,2009")
    return lambda train_km: run("assess", train_km, "--year", 2020, "--reference", reference)


@pytest.mark.parametrize(
    ("year", "told"), [(2011, False), (2012, True), (2018, True), (2019, False)]
)
def test_assess_tells_of_a_gap_in_its_window_or_in_those_that_step_3_recalls(assess, year, told):
    findings = assess({year: ""})
    assert findings.count("Warning") == (f"lacks train-km for {year}" in findings) == told
    assert "railcst validate" in findings


def test_an_error_in_a_year_that_is_not_used_still_stops_it(assess):
    with pytest.raises(CommandError, match="1 error"):
        assess({2005: -1})


def test_reference_tells_only_of_its_base_years(run):
    findings = run("reference", {2006: 10**9, 2016: 10**9}, "--year", 2011)
    assert "QM 2006: train-km jumps" in findings
    assert "2016" not in findings


def test_many_warnings_share_their_advice(run):
    findings = run("validate", dict.fromkeys(range(2005, 2021, 2), 10**9))
    assert "Jumps in traffic or network size (16)" in findings
    assert (findings.count("train-km jumps"), findings.count("check the unit")) == (16, 1)


@pytest.mark.parametrize(("base_to", "told"), [(2018, False), (2019, True)])
def test_assess_doubts_reference_values_from_after_its_window(run, tmp_path, base_to, told):
    reference = tmp_path / "later.csv"
    reference.write_text(f"state,indicator,per_billion,base_from,base_to\nQM,2,10,2014,{base_to}")
    findings = run("assess", {}, "--year", 2020, "--reference", reference)
    assert ("rest on years after 2018" in findings) == told
