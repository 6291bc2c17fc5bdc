import pytest

from datasets.figures import Source
from datasets.findings import Severity
from datasets.readers import Kind, combine
from tests.datasets.readers.samples import codes, figures_in, reading_of, workbook

MEANT = {
    ("AT", 2020, "passengers_killed"): 1,
    ("AT", 2021, "passengers_killed"): 2,
    ("AT", 2020, "train_km"): 150_000_000,
    ("AT", 2021, "train_km"): 160_000_000,
}


@pytest.mark.parametrize(
    "text",
    [
        "state;figure;2020;2021\nAT;passengers_killed;1;2\nAT;Train-km (million);150;160",
        "Country;Indicator;Unit;2020;2021\nAT;Passengers killed;number;1;2\n"
        ";Train-km;million;150;160",
        "State: Austria\n\n;2020;2021\nPassengers killed;1;2\nTrain-km (million);150;160",
        "Austria;2020;2021\nKilled\nPassengers;1;2\nTraffic (million)\nTrain-km;150;160",
        "state;AT;AT\nyear;2020;2021\npassengers_killed;1;2\nTrain-km (million);150;160",
        "figure;year;Österreich\nPassengers killed;2020;1\n;2021;2\n"
        "million train-km;2020;150\n;2021;160",
        "state;year;figure;value\nAT;2020;passengers_killed;1\nAT;2021;passengers_killed;2\n"
        "AT;2020;train_km;150000000\nAT;2021;train_km;160000000",
        "State;Year;Passengers;;Traffic (million)\n;;Killed;Seriously injured;Train-km\n"
        "AT;2020;1;;150\nAT;2021;2;;160",
        ";;Passengers;Train-km\nState;Year;killed;(million)\nAT;2020;1;150\nAT;2021;2;160",
        "state;year;passengers_killed;train_km\n;;number;million km\nAT;2020;1;150\nAT;2021;2;160",
        "Country;Austria\n\nYear;Passengers killed;Train-km (million)\n2020;1;150\n2021;2;160",
        "Passengers killed\nState;2020;2021\nAT;1;2\n\n"
        "Train-km (million)\nState;2020;2021\nAT;150;160",
        "state;year;passengers_killed\nAT;2020;1\nAT;2021;2\n\n"
        "state;year;train_km\nAT;2020;150000000\nAT;2021;160000000",
        "State;Passengers killed;;Train-km (million);\n;2020;2021;2020;2021\nAT;1;2;150;160",
        "State;Passengers killed 2020;Passengers killed 2021;Train-km 2020 (million);"
        "2021 train-km (million)\nAT;1;2;150;160",
    ],
)
def test_every_layout_gives_the_same_figures(text):
    assert figures_in(text) == MEANT
    assert figures_in(workbook({"Data": [line.split(";") for line in text.splitlines()]})) == MEANT
    assert codes(reading_of(text), Severity.WARNING) == []


def test_a_sheets_name_can_give_the_year_or_the_state():
    heading = ["Passengers killed", "Train-km (million)"]
    by_year = {
        "2020": [["State", *heading], ["AT", 1, 150]],
        "2021": [["State", *heading], ["AT", 2, 160]],
    }
    by_state = {"Austria": [["Year", *heading], [2020, 1, 150], [2021, 2, 160]]}
    assert figures_in(workbook(by_year)) == figures_in(workbook(by_state)) == MEANT


def test_values_that_look_like_years_are_no_heading():
    content = "state;figure;2020;2021\nEE;Track-km;2010;2015\nLV;Track-km;1990;1995"
    assert list(figures_in(content).values()) == [2010, 2015, 1990, 1995]
    own = figures_in("year;track_km\n2020;2010\n2021;2012", only_state="EE")
    assert list(own.values()) == [2010, 2012]


def test_of_the_agencys_workbook_only_the_confirmed_codes_are_read():
    heading = ["Code", "CSI", "Year", "AT", "EL", "EU"]
    content = workbook(
        {
            "Table 0": [
                ["Accidents"],
                heading,
                ["N00", "Total number of significant accidents", 2020, 60, 9, 69],
                [None, None, 2021, 55, None, 55],
                ["N01", "Level crossing accidents", 2020, 30, 4, 34],
                [None, None, 2021, 31, 5, 36],
            ],
            "Table 6": [["Traffic"], heading, ["R01", "Train km", 2020, 152.345, 9.5, 161.845]],
        }
    )
    assert figures_in(content) == {
        ("AT", 2020, "accidents"): 60,
        ("EL", 2020, "accidents"): 9,
        ("AT", 2021, "accidents"): 55,
        ("AT", 2020, "train_km"): 152_345_000,
        ("EL", 2020, "train_km"): 9_500_000,
    }
    assert reading_of(content).unknown_headers == ["N01"]
    mapped = figures_in(content, header_map={"N01": "crossing_accidents"})
    assert mapped["EL", 2021, "crossing_accidents"] == 5


