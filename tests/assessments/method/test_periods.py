import pytest

from assessments.method import periods


@pytest.mark.parametrize(
    ("period", "year", "first", "last"),
    [
        (periods.base_years, 2009, 2004, 2007),
        (periods.base_years, 2010, 2005, 2008),
        (periods.base_years, 2011, 2004, 2009),
        (periods.base_years, 2026, 2019, 2024),
        (periods.window, 2010, 2005, 2008),
        (periods.window, 2011, 2006, 2009),
        (periods.window, 2012, 2006, 2010),
        (periods.window, 2026, 2020, 2024),
        (periods.earlier_assessments, 2011, 2010, 2010),
        (periods.earlier_assessments, 2012, 2010, 2011),
        (periods.earlier_assessments, 2026, 2024, 2025),
        (periods.years_needed, 2010, 2005, 2008),
        (periods.years_needed, 2012, 2005, 2010),
        (periods.years_needed, 2013, 2006, 2011),
        (periods.years_needed, 2026, 2018, 2024),
    ],
)
def test_years(period, year, first, last):
    assert period(year) == range(first, last + 1)


def test_nothing_came_before_the_first_assessment():
    assert not periods.earlier_assessments(2010)
