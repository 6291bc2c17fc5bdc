import gzip

import pytest

from datasets.findings import Severity
from datasets.readers import ENCODINGS
from tests.datasets.readers.samples import codes, figures_in, reading_of

CLEAN = "state,year,accidents,train_km\nAT,2020,7,150000000\nCZ,2021,0,\n"
MEANT = {
    ("AT", 2020, "accidents"): 7,
    ("AT", 2020, "train_km"): 150_000_000,
    ("CZ", 2021, "accidents"): 0,
}


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.replace(",", mark) for mark in (";", "\t", "|", ", ", " ; ")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", ",\n", "\n\n", "\n,,,\n")),
        *(
            CLEAN.encode(form)
            for form in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
        ),
        gzip.compress(CLEAN.encode()),
        "sep=~\n" + CLEAN.replace(",", "~"),
        "Safety figures, 2020 and 2021\nSent on: 1 May\n\n" + CLEAN,
        CLEAN + "\nSource: the NSA, 2022\nNote: provisional, see the annex, page 3\n",
        CLEAN + "Total,,7,150000000\n",
        CLEAN + CLEAN,
        CLEAN + "\x1a",
        "state year accidents train_km\nAT  2020 7 150000000\nCZ 2021 0 n/a\n",
        "".join(f'"{line}"\n' for line in CLEAN.splitlines()),
        "".join(f"{line};;\n" for line in CLEAN.splitlines()),
        " Train-KM (million) ;YEAR;Member State;Significant accidents\n"
        "150;2020;Austria;7,0\n:;2021;cz;0",
    ],
)
def test_a_file_as_people_save_it_gives_the_same_figures(content):
    assert figures_in(content) == MEANT


@pytest.mark.parametrize(
    ("encoding", "name", "code"),
    [
        ("cp1252", "Österreich", "AT"),
        ("cp1250", "Česko", "CZ"),
        ("cp1250", "Słowacja", "SK"),
        ("cp1257", "Čekija", "CZ"),
        ("cp1251", "България", "BG"),
        ("cp1253", "Ελλάδα", "EL"),
        ("cp850", "España", "ES"),
        ("mac-roman", "Österreich", "AT"),
    ],
)
def test_a_code_page_is_told_by_the_names_it_spells(encoding, name, code):
    content = f"state;year;accidents\n{name};2020;3\n".encode(encoding)
    assert figures_in(content) == {(code, 2020, "accidents"): 3}


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1252", "Collision près de Liège, à l’entrée"),
        ("cp1252", "Zusammenstoß bei München"),
        ("cp1250", "Zderzenie pociągów pod Łodzią"),
        ("cp1250", "Srážka vlaků u Přerova"),
        ("cp1257", "Traukinių susidūrimas prie Šiaulių"),
        ("cp1251", "Пожар във влака край Червен бряг"),
        ("cp1253", "Σύγκρουση τρένων στα Τέμπη"),
    ],
)
def test_free_text_in_a_code_page_is_read_and_shown_for_checking(encoding, text):
    content = f"state;category;date;killed;seriously_injured;description\nAT;others;2020;1;0;{text}"
    reading = reading_of(content.encode(encoding))
    assert reading.accidents[0].description == text
    assert codes(reading, Severity.WARNING) == ["uncertain_encoding"]
    told = reading_of(content.encode(encoding), encoding=encoding)
    assert (told.findings, told.detected[0].encoding) == ([], ENCODINGS[encoding])


def test_an_encoding_that_does_not_fit_is_refused():
    assert codes(reading_of("Österreich".encode("cp1252"), encoding="utf-8")) == ["unreadable"]


def test_a_decimal_comma_that_splits_a_cell_is_not_read_as_two_figures():
    reading = reading_of("state,year,track_km,accidents\nAT,2020,9824,5,70\n")
    assert (codes(reading), reading.data) == (["ragged_row"], [])


def test_a_short_row_is_read_with_a_warning():
    reading = reading_of("state,year,accidents,train_km\nAT,2020,7\n")
    assert (codes(reading, Severity.WARNING), len(reading.data)) == (["uneven_row"], 1)


def test_an_open_quotation_mark_cannot_swallow_rows():
    reading = reading_of('state,year,accidents,notes\nAT,2020,7,"late\nAT,2021,8,\n')
    assert not reading.ok
    assert "row 2 is never closed" in reading.findings[0].message


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "no figures"),
        (b"state,year,accidents\n", "no figures"),
        (b"state,year,accidents\nAT,2020,\n", "no figures"),
        (b"%PDF-1.7", "PDF"),
        (b"<html><table>", "web page"),
        (b'{"state": "AT"}', "JSON"),
        (bytes(range(256)) * 4, "binary"),
        (gzip.compress(CLEAN.encode())[:-9], "damaged"),
    ],
)
def test_what_is_no_table_is_refused_by_name(content, cause):
    (finding,) = reading_of(content).findings
    assert finding.severity is Severity.ERROR
    assert cause in finding.message


def test_a_stray_byte_in_utf_8_is_read_as_western_european():
    content = "state,year,accidents\nČesko,2020,1\n".encode() + b"\xd6sterreich,2020,2"
    assert list(figures_in(content)) == [("CZ", 2020, "accidents"), ("AT", 2020, "accidents")]
