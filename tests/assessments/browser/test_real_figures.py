import io
import json

import pytest
from django.core.management import call_command

from tests.clicking import follow, shows

CELLS = """cells => cells.map(link => [link.getAttribute("href"), link.firstChild.classList[1]])"""


@pytest.mark.parametrize("year", [2018, 2025])
def test_the_browser_gives_the_terminal_s_verdicts(page_of, officer, real_data, year):
    figures, reference = real_data / "figures.csv", real_data / "reference-adopted-partial.csv"
    terminal, quiet = io.StringIO(), {"stderr": io.StringIO()}
    arguments = [figures, f"--reference={reference}"]
    call_command("assess", *arguments, f"--year={year}", format="json", stdout=terminal, **quiet)
    call_command("load", *arguments, stdout=io.StringIO(), **quiet)

    page = page_of(officer)
    page.goto("/cycles/new/")
    page.get_by_label("Year of the assessment").fill(str(year))
    follow(page, "Open the cycle", "Change the settings")
    page.get_by_label("United Kingdom").check()  # The terminal assesses every state with a value.
    follow(page, "Save the settings", "Run the assessment")
    shows(page, "All verdicts")

    cells = page.eval_on_selector_all(".matrix td a", CELLS)
    assert {tuple(url.split("/")[-3:-1]): verdict for url, verdict in cells} == {
        (each["state"], each["category"]): each["verdict"] if each["indicators"] else "no-nrv"
        for each in json.loads(terminal.getvalue())["results"]
    }
    assert len(cells) == 26 * 6
