import io
from dataclasses import replace
from datetime import date

import openpyxl

from datasets.definitions import DEFINITIONS
from datasets.figures import GROUPS, Accident, AccidentType, Casualties, Figure, Source
from datasets.states import REAL_STATES, built_in
from datasets.template import accidents_template, figures_template
from tests.datasets.checks.test_figures import HISTORY, SOUND, report
from tests.datasets.readers.samples import codes, reading_of

AUSTRIA = REAL_STATES["AT"]


def filled(template, cells):
    book, output = openpyxl.load_workbook(io.BytesIO(template)), io.BytesIO()
    for reference, value in cells.items():
        book.active[reference] = value
    book.save(output)
    return output.getvalue()


def test_earlier_years_and_definitions_stand_beside_the_cell_to_fill():
    sheet = openpyxl.load_workbook(io.BytesIO(figures_template(AUSTRIA, 2020, HISTORY))).active
    definition = DEFINITIONS[Figure.TRAIN_KM]
    assert [cell.value for cell in sheet[21]] == ["Train-km", *[10**8] * 3, None, "No", definition]


def test_only_the_year_to_report_is_read_back():
    template = figures_template(AUSTRIA, 2020, HISTORY)
    assert codes(reading_of(template)) == ["no_figures"]
    cells = {f"E{row}": SOUND[figure] for row, figure in enumerate(Figure, 6)}
    reading = reading_of(filled(template, cells))
    assert (set(reading.data), reading.findings) == (set(report()), [])
    assert codes(reading_of(filled(template, cells), only_state="BE")) == ["other_state"]


def test_a_confidential_mark_carries_over():
    history = [replace(d, confidential=d.figure is Figure.PASSENGER_KM) for d in HISTORY]
    content = filled(figures_template(AUSTRIA, 2020, history), {"E21": 10**8, "E23": 10**10})
    assert [datum.confidential for datum in reading_of(content).data] == [False, True]


def test_the_year_is_prefilled_with_the_nsas_own_figures_only():
    own = report(state="QM", accidents=None)
    data = own + report(state="QM", source=Source.EUROSTAT) + report()
    assert set(reading_of(figures_template(built_in("QM"), 2020, data)).data) == set(own)


def test_the_accidents_template_is_read_back():
    row = [date(2020, 3, 4), "Linz", "Level crossing accident", *[1, 2] * 5, "A lorry"]
    cells = {f"{column}6": value for column, value in zip("ABCDEFGHIJKLMN", row, strict=True)}
    reading = reading_of(filled(accidents_template(AUSTRIA), cells))
    casualties = dict.fromkeys(GROUPS, Casualties(1, 2))
    expected = Accident(
        "AT", 2020, row[0], casualties, "Linz", AccidentType.LEVEL_CROSSING, "A lorry"
    )
    assert (reading.accidents, reading.findings) == ([expected], [])


def test_just_a_year_can_be_typed_for_a_date():
    content = filled(accidents_template(AUSTRIA), {"A6": 2005, "D6": 1, "E6": 0})
    assert [(each.year, each.day) for each in reading_of(content).accidents] == [(2005, None)]
