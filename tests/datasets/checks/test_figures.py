from decimal import Decimal

import pytest

from datasets.checks import check
from datasets.figures import GROUPS, Datum, Figure, Source
from datasets.findings import Severity
from datasets.readers import Reading
from tests.datasets.readers.samples import TODAY, reading_of

SOUND = {
    **{figure: 2 for group in GROUPS for figure in (group.killed, group.seriously_injured)},
    "total_killed": 10,
    "total_seriously_injured": 10,
    "accidents": 30,
    "crossing_accidents": 10,
    "rolling_stock_accidents": 10,
    "train_km": 10**8,
    "passenger_train_km": 8 * 10**7,
    "passenger_km": 10**10,
    "track_km": 9000,
    "level_crossings": 3000,
}


def report(year=2020, state="AT", source=Source.NSA, **changes):
    return [
        Datum(state, year, Figure(name), Decimal(value), source)
        for name, value in {**SOUND, **changes}.items()
        if value is not None
    ]


HISTORY = [datum for year in range(2016, 2020) for datum in report(year)]


def found(data, history=()):
    return [(f.severity, f.code, f.figure) for f in check(Reading(data=data), history, TODAY)]


@pytest.mark.parametrize(
    "changes", [{}, {"total_killed": None}, {"accidents": "30.0"}, {"train_km": 125 * 10**6}]
)
def test_a_sound_report_has_no_findings(changes):
    assert found(report(**changes), HISTORY) == []


@pytest.mark.parametrize(
    ("figure", "value", "code"),
    [
        ("others_killed", -1, "negative"),
        ("track_km", -1, "negative"),
        ("accidents", "30.5", "fractional"),
        ("train_km", 99_999, "too_small"),
        ("passenger_km", "0.5", "too_small"),
        ("total_killed", 9, "total_below_parts"),
        ("accidents", 19, "total_below_parts"),
    ],
)
def test_errors(figure, value, code):
    assert found(report(**{figure: value}), HISTORY) == [(Severity.ERROR, code, figure)]


@pytest.mark.parametrize(
    ("figure", "value", "code"),
    [
        ("passenger_km", None, "gap"),
        ("total_killed", 11, "total_above_parts"),
        ("passenger_train_km", 10**8 + 1, "passenger_trains_above_all"),
        ("train_km", 2 * 10**8, "jump"),
        ("passenger_km", 5 * 10**9, "jump"),
        ("track_km", 12_000, "jump"),
        ("track_km", 0, "zero_base"),
        ("accidents", 300, "outlier"),
    ],
)
def test_warnings_say_which_figure_they_are_about(figure, value, code):
    (finding,) = check(Reading(data=report(**{figure: value})), HISTORY, TODAY)
    assert (finding.severity, finding.code) == (Severity.WARNING, code)
    assert (finding.state, finding.year, finding.figure) == ("AT", 2020, figure)


def test_a_future_year_is_an_error_and_this_year_a_warning():
    assert [code for _, code, _ in found(report(2026))] == ["future_year"]
    assert [code for _, code, _ in found(report(2025))] == ["unfinished_year"]


def test_a_total_below_the_known_parts_is_an_error_even_with_a_part_missing():
    findings = found(report(others_killed=None, total_killed=7))
    assert (Severity.ERROR, "total_below_parts", "total_killed") in findings


def test_history_is_context_and_is_never_reported_on():
    assert found(report(), report(2019, total_killed=1, passenger_km=None)) == []
    assert found(report(2015, train_km=2 * 10**8), HISTORY) == [
        (Severity.WARNING, "jump", "train_km")
    ]


def test_a_total_below_the_other_sources_parts_is_no_error():
    total = [Datum("AT", 2020, Figure.TOTAL_KILLED, Decimal(3))]
    warning = (Severity.WARNING, "sources_at_odds", Figure.TOTAL_KILLED)
    assert found(total, report(source=Source.EUROSTAT)) == [warning]


def test_an_implausible_figure_does_not_block_eurostats_file():
    findings = found(report(source=Source.EUROSTAT, total_killed=9))
    assert findings == [(Severity.WARNING, "total_below_parts", "total_killed")]


def test_a_skipped_year_is_a_gap():
    (finding,) = check(Reading(data=report(2018) + report(2020)))
    assert (finding.code, finding.year) == ("gap", 2019)


def test_a_fall_that_many_states_share_is_told_once_but_a_slip_among_them_apart():
    falls = {**dict.fromkeys(["AT", "BE", "CZ", "DE", "DK"], 5 * 10**9), "EE": 10**9}
    data = [
        datum
        for state, km in falls.items()
        for datum in report(2019, state) + report(2020, state, passenger_km=km)
    ]
    assert [finding.state for finding in check(Reading(data=data))] == [None, "EE"]


def test_every_real_flaw_is_a_warning_among_few(real_data):
    findings = check(reading_of((real_data / "figures.csv").read_bytes()))

    def about(code, figure):
        return {(f.state, f.year) for f in findings if (f.code, f.figure) == (code, figure)}

    assert {finding.severity for finding in findings} == {Severity.WARNING}
    assert len(findings) < 80
    assert ("CZ", 2023) in about("jump", "train_km")
    assert [year for _, year in about("total_above_parts", "total_seriously_injured")] == [2023] * 9
    assert about("total_above_parts", "total_killed") == {("IT", 2019)}
    above = about("passenger_trains_above_all", "passenger_train_km")
    assert {state for state, _ in above} == {"CH", "DE", "DK", "IE"}
    assert ("CZ", 2014) in about("gap", "crossing_users_seriously_injured")
    withheld = {f.state for f in findings if f.code == "gap" and "passenger-km" in f.message}
    assert withheld >= {"BE", "HU", "NL", "PL"}


@pytest.mark.parametrize(("filled_in", "told"), [(2, False), (3, True)])
@pytest.mark.parametrize("eurostat_is_new", [True, False])
def test_a_part_from_eurostat_must_fit_the_total_of_the_nsa(filled_in, told, eurostat_is_new):
    nsa = report(passengers_killed=None)
    eurostat = [Datum("AT", 2020, Figure.PASSENGERS_KILLED, Decimal(filled_in), Source.EUROSTAT)]
    findings = found(eurostat, nsa) if eurostat_is_new else found(nsa, eurostat)
    at_odds = [severity for severity, code, _ in findings if code == "sources_at_odds"]
    assert at_odds == [Severity.WARNING] * told


@pytest.mark.parametrize(("track_km", "told"), [("9.824", True), (99, True), (100, False)])
def test_a_tiny_network_is_doubted(track_km, told):
    doubt = (Severity.WARNING, "small_network", Figure.TRACK_KM)
    assert found(report(track_km=track_km)) == [doubt] * told
