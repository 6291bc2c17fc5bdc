from datetime import date
from decimal import Decimal

import pytest

from datasets.figures import Figure
from datasets.findings import Severity
from datasets.readers import COLUMNS, IGNORE, DateOrder, DecimalSign
from datasets.readers.cells.headers import header_of
from datasets.states import State
from tests.datasets.readers.samples import codes, figures_in, reading_of


def track(*cells, separator=";"):
    rows = [["state", "year", "track_km"], *(["AT", str(2000 + n), c] for n, c in enumerate(cells))]
    return "\n".join(separator.join(row) for row in rows)


def accidents_on(*days):
    rows = (f"AT;others;{day};1;0" for day in days)
    return "\n".join(["state;category;date;killed;seriously_injured", *rows])


@pytest.mark.parametrize(
    "cell",
    [
        *("1234567.5", "1234567,5", "1,234,567.5", "1.234.567,5", "1 234 567,5", "1'234'567.5"),
        *(
            "1\xa0234\xa0567,50",
            "1\u202f234\u202f567.5",
            "1’234’567.5",
            "1.2345675e6",
            "+1234567.5",
        ),
        *("1234567.5 km", "1234567.5*", "1234567.5 (p)", "'1234567.5", "1,2345675 million"),
    ],
)
def test_spellings_of_one_number(cell):
    assert list(figures_in(track(cell)).values()) == [Decimal("1234567.5")]


@pytest.mark.parametrize(
    "cell",
    [
        "12x",
        "1.2.3",
        "12,34,56",
        "1 23",
        "5 m",
        "12¹",
        "(3)",
        "3-",
        "<5",
        "inf",
        "5%",
        "1e99",
        "nil",
    ],
)
def test_what_is_not_plainly_a_number_is_an_error_at_its_cell(cell):
    (finding,) = reading_of(track(cell)).findings
    assert (finding.code, finding.place.cell) == ("not_a_number", "C2")


@pytest.mark.parametrize(
    "cell", ["", ":", "-", "–", "n/a", "N/A", "n.a.", "...", ": c", "confidential"]
)
def test_missing_is_not_zero(cell):
    assert figures_in(track(cell, "0")) == {("AT", 2001, "track_km"): 0}


@pytest.mark.parametrize("cell", ["#REF!", "#DIV/0!", "#N/A", "#WERT!", "#####"])
def test_an_error_cell_saved_as_text_is_an_error(cell):
    assert codes(reading_of(track(cell))) == ["error_cell"]


@pytest.mark.parametrize("separator", [";", ","])
def test_an_unsettled_number_is_asked_about_once(separator):
    reading = reading_of(track("9.824", "9.830", separator=separator))
    (question,) = reading.questions
    assert (codes(reading), reading.data, question.option) == (["ambiguous_number"], [], "decimal")
    assert [value for value, _ in question.choices] == ["point", "comma"]


@pytest.mark.parametrize(
    ("cells", "told", "meant"),
    [
        (["9.824"], DecimalSign.COMMA, "9824"),
        (["9.824"], DecimalSign.POINT, "9.824"),
        (["9.824", "9.830,5"], None, "9824"),
        (["9.824", "9.83"], None, "9.824"),
        (["9,824", "1,000,000"], None, "9824"),
    ],
)
def test_the_user_or_a_later_cell_settles_a_number(cells, told, meant):
    assert figures_in(track(*cells), decimal=told)["AT", 2000, "track_km"] == Decimal(meant)


def test_another_column_settles_a_number_unless_the_file_mixes_signs():
    heading = "state;year;track_km;train_km;passenger_km\n"
    assert figures_in(heading + "AT;2020;9.824;150.000.000;")["AT", 2020, "track_km"] == 9824
    assert reading_of(heading + "AT;2020;9.824;150.000.000;9000000.5").questions


def test_a_comma_separated_file_has_decimal_points():
    content = "state,year,Train-km (million)\nAT,2020,152.345"
    assert figures_in(content) == {("AT", 2020, "train_km"): 152_345_000}


@pytest.mark.parametrize(
    "cell",
    [
        *("2023-02-28", "2023/2/28", "2023. 02. 28.", "28.02.2023", "28.2.23", "28/02/2023"),
        *("2/28/2023", "28-Feb-23", "28 February 2023", "Feb 28th, 2023", "28 février 2023"),
        *("28 lutego 2023", "28 de febrero de 2023", "28 Φεβρουαρίου 2023", "20230228", "44985"),
        *("2023-02-28T23:21:00+02:00", "28/02/2023 23:21", "28.02.2023 г."),
    ],
)
def test_spellings_of_one_day(cell):
    assert [each.day for each in reading_of(accidents_on(cell)).accidents] == [date(2023, 2, 28)]


def test_an_unsettled_date_is_asked_about():
    assert codes(reading_of(accidents_on("03/04/2023"))) == ["ambiguous_date"]
    told = reading_of(accidents_on("03/04/2023"), date_order=DateOrder.MONTH_FIRST)
    shown = reading_of(accidents_on("03/04/2023", "13/04/2023"))
    assert (told.accidents[0].day, shown.accidents[0].day) == (date(2023, 3, 4), date(2023, 4, 3))


