"""What a workbook for the public, or for one state, must not hold."""

from dataclasses import replace
from io import BytesIO
from zipfile import ZipFile

import pytest

from assessments.method.reference import calculate
from assessments.reports.workbook import render_reference_xlsx, render_xlsx
from tests.assessments.reports.workbook.agreement import assert_calculation, assert_verdicts
from tests.assessments.reports.workbook.sheets import Book, differences, edited, edition
from tests.assessments.reports.workbook.unions import STATES, random_figures, random_inputs
from tests.builders import WINDOW, answer, earlier, employees, inputs, nrv, single_accident
from tests.libreoffice import recalculate

QM = "Fictional state QM"
PUBLIC = {seed: edition(random_inputs(seed, secrecy=0.1 * seed)) for seed in (1, 2, 3, 9)}
BASE_FIGURES = random_figures(1, range(2011, 2017), secrecy=0.1)
CALCULATION = calculate(BASE_FIGURES, STATES, 2018)


def secretive(train_km, secret_years=WINDOW):
    """It fails step 2 with and without its accident, and step 4 too."""
    figures = employees([20, 21, 22, 23, 60], train_km=train_km, accidents=[9, 9, 9, 9, 40])
    figures = [
        replace(each, confidential=each.figure == "train_km" and each.year in secret_years)
        for each in figures
    ]
    answers = [answer(single_accident(2016, 30))]
    return edition(inputs(figures, answers=answers, earlier=earlier("passed", "passed")))


@pytest.fixture(scope="module")
def saved():
    books = {seed: render_xlsx(each.for_the_public()) for seed, each in PUBLIC.items()}
    secret = render_xlsx(secretive(987_654_321).for_the_public())
    labels = (QM, "2", "MWA within the limit?")
    return books | {
        "secret": secret,
        "given": edited(secret, ("Withheld", labels, {"As railcst found it": "Yes"})),
        "typed": edited(secret, *(("Figures", (QM, y), {"Train-km": 10**10}) for y in WINDOW)),
        "one state": render_xlsx(PUBLIC[1], "QN"),
        "set": render_reference_xlsx(
            "Set", CALCULATION.values(), STATES, CALCULATION, BASE_FIGURES, public=True
        ),
    }


@pytest.fixture(scope="module")
def books(soffice, saved):
    return {name: Book(content) for name, content in recalculate(soffice, saved).items()}


@pytest.mark.parametrize("seed", PUBLIC)
def test_the_verdicts_follow_without_the_confidential_figures(saved, books, seed):
    assert_verdicts(books[seed], PUBLIC[seed].assessment)
    assert differences(Book(saved[seed]), books[seed]) == []


def test_a_reference_set_follows_without_them(saved, books):
    assert_calculation(books["set"], CALCULATION, STATES)
    assert differences(Book(saved["set"]), books["set"]) == []
    secrets = {each.value for each in BASE_FIGURES if each.confidential} - {0, 10**9}
    assert secrets
    assert not secrets & set(Book(saved["set"]).values())


@pytest.mark.parametrize("year", [2012, 2016])
def test_no_byte_depends_on_a_confidential_figure(year):
    one, other = (
        secretive([secret if each == year else 10**9 for each in WINDOW], [year])
        for secret in (987_654_321, 876_543_210)
    )
    assert render_xlsx(one) != render_xlsx(other)
    assert render_xlsx(one.for_the_public()) == render_xlsx(other.for_the_public())
    assert render_xlsx(replace(one, public=True)) == render_xlsx(other.for_the_public())


def test_the_outcomes_that_are_withheld_are_inputs(books):
    assert books["secret"].row("Overview", QM)["Employees"] == "▲ Possible deterioration"
    assert books["secret"].row("Withheld", QM, "Employees")["As railcst found it"] == "Failed"
    assert books["given"].row("Overview", QM)["Employees"] == "✓ Acceptable"


def test_whoever_knows_the_figures_can_type_them_in(books):
    assert books["typed"].row("Steps 1 and 2", QM, "2")["Latest observation"] == 6
    assert books["typed"].row("Overview", QM)["Employees"] == "✓ Acceptable"


def test_a_workbook_with_confidential_figures_says_so():
    assert "Do not publish" in Book(render_xlsx(secretive(10**9))).fact("Confidential figures")
    assert Book(render_xlsx(edition(inputs(employees(5))))).fact("Confidential figures") is None


def test_one_state_can_check_its_own_verdicts(saved, books):
    assessment = PUBLIC[1].assessment
    own = tuple(result for result in assessment.results if result.state.code == "QN")
    assert_verdicts(books["one state"], replace(assessment, results=own))
    assert differences(Book(saved["one state"]), books["one state"]) == []


def test_no_byte_of_one_states_workbook_depends_on_another():
    alone = edition(inputs(employees(20)))
    among_others = edition(
        inputs(
            employees(20) + employees(7, "QN", confidential=["train_km"]) + employees(1, "QO"),
            [nrv(), nrv(3, state="QN")],
        )
    )
    content = render_xlsx(among_others, "QM")
    assert content == render_xlsx(alone, "QM")
    assert b"QN" not in ZipFile(BytesIO(content)).read("xl/sharedStrings.xml")


def test_a_state_without_verdicts_still_gets_its_figures():
    book = Book(render_xlsx(edition(inputs(employees(20) + employees(7, "QN"))), "QN"))
    assert book.fact("Not assessed") == "Fictional state QN"
    assert "Verdicts" not in book.grids
    assert {row["Employees killed"] for row in book.rows("Figures")} == {7}


def test_an_unknown_state_is_refused():
    with pytest.raises(ValueError, match="knows no state XZ"):
        render_xlsx(edition(inputs(employees(20))), "XZ")