def test_a_misspelt_state_across_is_an_error():
    reading = reading_of("figure,year,AT,Belgum\naccidents,2020,1,2")
    assert (codes(reading), reading.unknown_states) == (["unknown_state"], ["Belgum"])


def test_others_are_the_sum_of_both_parts_and_never_of_one():
    reading = reading_of(
        "state,year,Others at a platform killed,Others not at a platform killed\n"
        "AT,2020,1,2\nAT,2021,1,"
    )
    assert [(d.year, d.figure, d.value) for d in reading.data] == [(2020, "others_killed", 3)]
    assert codes(reading, Severity.WARNING) == ["half_of_others"]


@pytest.mark.parametrize(
    "content",
    [
        "state,year,train_km,passenger_km,confidential\nAT,2020,1000000,9000000,Passenger-km",
        "state,year,train_km,passenger_km\nAT,2020,1000000,9000000 (c)",
        "state,figure,2020,confidential\nAT,train_km,1000000,no\nAT,passenger_km,9000000,yes",
    ],
)
def test_a_traffic_figure_can_be_marked_confidential(content):
    marks = {datum.figure: datum.confidential for datum in reading_of(content).data}
    assert marks == {"train_km": False, "passenger_km": True}


@pytest.mark.parametrize(
    ("rows", "code", "cell"),
    [
        ("AT,2020,1,\nAustria,2020,2,", "conflict", "C3"),
        ("AT,2020,1,\n,2021,2,", "no_state", "A3"),
        ("AT,,1,", "no_year", "B2"),
        ("AT,2019/20,1,", "not_a_year", "B2"),
        ("AT,2026,1,", "future_year", "B2"),
        ("AT,2020,1,accidents", "not_confidential", "D2"),
        ("AT,2020,=B2+1,", "formula", "C2"),
    ],
)
def test_errors_name_their_cell(rows, code, cell):
    (finding,) = reading_of(f"state,year,accidents,confidential\n{rows}").findings
    assert (finding.severity, finding.code, finding.place.cell) == (Severity.ERROR, code, cell)


def test_all_errors_are_reported_at_once():
    reading = reading_of("state,year,accidents,train_km\nZZ,2020,1,\nAT,2020,x,#REF!\nAT,1,1,")
    assert codes(reading) == ["unknown_state", "not_a_number", "error_cell", "not_a_year"]


def test_a_unit_in_a_title_is_pointed_out():
    reading = reading_of("Traffic in thousands\nstate,year,train_km\nAT,2020,150000")
    assert codes(reading, Severity.WARNING) == ["unit_in_title"]


@pytest.mark.parametrize(
    ("table", "told"),
    [
        ("state,year,train_km\nAT,2020,150000", True),
        ("state,figure,2020\nAT,train_km,150000", True),
        ("state,year,Train-km (thousand)\nAT,2020,150000", False),
        ("state,figure,unit,2020\nAT,train_km,thousand,150000", False),
        ("state,year,accidents\nAT,2020,15", False),
    ],
)
def test_a_unit_in_a_note_is_pointed_out_where_traffic_has_none(table, told):
    reading = reading_of(f"{table}\n\nNote: traffic in thousands")
    assert codes(reading, Severity.WARNING) == ["unit_in_title"] * told


@pytest.mark.parametrize(
    ("header", "cell", "meant"),
    [
        ("Passenger-km (million)", "74.400", None),
        ("Train-km (thousand)", "152.300", None),
        ("Passenger-km (million)", "260.123", 260_123_000),
        ("Passenger-km (billion)", "7.400", 7_400_000_000),
        ("Train-km (million)", "152.300", 152_300_000),
    ],
)
def test_commas_between_cells_do_not_settle_a_number_that_would_be_tiny(header, cell, meant):
    reading = reading_of(f"state,year,{header}\nAT,2020,{cell}")
    assert [datum.value for datum in reading.data] == ([meant] if meant else [])
    assert codes(reading) == ([] if meant else ["ambiguous_number"])


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("state,year,Passengers injured\nAT,2020,4", True),
        ("state,figure,2020\nAT,Passengers injured,4", True),
        ("state,category,date,killed,injured\nAT,passengers,2020,1,4", True),
        ("state,year,Passengers seriously injured\nAT,2020,4", False),
    ],
)
def test_injured_is_said_to_mean_seriously_injured(content, told):
    assert codes(reading_of(content), Severity.NOTE) == ["any_injuries"] * told