@pytest.mark.parametrize("cell", ["31.02.2023", "soon", "3 listopad 2023", "12", "2022/23"])
def test_what_is_no_day_is_an_error(cell):
    assert codes(reading_of(accidents_on(cell))) == ["not_a_date"]


@pytest.mark.parametrize("code", list(COLUMNS)[2:26])
def test_every_figure_is_known_by_code_and_label_however_spaced(code):
    spellings = (code, code.upper().replace("_", ""), code.replace("_", " "), COLUMNS[code])
    assert {header_of(text).role for text in spellings} == {code}


@pytest.mark.parametrize(
    ("text", "figure", "scale"),
    [
        ("Trespassers killed", Figure.UNAUTHORISED_KILLED, None),
        ("Fatalities – level-crossing users (1)", Figure.CROSSING_USERS_KILLED, None),
        ("Total number of significant accidents", Figure.ACCIDENTS, None),
        ("Accidents to persons", Figure.ROLLING_STOCK_ACCIDENTS, None),
        ("No. of level crossings", Figure.LEVEL_CROSSINGS, None),
        ("Train-km (million)", Figure.TRAIN_KM, 6),
        ("train_km_mio", Figure.TRAIN_KM, 6),
        ("Train-km [×10⁶]", Figure.TRAIN_KM, 6),
        ("Train km (1 000 000)", Figure.TRAIN_KM, 6),
        ("Passenger train kilometres ('000)", Figure.PASSENGER_TRAIN_KM, 3),
        ("Passenger train-km (x1000)", Figure.PASSENGER_TRAIN_KM, 3),
        ("Passenger-km in billions", Figure.PASSENGER_KM, 9),
    ],
)
def test_headers_in_other_words(text, figure, scale):
    assert (header_of(text).role, header_of(text).scale) == (figure, scale)


@pytest.mark.parametrize(
    "text",
    [
        *("Freight train-km", "Other train-km", "Passengers slightly injured", "Suicides killed"),
        *("Accidents per million train-km", "Track (miles)", "Train-km (%)", "Line-km"),
        *(
            "Passengers killed and injured",
            "Train-km (mil)",
            "Serious accidents",
            "Accident victims",
        ),
    ],
)
def test_a_header_that_says_something_else_names_no_figure(text):
    assert header_of(text).measure is None


def test_an_unknown_header_is_reported_and_can_be_mapped_with_its_unit():
    content = "state,year,accidents,Zugkilometer (Mio.)\nAT,2020,7,150"
    reading = reading_of(content)
    assert reading.unknown_headers == ["Zugkilometer (Mio.)"]
    assert codes(reading, Severity.WARNING) == ["unknown_header"]
    mapped = figures_in(content, header_map={"Zugkilometer (Mio.)": "train_km"})
    assert mapped["AT", 2020, "train_km"] == 150_000_000
    assert not reading_of(content, header_map={"Zugkilometer (Mio.)": IGNORE}).findings


def test_a_heading_with_no_known_word_is_offered_whole_for_mapping():
    content = "Wo;Wann;Unfälle\nAT;2020;7"
    assert reading_of(content).unknown_headers == ["Wo", "Wann", "Unfälle"]
    meanings = {"Wo": "state", "Wann": "year", "Unfälle": "accidents"}
    assert figures_in(content, header_map=meanings) == {("AT", 2020, "accidents"): 7}


@pytest.mark.parametrize(
    ("name", "code"),
    [
        *(
            ("GR", "EL"),
            ("gb", "UK"),
            ("NO", "NO"),
            ("Belgium (BE)", "BE"),
            ("Czech Republic", "CZ"),
        ),
        *(("Magyarország", "HU"), ("OSTERREICH", "AT"), ("Éire", "IE"), ("Suomi", "FI")),
        *(("Slovensko", "SK"), ("Channel Tunnel", "CHUNNEL"), ("Germany*", "DE"), ("QM", "QM")),
    ],
)
def test_states_by_code_or_name(name, code):
    assert figures_in(f"state,year,accidents\n{name},2020,1") == {(code, 2020, "accidents"): 1}


@pytest.mark.parametrize("name", ["XK", "XI", "Atlantis", "Belgium (FR)", "Serbia"])
def test_an_unknown_state_is_one_error_and_can_be_mapped(name):
    content = f"state,year,accidents\n{name},2020,1\n{name},2021,2"
    reading = reading_of(content)
    assert (codes(reading), reading.unknown_states) == (["unknown_state"], [name])
    assert len(figures_in(content, state_map={name: "BE"})) == 2


def test_a_state_that_an_officer_added_is_known():
    found = figures_in("state,year,accidents\nSerbia,2020,1", states=(State("RS", "Serbia"),))
    assert found == {("RS", 2020, "accidents"): 1}
