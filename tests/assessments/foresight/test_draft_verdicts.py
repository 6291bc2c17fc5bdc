"""QN's employees lose 20 a year against a limit of 10, so step 3 fails (see `story`)."""

import pytest
from django.urls import reverse

from assessments.models import Run
from datasets.actions.drafts import save_draft, stamp_of
from datasets.actions.loading import load_figures
from datasets.figures import Source
from tests.assessments.foresight.pages import read
from tests.builders import employees


def preview(user, year, killed, **others):
    data = employees(killed, "QN", [year], **others)
    save_draft(actor=user, state="QN", year=year, data=data, stamp=stamp_of("QN", year))
    return read(user, reverse("figures-check", args=["QN", year]))


@pytest.mark.parametrize(
    ("killed", "accidents", "verdict"),
    [
        (10, 100, "✓ Acceptable"),
        (11, 117, "▲ Possible deterioration"),
        (11, 118, "■ Probable deterioration"),
    ],
)
def test_a_new_year_without_a_cycle(story, other_nsa, killed, accidents, verdict):
    page = preview(other_nsa, 2018, killed, accidents=accidents)

    assert f"Employees {verdict}" in page
    assert "In the assessment of 2020" in page
    assert "Marland" not in page
    assert not Run.objects.exists()


def test_a_correction_takes_the_place_of_the_accepted_version(story, other_nsa):
    assert "Employees ✓ Acceptable" in preview(other_nsa, 2016, 10)
    assert "Employees ? Not assessable" in preview(other_nsa, 2016, None)


def test_eurostat_fills_what_the_draft_leaves_out(story, other_nsa):
    data = employees(10, "QN", [2016], source=Source.EUROSTAT)
    load_figures(actor=story.officer, data=data, reason="Eurostat's.")

    assert "Employees ✓ Acceptable" in preview(other_nsa, 2016, None)
    assert "Employees ▲ Possible" in preview(other_nsa, 2016, 11)


def test_nothing_is_shown_without_reference_values_or_before_the_first_assessment(other_nsa):
    for year in (2007, 2016):
        assert "would give" not in preview(other_nsa, year, 3)
