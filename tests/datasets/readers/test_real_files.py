"""Expected values are taken from the files with nothing but `csv` and `str.split`."""

import csv
import gzip
from decimal import Decimal

import pytest

from datasets.states import REAL_STATES
from tests.datasets.readers.samples import codes, figures_in, reading_of, references_in


def rows_of(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def test_figures(real_data):
    expected = {
        (row["state"], int(row["year"]), name): Decimal(row[name])
        for row in rows_of(real_data / "figures.csv")
        for name in list(row)[2:]
        if row[name]
    }
    assert figures_in((real_data / "figures.csv").read_bytes()) == expected


def test_reference_values(real_data):
    path = real_data / "reference-adopted-partial.csv"
    expected = {
        (row["state"], row["indicator"]): Decimal(row["per_billion"])
        if row["per_billion"]
        else None
        for row in rows_of(path)
    }
    assert references_in(path.read_bytes()) == expected


VICTIMS = {
    f"NR,TOTAL,{victim},{code}": f"{group}_{harm}"
    for victim, harm in (("KIL", "killed"), ("INJ", "seriously_injured"))
    for code, group in zip(
        ("PAS", "EMP", "LV_USR", "OTH", "UA_PER", "TOTAL"),
        ("passengers", "employees", "crossing_users", "others", "unauthorised", "total"),
        strict=True,
    )
}


@pytest.mark.parametrize(
    ("name", "series", "factor"),
    [
        ("tran_sf_railvi_2019.tsv", VICTIMS, 1),
        ("rail_pa_total_2019.tsv", {"MIO_PKM": "passenger_km"}, 10**6),
        ("rail_tf_traveh_2025.tsv.gz", {"A,TOTAL,TOTAL,TOTAL,THS_TRKM": "train_km"}, 1000),
        ("rail_tf_passmov_2025.tsv.gz", {"A,THS_TRKM,TOTAL": "passenger_train_km"}, 1000),
    ],
)
def test_eurostats_downloads(real_data, name, series, factor):
    content = (real_data / "eurostat" / name).read_bytes()
    text = (gzip.decompress(content) if name.endswith(".gz") else content).decode()
    (_, *years), *rows = (line.split("\t") for line in text.splitlines())
    expected = {
        (key.rpartition(",")[2], int(year), figure): Decimal(cell.split()[0]) * factor
        for key, *cells in rows
        if (figure := series.get(key.rpartition(",")[0])) and key.rpartition(",")[2] in REAL_STATES
        for year, cell in zip(years, cells, strict=True)
        if not cell.startswith(":")
    }
    assert figures_in(content) == expected


def test_a_workbook_without_the_total_says_so(real_data):
    (path,) = (real_data / "eurostat").glob("*.xlsx")
    (finding,) = reading_of(path.read_bytes()).findings
    assert "no all-accident total" in finding.message


def test_other_datasets_are_not_railway_data(real_data):
    readings = [reading_of(p.read_bytes()) for p in real_data.glob("eurostat/other-datasets/*")]
    assert [codes(reading) for reading in readings] == [["other_dataset"]] * 4
    assert all("not railway data" in reading.findings[0].message for reading in readings)
