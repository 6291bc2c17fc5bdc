"""A user changes a cell, and the verdict follows."""

import pytest

from assessments.reports.workbook import render_xlsx
from tests.assessments.reports.workbook.sheets import Book, edited, edition
from tests.builders import WINDOW, earlier, employees, inputs
from tests.libreoffice import recalculate

QM = "Fictional state QM"
CASE = (QM, "Employees")
BOTH_PASSED = "Verdict if step 3 is passed and step 4 is passed"


def figure(heading, value, years=(2016,)):
    return [("Figures", (QM, year), {heading: value}) for year in years]


def accident(year, killed, injured):
    cells = {"year": year, "killed": killed, "seriously injured": injured}
    values = {f"Recent accident: {name}": value for name, value in cells.items()}
    return [("Worst accidents", CASE, {"Answer from the NSA": "Received", **values})]


WORSE = figure("Employees killed", 13, WINDOW)
MORE_ACCIDENTS = figure("Significant accidents", 118)  # The bound for a mean of 100 is 117.
FAILED_BEFORE = [("Step 3", CASE, {"Step 2 in 2017": "Failed"})]
ONE_BAD_YEAR = figure("Employees killed", 12, WINDOW[:-1]) + figure("Employees killed", 60)

EDITS = {
    "nothing": ([], "✓ Acceptable"),
    "a higher risk": (WORSE, "✓ Acceptable *"),
    "accidents at the bound": (WORSE + figure("Significant accidents", 117), "✓ Acceptable *"),
    "more accidents": (WORSE + MORE_ACCIDENTS, "▲ Possible deterioration *"),
    "an earlier failure": (WORSE + MORE_ACCIDENTS + FAILED_BEFORE, "■ Probable deterioration *"),
    "an earlier outcome deleted": (
        [*WORSE, *MORE_ACCIDENTS, ("Step 3", CASE, {"Step 2 in 2016": None})],
        "▲ At least possible deterioration *",
    ),
    "a higher confidence": (
        [*WORSE, *MORE_ACCIDENTS, ("Settings", ("Confidence",), {"Value": 0.99})],
        "✓ Acceptable *",
    ),
    "another table of verdicts": (
        [*WORSE, ("Settings", (BOTH_PASSED,), {"Value": "Possible deterioration"})],
        "▲ Possible deterioration *",
    ),
    "a wider tolerance": ([*WORSE, ("Settings", ("Range",), {"Value": 0.3})], "✓ Acceptable"),
    "a lower NRV": (
        [("Limits", (QM, "2"), {"NRV": 4}), *FAILED_BEFORE],
        "▲ Possible deterioration *",
    ),
    "a CST": ([("Settings", ("CST 2",), {"Value": 4})], "✓ Acceptable *"),
    "the NRV deleted": ([("Limits", (QM, "2"), {"NRV": None})], "No NRV"),
    "a figure deleted": (figure("Employees seriously injured", None), "? Not assessable"),
    "a word for a figure": (figure("Employees killed", "n/a"), "? Not assessable"),
    "train-km of zero": (figure("Train-km", 0), "? Not assessable"),
    "one bad year": (ONE_BAD_YEAR + FAILED_BEFORE, "▲ Possible deterioration *"),
    "its accident": (ONE_BAD_YEAR + FAILED_BEFORE + accident(2016, 48, 0), "✓ Acceptable"),
    "half an accident": (
        ONE_BAD_YEAR + FAILED_BEFORE + accident(2016, 48, None),
        "▲ Possible deterioration *",
    ),
    "an accident of another year": (
        ONE_BAD_YEAR + FAILED_BEFORE + accident(2011, 48, 0),
        "▲ Possible deterioration *",
    ),
    "no accident": (
        ONE_BAD_YEAR + FAILED_BEFORE + accident(None, None, None),
        "▲ Possible deterioration",
    ),
}
BLANKS_FILLED = [
    ("Limits", (QM, "4"), {"NRV": 3}),
    ("Figures", (QM, 2016), {"Others killed": 3, "Others seriously injured": 0}),
]


@pytest.fixture(scope="module")
def books(soffice):
    """Each begins as a case that passes step 1, with a risk of 5 against a limit of 10."""
    content = render_xlsx(edition(inputs(employees(5), earlier=earlier("passed", "passed"))))
    changed = {name: edited(content, *edits) for name, (edits, _) in EDITS.items()}
    changed["blanks"] = edited(content, *BLANKS_FILLED)
    return {name: Book(each) for name, each in recalculate(soffice, changed).items()}


@pytest.mark.parametrize("name", EDITS)
def test_the_verdict_follows(books, name):
    assert books[name].row("Overview", QM)["Employees"] == EDITS[name][1]


def test_blanks_that_are_filled_give_a_verdict(books):
    assert books["nothing"].row("Overview", QM)["Others"] == "No NRV"
    assert books["blanks"].row("Overview", QM)["Others"] == "✓ Acceptable"


def test_a_changed_verdict_is_pointed_out(books):
    assert books["nothing"].fact("Check").startswith("6 of the 6 verdicts")
    assert books["more accidents"].fact("Check").startswith("5 of the 6 verdicts")
    assert books["more accidents"].row("Verdicts", *CASE)["Still the same?"] == "No"
