import csv

import pytest

from assessments.actions.cycles import open_cycle
from assessments.actions.given_values import enter_set
from assessments.models import Run, WhatIf
from datasets.actions.loading import load_figures
from tests.assessments.foresight.pages import images_on, read, started, text_of
from tests.builders import employees, nrv
from tests.fixtures.cast import client_of

PAGE = "/what-if/"


def test_a_wider_tolerance_side_by_side_and_as_a_download(story, officer, approver):
    story.run()

    page = text_of(started(officer, PAGE, tolerance="50 %"))

    # QM's MWA of 13.88 is above 12 but within 15. QN's 20 is above both.
    assert "Marland, employees ▲ Possible deterioration ✓ Acceptable Milder" in page
    assert "Norvia, employees" not in page
    url = WhatIf.objects.get().get_absolute_url()
    rows = csv.DictReader(client_of(approver).get(f"{url}verdicts.csv").text.splitlines())
    changes = [row["change"] for row in rows if row["year"] == "2018"]
    assert changes == ["unchanged", "milder", "unchanged", "unchanged"]
    assert client_of(approver).get(images_on(approver, url)[0]).status_code == 200
    assert "with a tolerance of 50%" in read(approver, PAGE)
    assert Run.objects.count() == 1


def test_each_year_says_what_it_is_compared_with(story, officer):
    story.publish()
    story.correct("QM", 2016, accidents=100)
    story.run()
    for year in (2016, 2017):
        story.cycle = open_cycle(actor=officer, year=year, reference_set=story.reference_set)
    story.run()

    page = text_of(started(officer, PAGE, confidence="99,9"))

    assert "2019 No cycle" in page
    assert "2017 Run 1, not published" in page
    assert "2016 Not run yet" in page
    # As published, 130 accidents fail step 4. At 99.9% the bound on Poisson(100) is 132.
    assert "2018 Published, version 1 Marland, employees ▲ Possible deterioration ✓" in page


def test_a_new_set_is_not_compared_with_itself(states, officer):
    load_figures(actor=officer, data=employees(20), reason="First load.")
    enter_set(actor=officer, title="Old", values=[nrv(10)])
    rebased = enter_set(actor=officer, title="Rebased", values=[nrv(20)])

    page = text_of(started(officer, PAGE, reference_set=rebased.pk))

    assert "Old (not adopted), the newest set" in page
    assert "✓ Acceptable Gains a verdict" in page


def test_the_same_question_is_stored_once_and_no_tolerance_is_a_question(story, officer):
    for tolerance in ("0", "0,0"):
        assert "with a tolerance of 0%" in text_of(started(officer, PAGE, tolerance=tolerance))
    assert WhatIf.objects.count() == 1

    story.correct("QN", 2015, employees_killed=1)
    started(officer, PAGE, tolerance="0")
    assert WhatIf.objects.count() == 2


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"tolerance": " "}, "Change at least one thing"),
        ({"confidence": "0.95"}, "greater than or equal to 50"),
        ({"confidence": "100"}, "less than or equal to 99.99"),
        ({"tolerance": "-1"}, "greater than or equal to 0"),
        ({"tolerance": "NaN"}, "Enter a number"),
        ({"tolerance": "% %"}, "Change at least one thing"),
    ],
)
def test_bad_input_is_named(story, officer, typed, message):
    assert message in text_of(client_of(officer).post(PAGE, typed))


def test_officers_make_them_and_only_the_agency_reads_them(story, approver, nsa, commission):
    started(story.officer, PAGE, confidence="90")
    url = WhatIf.objects.get().get_absolute_url()

    assert "Compare the verdicts" not in read(approver, PAGE)
    assert client_of(approver).post(PAGE, {"confidence": "99"}).status_code == 403
    for page in (PAGE, url, f"{url}chart.svg", f"{url}verdicts.csv"):
        assert [client_of(u).get(page).status_code for u in (nsa, commission, None)] == [
            403,
            403,
            302,
        ]


def test_verdicts_that_are_lost_do_not_bury_those_that_change(story, officer):
    story.run()
    partial = enter_set(actor=officer, title="Employees of QM only", values=[nrv(20)])

    page = text_of(started(officer, PAGE, reference_set=partial.pk))
    lost = read(officer, f"{WhatIf.objects.get().get_absolute_url()}?kind=lost")

    assert "Marland, employees" in page
    assert "Norvia" not in page
    assert "Norvia, employees ▲ Possible deterioration No NRV Loses its verdict" in lost
