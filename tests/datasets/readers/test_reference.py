from datetime import date

import pytest

from datasets.figures import Indicator, ReferenceValue
from datasets.readers import Kind
from tests.datasets.readers.samples import codes, decimals, reading_of, references_in, workbook

PASTED = {"expect": Kind.REFERENCE, "base_years": (2004, 2009)}
HEADING = "state,indicator,per_billion,base_from,base_to\n"

ANNEX = [
    ["1.1.", "NRVs for risk to passengers (NRV 1.1 and NRV 1.2)"],
    ["Member State", "NRV 1.1 (× 10–9) (*)", "NRV 1.2 (× 10–9) (**)"],
    ["Belgium (BE)", "41,20", "0,555"],
    ["Czech Republic (CZ)", "1 110,00", "1,250"],
    ["(*) NRV 1.1 is expressed as FWSIs per passenger train-km, in a year."],
    ["(**) NRV 1.2 is expressed as FWSIs per passenger-km."],
    ["1.3.", "NRVs for risk to level crossing users (NRV 3.1 and NRV 3.2)"],
    ["Member State", "NRV 3.1 (× 10⁻⁹)", "NRV 3.2"],
    ["Greece (EL)", "640", "n.a."],
    ["Hungary (HU)", "2 010", "n/a"],
    ["2.", "Values of the CSTs"],
    ["Risk category", "CST value (× 10–6)", "Measurement units"],
    ["Risk to passengers", "CST 1.1", "0,21", "Passenger FWSIs per passenger train-km"],
    ["CST 1.2", "0,00195", "Passenger FWSIs per passenger-km"],
    ["Risk to level crossing users", "CST 3.2", "n.a.", "Not available yet"],
]
MEANT = {
    ("BE", "1.1"): "41.2",
    ("BE", "1.2"): "0.555",
    ("CZ", "1.1"): "1110",
    ("CZ", "1.2"): "1.25",
    ("EL", "3.1"): "640",
    ("EL", "3.2"): None,
    ("HU", "3.1"): "2010",
    ("HU", "3.2"): None,
    ("EU", "1.1"): "210",
    ("EU", "1.2"): "1.95",
    ("EU", "3.2"): None,
}


@pytest.mark.parametrize("between", ["\t", " ", "\xa0 ", "\n", "\n\n", "\r\n\t\r\n", " | ", ";"])
def test_the_annex_however_a_browser_pastes_it(between):
    text = "\n".join(between.join(row) for row in ANNEX)
    assert references_in(text, **PASTED) == decimals(MEANT)


def test_the_annex_pasted_into_a_workbook():
    assert references_in(workbook({"Annex": ANNEX}), **PASTED) == decimals(MEANT)


@pytest.mark.parametrize("text", ["Belgium (BE) 0,0412\nBG 1,5", "Belgique\n0,0412\nBulgarie\n1,5"])
def test_a_paste_without_its_heading_takes_what_the_user_says(text):
    found = references_in(text, indicators=(Indicator.EMPLOYEES,), scale=-6, **PASTED)
    assert found == decimals({("BE", "2"): "41.2", ("BG", "2"): "1500"})


@pytest.mark.parametrize(
    ("text", "options", "code"),
    [
        ("Belgium (BE) 41,20", {**PASTED, "scale": -9}, "no_indicators"),
        ("Member State NRV 2\nBelgium (BE) 41,20", PASTED, "no_scale"),
        ("Member State NRV 2 (×10-9)\nBelgium (BE) 41,20", {}, "no_base_years"),
        ("NRV 2 (×10-9)\nBelgium (BE) 41,20 0,5", PASTED, "wrong_count"),
        ("NRV 1.1 NRV 1.2 (×10-9)\nBelgium (BE) 1 110 200", PASTED, "wrong_count"),
        ("NRV 2 (×10-9)\nAtlantis (ZZ) 41,20", PASTED, "unknown_state"),
        ("NRV 2 (×10-9)\nBelgum 41\nBG 2", PASTED, "unknown_state"),
        ("NRV 2 (×10-9)\nBelgum\n41\nBG\n2", PASTED, "unknown_state"),
        ("NRV 2 (×10-9)\nBE\t41,2x\nBG\t2", PASTED, "wrong_count"),
        ("NRV 2 (×10-9)\nBelgium 41,2x\nBulgaria 2", PASTED, "not_a_number"),
        ("NRV 2 (×10-9)\nBelgium (BE) 1,234", PASTED, "ambiguous_number"),
        (HEADING + "AT,7,1,2004,2009", {}, "unknown_indicator"),
        (HEADING + "AT,2,1,2004,", {}, "no_year"),
        (HEADING + "AT,2,1,2004,2009\nAT,2,3,2004,2009", {}, "conflict"),
    ],
)
def test_what_a_table_leaves_open_is_an_error(text, options, code):
    assert codes(reading_of(text, **options)) == [code]


@pytest.mark.parametrize(
    "text",
    [
        HEADING + "AT,1.1,26.5,2004,2009\nEU,3.2,,2004,2009\nSource: the Journal, 2012",
        "Base years;NRV (×10⁻⁶);Indicator;Country\n2004–2009;0,0265;NRV 1,1;Austria\n"
        "2004-2009;n/a;3,2;EU",
    ],
)
def test_a_reference_file(text):
    assert reading_of(text).findings == []
    assert reading_of(text).reference == [
        ReferenceValue("AT", Indicator("1.1"), 26.5, 2004, 2009),
        ReferenceValue("EU", Indicator("3.2"), None, 2004, 2009),
    ]


def test_an_indicator_that_a_spreadsheet_made_a_date_is_explained():
    rows = [HEADING.strip().split(","), ["AT", date(2025, 2, 1), 0.3, 2004, 2009]]
    assert "made it a date" in reading_of(workbook({"A": rows})).findings[0].message


PLAIN = "state,indicator,per_billion,base_from,base_to,status\n"


@pytest.mark.parametrize("name", ["The Union (CST)", "Common safety target (CST)", "the Union"])
def test_the_union_is_known_by_the_names_that_reports_give_it(name):
    assert references_in(f"{PLAIN}{name},2,77,2004,2009,adopted") == {("EU", "2"): 77}


def test_an_indicator_with_no_value_needs_no_base_years():
    assert references_in(f"{PLAIN}AT,2,77,2004,2009,\nAT,3.2,,,,") == {("AT", "2"): 77}
