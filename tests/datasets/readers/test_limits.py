import gzip
import io
import subprocess
import sys
import tracemalloc
import zipfile

import pytest

from datasets.readers import MAX_BYTES, read
from datasets.readers.limits import MAX_ROWS, MEGABYTE
from tests.datasets.readers.samples import codes, figures_in, reading_of, workbook

HEADING = "state,year,accidents\n"


def zipped(part, chunks):
    output = io.BytesIO()
    with (
        zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open(part, "w") as file,
    ):
        file.writelines(chunks)
    return output.getvalue()


def spreadsheet(rows):
    return zipped("content.xml", [f"<table:table>{rows}</table:table>".encode()])


def ods_row(*texts, times=1, skip=0):
    gap = f'<table:table-cell table:number-columns-repeated="{skip}"/>' if skip else ""
    cells = "".join(
        f"<table:table-cell><text:p>{text}</text:p></table:table-cell>" for text in texts
    )
    return f'<table:table-row table:number-rows-repeated="{times}">{gap}{cells}</table:table-row>'


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda: b"0" * (MAX_BYTES + 1), "50 MB"),
        (lambda: gzip.compress(b"0" * MEGABYTE) * 201, "200 MB"),
        (lambda: zipped("xl/workbook.xml", [b" " * MEGABYTE] * 201), "200 MB"),
        (lambda: HEADING + "AT,2020,1\n" * MAX_ROWS, "2\u202f000\u202f000 rows"),
        (lambda: spreadsheet(ods_row("AT", times=MAX_ROWS + 1)), "2\u202f000\u202f000 rows"),
        (lambda: HEADING + "," * 2 * MEGABYTE, "1 MB"),
    ],
)
def test_a_file_past_a_limit_is_refused_by_the_limits_name(make, limit):
    (finding,) = reading_of(make()).findings
    assert finding.code == "limit"
    assert limit in finding.message


def far_xlsx():
    rows = [["state", "year", "accidents"], ["AT", 2020, 1]]
    return workbook({"A": rows}, lambda book: book["A"].cell(1_048_576, 16_384, "stray"))


def far_ods():
    table = ods_row("state", "year", "accidents") + ods_row("AT", 2020, 1)
    return spreadsheet(table + ods_row(times=1_048_573) + ods_row("stray", skip=16_383))


@pytest.mark.parametrize("make", [far_xlsx, far_ods])
def test_a_stray_cell_in_the_far_corner_costs_no_memory(make):
    content = make()
    figures_in(content)
    tracemalloc.start()
    found = figures_in(content)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert found == {("AT", 2020, "accidents"): 1}
    assert peak < 5 * MEGABYTE


def test_a_flood_of_errors_is_cut_short_and_says_so():
    reading = reading_of(HEADING + "".join(f"AT,2020,{count}\n" for count in range(5000)))
    assert codes(reading) == ["conflict"] * 200 + ["too_many_errors"]


def test_progress_rises_to_one():
    shares = []
    read((HEADING + "AT,2020,1\n" * 7000).encode(), "long.csv", progress=shares.append)
    assert shares == sorted(shares)
    assert (len(shares) > 2, shares[-1]) == (True, 1)


def test_a_clean_file_needs_no_heavy_library():
    script = (
        "import sys; from datasets.readers import read; import datasets.checks;"
        "assert read(b'state,year,accidents\\nAT,2020,1', 'f').data;"
        "print({'babel', 'chardet', 'xlrd', 'django'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"
