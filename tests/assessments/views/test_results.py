import json
import re
from xml.etree import ElementTree

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.actions.consultation import share_draft
from assessments.actions.cycles import change_cycle
from assessments.actions.given_values import enter_set
from assessments.verification import RunFile, verify
from datasets.actions.loading import add_states, load_figures
from datasets.formatting import number
from datasets.models import MemberState
from datasets.states import built_in
from tests.assessments.story import SECRET_PASSENGER_KM, YEARS, Story, soon, values
from tests.builders import BILLION, employees, nrv
from tests.fixtures.cast import client_of

RUN, PUBLISHED = "/cycles/2018/runs/1/", "/published/2018/v1/"


def text(user, url):
    response = client_of(user).get(url, follow=True)
    assert response.status_code == 200
    return " ".join(re.sub(r"<[^>]+>|&nbsp;", " ", response.text).split())


def test_the_matrix_leads_with_what_needs_attention(story, officer):
    story.correct("QN", 2016, accidents=150)
    story.run()
    page = text(officer, RUN)
    assert (
        page.index("Norvia , employees")
        < page.index("Marland , employees")
        < page.index("All verdicts")
    )
    assert "■ Probable deterioration" in page
    assert page.count("– No NRV") == 8


def test_a_verdict_s_page_shows_its_working(story, officer):
    story.run()
    page = text(officer, f"{RUN}QM/employees/")
    for fact in ("13.88", "3.2.2", "3.2.3", "3.2.4", "3.2.5", "up to 117", "Article 5(a)"):
        assert fact in page
    assert "2016 60 0 60" in page
    assert "39.2 5.88%" in page  # The distance from 20.8, and 1/39.2 as a share of all the weights.


def test_a_stale_run_says_so(story, officer):
    story.run()
    assert "Stale" not in text(officer, RUN)
    story.correct("QN", 2016, employees_killed=21)
    assert "Stale" in text(officer, RUN)


def test_an_nsa_sees_a_run_once_it_is_shared_and_then_only_its_own_part(story, nsa):
    story.run()
    client = client_of(nsa)
    assert client.get(f"{RUN}QM/employees/").status_code == 404
    share_draft(actor=story.officer, cycle=story.cycle, due_on=soon())
    assert "Norvia" not in text(nsa, RUN) + text(nsa, f"{RUN}QM/employees/")
    for page in ("QN/", "QN/employees/", "QN/2.svg", "union/", "union/2.svg"):
        assert client.get(RUN + page).status_code == 404


def test_an_nsa_s_part_of_a_run_reproduces_and_names_no_other_state(story, nsa):
    story.run()
    share_draft(actor=story.officer, cycle=story.cycle, due_on=soon())
    content = client_of(nsa).get(f"{RUN}run.json").content
    assert b"QN" not in content
    assert len(json.loads(content)["assessment"]["results"]) == 6
    assert verify(RunFile.decode(content)).differences == ()


def test_a_confidential_figure_is_withheld_from_all_but_its_state_and_the_agency(
    story, nsa, other_nsa, commission, officer
):
    story.publish()
    secrets = (number(SECRET_PASSENGER_KM).replace("\N{NARROW NO-BREAK SPACE}", " "), "0.0405")
    charts = {}
    for user in (officer, nsa, other_nsa, commission, None):
        pages = text(user, f"{PUBLISHED}QM/") + text(user, f"{PUBLISHED}QM/passengers/")
        assert [secret in pages for secret in secrets] == [user in (officer, nsa)] * 2
        charts[user] = client_of(user).get(f"{PUBLISHED}QM/1.2.svg").content
    assert charts[officer] == charts[nsa] != charts[None] == charts[other_nsa]
    assert "0.04475" in text(officer, f"{PUBLISHED}union/")  # 10 killed in 223.46 billion km.
    assert "0.04475" not in text(other_nsa, f"{PUBLISHED}union/")
    for user in (commission, None):
        assert client_of(user).get(f"{PUBLISHED}run.json").status_code == 403


def test_a_chart_needs_no_inline_style(story, officer):
    story.run()
    chart = ElementTree.fromstring(client_of(officer).get(f"{RUN}QM/2.svg").content)
    assert not any("style" in each.attrib or each.tag.endswith("style") for each in chart.iter())
    assert any(each.get("fill", "").startswith("#") for each in chart.iter())


