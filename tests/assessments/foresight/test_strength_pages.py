import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.actions.consultation import share_draft
from assessments.advice import strength_annex_of, strengths_of
from assessments.models import StoredStrength
from tests.assessments.foresight.pages import images_on, read, started, text_of
from tests.assessments.story import soon
from tests.fixtures.cast import client_of

PAGE, START = "/cycles/2018/runs/1/QM/employees/", "/strength/2018/1/"


def test_the_button_leads_back_to_the_verdict_with_its_strength(story, officer):
    story.run()
    assert "Simulate the strength" in read(officer, PAGE)

    response = started(officer, START, then=f"{PAGE}#strength")

    page = text_of(response)
    assert response.redirect_chain[-1][0] == f"{PAGE}#strength"
    assert "2016 had 1.3 times the earlier rate" in page  # 130 accidents against 100 a year.
    for words in ("Advisory", "flagged by chance alone", "casualties cluster", "sampling error"):
        assert words in page
    assert "Simulate the strength" not in page
    assert client_of(officer).get(images_on(officer, PAGE)[-1]).content.count(b"<svg") == 1


@pytest.mark.parametrize("then", ["https://example.org/", "//example.org/", "/\n", "/" + "a" * 400])
def test_it_leads_only_to_a_page_of_railcst(story, officer, then):
    run = story.run()

    assert started(officer, START, then=then).redirect_chain[0][0] == run.get_absolute_url()


def test_an_nsa_can_start_it_once_the_run_is_shared(story, nsa, other_nsa, commission):
    story.run()
    assert client_of(nsa).post(START).status_code == 404
    share_draft(actor=story.officer, cycle=story.cycle, due_on=soon())

    assert "by chance alone" in text_of(started(nsa, START, then=PAGE))
    assert client_of(other_nsa).get(f"{PAGE}strength.svg").status_code == 404
    assert client_of(commission).post(START).status_code == 403


def test_the_annex_simulates_once_and_withholds_what_is_confidential(story, officer):
    run, shares = story.run(), []

    annex = strength_annex_of(run, shares.append, actor=officer)
    started(officer, START)

    assert strength_annex_of(run, pytest.fail, actor=officer) == annex
    assert (shares[-1], StoredStrength.objects.count()) == (1, 1)
    assert [row[:2] for row in annex.rows if "withheld" in row[3]] == [("Marland", "Passengers")]


def test_the_public_gets_nothing_that_rests_on_a_confidential_figure(story, nsa, other_nsa):
    publication = story.publish()
    strength_annex_of(publication.run, actor=story.officer)
    page = f"{publication.get_absolute_url()}QM/passengers/"

    assert "by chance alone in" in read(nsa, page)
    assert client_of(nsa).get(f"{page}strength.svg").status_code == 200
    for user in (None, other_nsa):
        assert "chances of a flag are withheld" in read(user, page)
        assert client_of(user).get(f"{page}strength.svg").status_code == 404
    assert "by chance alone in" in read(None, page.replace("QM", "QN"))


def test_a_process_reads_the_simulation_once(story, officer):
    run, client = story.run(), client_of(officer)
    assert strengths_of(run) is None
    strength_annex_of(run, actor=officer)

    with CaptureQueriesContext(connection) as queries:
        assert "by chance alone" in text_of(client.get(PAGE))

    assert not [query for query in queries if "storedstrength" in query["sql"]]
