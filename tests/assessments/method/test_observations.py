from fractions import Fraction

import pytest

from assessments.method.observations import Gap, observe, series, total_of
from datasets.figures import GROUPS, Casualties, Figure, Figures, Indicator
from tests.builders import BILLION, WINDOW, employees, yearly

REPORT = {
    **{group.killed: number for number, group in enumerate(GROUPS, 1)},
    **{group.seriously_injured: 2 for group in GROUPS},
    "train_km": 100_000_000,
    "passenger_train_km": 50_000_000,
    "passenger_km": 4 * BILLION,
    "track_km": 1000,
    "level_crossings": 400,
}


def observation(indicator, **changes):
    figures = Figures(yearly("QM", [2016], **(REPORT | changes)))
    return observe(figures, ["QM"], Indicator(indicator), 2016)


@pytest.mark.parametrize(
    ("indicator", "expected"),
    [("1.1", 24), ("1.2", "0.3"), ("2", 22), ("3.1", 32), ("3.2", 80), ("4", 42), ("5", 52)],
)
def test_fwsi_over_the_scaling_base(indicator, expected):
    assert observation(indicator).per_billion == Fraction(expected)


@pytest.mark.parametrize(
    ("changes", "killed", "injured"),
    [
        ({}, 15, 10),
        ({"total_killed": 17}, 17, 10),
        ({"total_seriously_injured": 30}, 15, 30),
        ({"total_killed": 0}, 0, 10),
        ({"total_killed": 17, "others_killed": None}, 17, 10),
    ],
)
def test_society_takes_each_total_as_reported_or_else_adds_the_groups(changes, killed, injured):
    assert observation("6", **changes).casualties == Casualties(killed, injured)


@pytest.mark.parametrize(
    ("indicator", "changes", "named"),
    [
        ("2", {"employees_killed": None}, ["employees_killed"]),
        ("2", {"employees_seriously_injured": None}, ["employees_seriously_injured"]),
        ("2", {"employees_killed": None, "train_km": None}, ["employees_killed", "train_km"]),
        ("1.2", {"passenger_km": None}, ["passenger_km"]),
        ("3.2", {"track_km": None}, ["track_km"]),
        ("6", {"others_killed": None}, ["others_killed", "total_killed"]),
        ("6", {group.killed: None for group in GROUPS}, ["total_killed"]),
    ],
)
def test_a_missing_figure_is_named_and_never_read_as_zero(indicator, changes, named):
    found = observation(indicator, **changes)
    assert found.per_billion is None
    assert found.gaps == tuple(Gap("QM", 2016, Figure(name)) for name in named)


@pytest.mark.parametrize("name", ["train_km", "level_crossings", "track_km"])
def test_a_zero_in_the_scaling_base_is_a_gap(name):
    found = observation("3.2", **{name: 0})
    assert (found.per_billion, found.gaps) == (None, (Gap("QM", 2016, Figure(name), True),))


def test_no_casualties_is_a_risk_of_zero():
    found = observation("2", employees_killed=0, employees_seriously_injured=0)
    assert (found.per_billion, found.gaps) == (0, ())


def test_a_pool_adds_each_figure_before_dividing():
    other = REPORT | {"train_km": 300_000_000, "track_km": 7000, "level_crossings": 600}
    figures = Figures(yearly("QM", [2016], **REPORT) + yearly("QN", [2016], **other))
    found = observe(figures, ["QM", "QN"], Indicator("3.2"), 2016)
    assert (found.scaling_base, found.per_billion) == (50_000_000, 128)


def test_a_series_with_a_gap_has_a_latest_value_but_no_average():
    found = series(Figures(employees([1, None, 3, 4, 5])), "QM", Indicator("2"), WINDOW)
    assert (found.latest, found.mwa) == (5, None)
    assert found.gaps == (Gap("QM", 2013, Figure.EMPLOYEES_KILLED),)


def test_an_accident_is_taken_off_its_own_year_only():
    found = series(Figures(employees([1, None, 9, 1, 1])), "QM", Indicator("2"), WINDOW)
    reduced = found.without(2014, Casualties(8, 0))
    assert [each.per_billion for each in reduced.observations] == [1, None, 1, 1, 1]
    assert found.without(2013, Casualties(8, 0)) == found


def test_a_sum_over_a_gap_is_refused():
    with pytest.raises(LookupError):
        total_of(Figures(employees([1, None, 3, 4, 5])), ["QM"], WINDOW, Figure.EMPLOYEES_KILLED)