SECTIONS = "Austria;2020;2021\nFatalities\n\nPassengers;1;2\n{}\nSignificant accidents;30;40\n"


def test_an_empty_row_ends_a_section():
    found = figures_in(SECTIONS.format(""))
    assert (found["AT", 2020, "passengers_killed"], found["AT", 2020, "accidents"]) == (1, 30)


def test_an_unknown_row_of_a_section_is_asked_about_by_its_own_name():
    content, meaning = SECTIONS.format("Bedienstete;3;4"), "employees_killed"
    asked = ["Fatalities Bedienstete", "Fatalities Significant accidents"]
    assert reading_of(content).unknown_headers == asked
    assert figures_in(content, header_map={asked[0]: meaning})["AT", 2021, meaning] == 4


def test_an_nsa_need_not_name_its_state_and_cannot_send_anothers():
    assert figures_in("year,accidents\n2020,1", only_state="AT") == {("AT", 2020, "accidents"): 1}
    assert codes(reading_of("year,accidents\n2020,1")) == ["missing_column"]
    reading = reading_of("state,year,accidents\nAT,2020,1\nBE,2020,1", only_state="AT")
    assert (codes(reading), len(reading.data)) == (["other_state"], 1)


def test_a_title_that_names_another_state_is_not_taken_for_the_senders():
    content = "Figures of Belgium for 2020\n\nyear,accidents\n2020,1"
    assert codes(reading_of(content, only_state="AT")) == ["other_state"]


def test_a_file_of_the_wrong_kind_is_refused():
    reading = reading_of("state,year,accidents\nAT,2020,1", expect=Kind.REFERENCE)
    assert (codes(reading), reading.data) == (["wrong_kind"], [])


def test_files_conflict_only_within_one_source():
    own, other = (reading_of(f"state,year,track_km\nAT,2020,{km}") for km in (9000, 9100))
    eurostat = reading_of("freq,unit,tra_infr,geo\\TIME_PERIOD\t2020\nA,KM,TOTAL,AT\t9100")
    assert codes(combine([own, other])) == ["conflict"]
    assert [datum.source for datum in combine([own, eurostat]).data] == list(Source)


@pytest.mark.parametrize(
    "content",
    ["state,year,accidents\n*AT,2020,4\n* provisional", "state,year,accidents\n**AT**,2020,4"],
)
def test_a_star_does_not_make_a_row_of_figures_a_note(content):
    assert figures_in(content) == {("AT", 2020, "accidents"): 4}


def test_a_row_of_figures_that_begins_like_a_note_is_not_left_out_in_silence():
    reading = reading_of("state,year,accidents\n# AT,2020,4\nBE,2020,5\nSource: NSA, report, 2021")
    assert [datum.state for datum in reading.data] == ["BE"]
    assert [(each.code, each.place.row) for each in reading.findings] == [("note_with_numbers", 2)]


def test_an_m_before_a_distance_means_million():
    assert figures_in("state,year,Mtrain-km\nAT,2020,150") == {("AT", 2020, "train_km"): 150e6}


def test_the_choice_of_decimal_sign_cannot_itself_be_misread():
    (question,) = reading_of("state;year;track_km\nAT;2020;9.824").questions
    assert dict(question.choices)["point"].endswith("9.824, or about 10")


@pytest.mark.parametrize(
    "content",
    [
        "state,year,accidents,passenger_km,confidential\nAT,2020,6,,passenger_km",
        "state,year,accidents,confidential\nAT,2020,6,passenger_km",
        "state,figure,2020,confidential\nAT,accidents,6,no\nAT,passenger_km,,yes",
    ],
)
def test_a_confidential_mark_without_a_value_is_not_dropped_in_silence(content):
    (finding,) = reading_of(content).findings
    assert (finding.severity, finding.code) == ("warning", "empty_mark")
    assert "AT 2020 marks passenger-km confidential" in finding.message
