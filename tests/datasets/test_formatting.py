from decimal import Decimal
from fractions import Fraction

import pytest

from datasets import formatting as f


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        (f.plain(Decimal("1.20E+7")), "12000000"),
        (f.plain(Decimal("0.2920")), "0.292"),
        (f.number(Decimal("1234567.50")), "1 234 567.5"),
        (f.risk(Fraction(1060, 27)), "39.26"),
        (f.risk(Decimal("0.12345")), "0.1235"),
        (f.risk(Decimal("123456.7")), "123 457"),
        (f.percent(Decimal("0.95")), "95%"),
        (f.counted(1, "accident"), "1 accident"),
        (f.counted(0, "category", "categories"), "0 categories"),
        (f.listed("ABC", "or"), "A, B or C"),
        (f.listed([]), ""),
        (f.years([2016, 2013, 2012, 2014, 2013]), "2012–2014 and 2016"),
    ],
)
def test_how_values_read(shown, expected):
    assert shown.replace(f.THOUSANDS, " ") == expected


def test_a_value_never_looks_equal_to_a_threshold_from_which_it_differs():
    assert f.digits_apart(12, Decimal("12.00004"), None) == 7
    assert f.digits_apart(12, 12, 13) == 4


def test_a_column_lines_up_on_its_decimal_points():
    blanks = str.maketrans({"\N{PUNCTUATION SPACE}": ",", "\N{FIGURE SPACE}": "_"})
    column = f.aligned(["239.3", "233", "0.125", "4.5%", "missing"])
    assert [text.translate(blanks) for text in column] == [
        "239.3__",
        "233,___",
        "0.125",
        "4.5%__",
        "missing",
    ]
    assert f.aligned(["7", "12"]) == ["7", "12"]
