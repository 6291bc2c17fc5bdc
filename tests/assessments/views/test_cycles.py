from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.models import AuditEvent
from assessments.models import Cycle, Draft, EarlierRecord, RequestAnswer
from tests.fixtures.cast import client_of
from tests.jobs import work_off


def test_without_a_reference_set_the_page_says_what_to_do(officer):
    assert "Enter or calculate a reference set" in client_of(officer).get("/cycles/new/").text


@pytest.mark.parametrize(("typed", "stored"), [("99", "0.99"), ("97,5 %", "0.975")])
def test_the_confidence_level_is_typed_in_per_cent(story, officer, typed, stored):
    form = {"year": 2019, "reference_set": story.reference_set.pk, "confidence": typed}
    assert client_of(officer).post("/cycles/new/", form).url == "/cycles/2019/"
    assert Cycle.objects.get(year=2019).confidence == Decimal(stored)


@pytest.mark.parametrize("typed", ["0.95", "100", "NaN", "ninety", ""])
def test_a_wrong_confidence_level_keeps_the_form(story, officer, typed):
    form = {"year": 2019, "reference_set": story.reference_set.pk, "confidence": typed}
    response = client_of(officer).post("/cycles/new/", form)
    assert list(response.context["form"].errors) == ["confidence"]
    assert 'value="2019"' in response.text


def test_the_answer_form_offers_the_accidents_on_record_with_the_worst_chosen(story, nsa):
    request, (recent, base) = story.ask()["QM"], story.accidents()
    form = client_of(nsa).get(f"/requests/{request.pk}/answer/").context["form"]
    assert (form["recent"].initial, form["base"].initial) == (str(recent.pk), str(base.pk))
    assert "49 killed" in str(form["recent"])
    assert "49 killed" not in str(form["base"])


def test_an_answer_cannot_skip_a_part(story, nsa):
    request = story.ask()["QM"]
    form = {"recent": "none", "comment": "Typed with care."}
    response = client_of(nsa).post(f"/requests/{request.pk}/answer/", form)
    assert "Choose an accident, or say that there was none" in response.text
    assert "Typed with care." in response.text
    assert not RequestAnswer.objects.exists()


def test_a_letter_is_a_download_for_its_own_state_until_it_is_erased(
    story, officer, nsa, other_nsa, administrator
):
    request, letter = story.ask()["QM"], SimpleUploadedFile("letter.html", b"<script>")
    form = {"recent": "none", "base": "none", "attachment": letter}
    client_of(officer).post(f"/requests/{request.pk}/answer/", form)
    url = f"/requests/{request.pk}/files/{RequestAnswer.objects.get().attachments.get().pk}/"
    response = client_of(nsa).get(url)
    assert (response.content, response["Content-Type"]) == (b"<script>", "application/octet-stream")
    assert response["Content-Disposition"].startswith("attachment")
    assert client_of(other_nsa).get(url).status_code == 404
    client_of(administrator).post(f"{url}erase/", {"reason": "On request."})
    assert client_of(nsa).get(url).status_code == 404
    assert AuditEvent.objects.filter(action="attachment.erased").exists()


def test_accepting_shows_the_average_before_and_after(story, officer):
    request = story.ask()["QM"]
    answer, client = story.answer(request), client_of(officer)
    job = client.post(f"/requests/{request.pk}/accept/", {"answer": answer.pk}).url
    work_off()
    page = client.get(job, follow=True).text
    assert "Accident excluded" in page
    assert '<td class="num">13.88</td><td class="num">11</td><td class="num">12</td>' in page


def test_earlier_outcomes_are_recorded_from_one_worksheet(story, officer):
    story.run()
    form = {"2017-QM-employees": "failed", "2016-QM-employees": "unknown", "source": "Report."}
    client_of(officer).post("/cycles/2018/earlier/", form)
    assert list(EarlierRecord.objects.values_list("year", "state", "outcome")) == [
        (2017, "QM", "failed")
    ]


def test_a_second_writer_is_warned_once_and_keeps_their_text(story, officer):
    client = client_of(officer)
    client.post("/cycles/2018/report/", {"commentary": "First.", "seen": ""})
    response = client.post("/cycles/2018/report/", {"commentary": "Second.", "seen": ""})
    assert "First." in response.text
    assert "Second." in response.text
    client.post(
        "/cycles/2018/report/",
        {"commentary": "Second.", "seen": response.context["form"]["seen"].value()},
    )
    assert Cycle.objects.get().commentary == "Second."


def test_the_approver_sees_the_gaps_by_cause_and_must_acknowledge_them(story, approver):
    url, client = story.propose().get_absolute_url(), client_of(approver)
    assert "The reference set has no NRV (8 cases)" in client.get(url).text
    assert "Tick this box" in client.post(url).text
    client.post(url, {"acknowledged": "on"})
    assert Draft.objects.get().status == "approved"


def test_a_refused_approval_shows_the_draft_as_it_still_is(story, approver):
    url = story.propose().get_absolute_url()
    story.correct("QN", 2016, employees_killed=21)
    page = client_of(approver).post(url, {"acknowledged": "on"}).text
    assert "inputs have changed" in page
    assert "Waiting for approval" in page


def test_going_back_after_proposing_leads_to_the_draft(story):
    draft = story.propose()
    page = client_of(story.officer).get("/cycles/2018/propose/").text
    assert draft.get_absolute_url() in page
    assert "<button>Propose for approval" not in page