def test_an_old_version_stays_readable_and_points_to_its_correction(story):
    story.publish()
    story.correct("QM", 2016, employees_killed=11)
    story.publish("A typing <b>error</b>.")
    assert "This version has been corrected" in text(None, PUBLISHED)
    assert "Possible deterioration" in text(None, f"{PUBLISHED}QM/employees/")
    assert "Version 2 of" in text(None, "/published/2018/")
    assert "A typing &lt;b&gt;error" in text(None, "/published/2018/v2/changes/")
    assert (
        client_of(None).get(f"{PUBLISHED}report.pdf").content == b"pdf of version 1, draft: False"
    )


def test_a_setting_closes_the_published_results(story, commission, settings):
    story.publish()
    settings.PUBLIC_RESULTS = False
    for url in ("/", "/published/", PUBLISHED, f"{PUBLISHED}report.pdf", "/states/QM/"):
        assert "/login/" in client_of(None).get(url).url
        assert client_of(commission).get(url).status_code == 200


def test_a_state_s_page_has_drafts_only_for_those_who_may_see_them(story, nsa, other_nsa, officer):
    story.run()
    assert "Possible deterioration" in text(officer, "/states/QM/")
    assert "Possible deterioration" not in text(nsa, "/states/QM/")
    share_draft(actor=story.officer, cycle=story.cycle, due_on=soon())
    seen = [
        "Possible deterioration" in text(user, "/states/QM/") for user in (nsa, other_nsa, None)
    ]
    assert seen == [True, False, False]


@pytest.mark.parametrize("page", ["XX/", "QM/nothing/", "QM/9.svg", "QM/4.svg", "union/9.svg"])
def test_what_is_not_in_a_run_is_not_found(story, officer, page):
    story.run()
    assert client_of(officer).get(RUN + page).status_code == 404


def test_query_counts_do_not_grow_with_states_or_years(story, officer, approver, nsa, commission):
    def counts(year):
        run = story.cycle.runs.last().get_absolute_url()
        pages = [(user, "/") for user in (officer, approver, nsa, commission, None)]
        pages += [(officer, run), (officer, f"{run}QM/employees/"), (officer, "/cycles/")]
        pages += [(None, url) for url in ("/published/", "/states/QM/", f"/published/{year}/v1/")]
        return [queries(*page) for page in pages]

    def queries(user, url):
        client = client_of(user)
        client.get(url)
        with CaptureQueriesContext(connection) as captured:
            assert client.get(url).status_code == 200
        return len(captured)

    story.publish()
    few = counts(2018)
    codes = ["XA", "XB", "XC", "XD"]
    add_states(actor=officer, states=map(built_in, codes))
    load_figures(
        actor=officer, data=[d for c in codes for d in employees(20, c, YEARS)], reason="More."
    )
    more = enter_set(
        actor=officer, title="More", values=[*values(), *(nrv(state=c) for c in codes)]
    )
    more.become(more.Status.ADOPTED, legal_act="Act 2", first_year=2016)
    for year in (2016, 2017, 2019):
        story = Story(officer, approver, year)
        rules = {"reference_set": more, "confidence": story.cycle.confidence}
        change_cycle(actor=officer, cycle=story.cycle, covered=MemberState.objects.all(), **rules)
        story.publish()
    assert counts(2019) == few


def test_the_public_is_told_how_many_cases_have_no_verdict(story):
    story.publish()
    for url in ("/", PUBLISHED):
        assert "In 8 further cases there is no verdict" in text(None, url)


def test_a_doubt_about_a_state_s_figures_stands_beside_its_verdict_only(story, officer):
    story.correct("QN", 2016, train_km=2 * BILLION)
    story.run()
    doubt = "changes sharply in 2016 (Norvia)"
    shown = [doubt in text(officer, RUN + page) for page in ("QN/", "QN/employees/", "QM/")]
    assert shown == [True, True, False]


def test_an_nsa_is_told_that_the_shared_draft_has_been_overtaken(story, nsa):
    story.run()
    share_draft(actor=story.officer, cycle=story.cycle, due_on=soon())
    assert "again since" not in text(nsa, "/cycles/2018/comments/QM/")
    story.correct("QM", 2016, employees_killed=11)
    story.run()
    assert "again since" in text(nsa, "/cycles/2018/comments/QM/")
