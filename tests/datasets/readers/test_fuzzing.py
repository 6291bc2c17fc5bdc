"""Any bytes give values or findings, never a crash."""

import io
import zipfile

from hypothesis import given, settings
from hypothesis import strategies as st

from datasets.checks import check
from datasets.readers import COLUMNS, Kind
from tests.datasets.readers.samples import reading_of, workbook
from tests.datasets.readers.test_eurostat_formats import FORMATS
from tests.datasets.readers.test_limits import far_ods
from tests.datasets.readers.test_reference import ANNEX
from tests.datasets.readers.test_workbooks import ACCIDENTS, written_by_xlwt

SEEDS = [
    *(each.encode() if isinstance(each, str) else each for each in FORMATS.values()),
    "\n".join(" ".join(row) for row in ANNEX).encode(),
    b"state;figure;unit;2020;2021\nAT;train_km;million;1.234;160,5\n",
    workbook({"A": ACCIDENTS}),
    written_by_xlwt(),
    far_ods(),
]
WORDS = [
    *COLUMNS,
    *("", "", "AT", "BE", "EU", "Belgium (BE)", "2020", "2021", "0", "3", "-1", "1.234", "1,5"),
    *("1.1", "n/a", "#REF!", "million", "03/04/2023", "passengers", "N00", "NRV 2", "CST 2", "yes"),
    *("×10-9", "1e-99", "9" * 14, "²", "٣", '"', "unit,geo\\time", "OBS_VALUE", "TIME_PERIOD"),
]
cells = st.sampled_from(WORDS) | st.text(max_size=5)
grids = st.lists(st.lists(cells, max_size=6), max_size=6)
edits = st.lists(
    st.tuples(st.integers(0, 9999), st.integers(0, 9), st.binary(max_size=3)), max_size=4
)
kinds = st.sampled_from([None, *Kind])


def assert_answered(content, expect=None):
    reading = reading_of(content, expect=expect, base_years=(2004, 2009))
    assert reading.kinds or not reading.ok
    for finding in [*reading.findings, *check(reading)]:
        assert str(finding).encode()


def edited(content, changes):
    for position, length, inserted in changes:
        start = position % (len(content) + 1)
        content = content[:start] + inserted + content[start + length :]
    return content


@given(
    st.sampled_from([b"", b"\xff\xfe", b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"]),
    st.binary(),
)
def test_any_bytes(start, rest):
    assert_answered(start + rest)


@settings(max_examples=300)
@given(grids, st.sampled_from(",;\t \n"), kinds)
def test_any_grid_of_telling_words(grid, separator, expect):
    assert_answered("\n".join(separator.join(row) for row in grid), expect)


@settings(max_examples=200)
@given(st.sampled_from(SEEDS), edits, kinds)
def test_damaged_files(seed, changes, expect):
    assert_answered(edited(seed, changes), expect)


@given(st.sampled_from([seed for seed in SEEDS if seed.startswith(b"PK")]), st.integers(0), edits)
def test_damaged_parts_of_a_workbook(seed, choice, changes):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(seed)) as old, zipfile.ZipFile(output, "w") as new:
        names = old.namelist()
        for name in names:
            new.writestr(
                name, edited(old.read(name), changes * (name == names[choice % len(names)]))
            )
    assert_answered(output.getvalue())
