import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from datasets.actions.accidents import record_accident
from datasets.figures import GROUPS, Casualties, Category
from datasets.models import WorstAccident
from tests.builders import accident
from tests.datasets.actions.reporting import accepted, crash
from tests.fixtures.cast import client_of

NEW = "/accidents/new/"
TYPED = {
    **{figure.value: "0" for group in GROUPS for figure in (group.killed, group.seriously_injured)},
    "crossing_users_killed": "1",
    "day": "2023-02-28",
}


def test_an_accident_with_an_attachment_that_is_only_ever_a_download(nsa):
    client, file = client_of(nsa), SimpleUploadedFile("report.html", b"<p>Findings</p>")
    page = client.post(NEW, TYPED | {"description": "<i>Fog</i>", "attachments": file}, follow=True)

    record = WorstAccident.objects.get()
    assert record.plain() == crash(description="<i>Fog</i>")
    assert "&lt;i&gt;Fog" in page.text
    download = client.get(f"/accidents/{record.pk}/files/{record.attachments.get().pk}/")
    assert download.content == b"<p>Findings</p>"
    assert download["Content-Type"] == "application/octet-stream"


def test_a_year_alone_will_do(nsa):
    client_of(nsa).post(NEW, TYPED | {"day": "", "year": "2005"})
    assert WorstAccident.objects.values_list("year", "day").get() == (2005, None)


@pytest.mark.parametrize(
    "wrong",
    [
        {"day": ""},
        {"day": "2999-01-01"},
        {"day": "0023-02-28"},
        {"year": "2022"},
        {"others_killed": ""},
        {"total_killed": "1"},
        {"total_killed": "0", "total_seriously_injured": "0"},
        {"crossing_users_killed": "7"},
    ],
)
def test_a_mistake_is_shown_and_the_text_kept(nsa, officer, wrong):
    accepted(officer)
    page = client_of(nsa).post(NEW, TYPED | {"description": "In thick fog"} | wrong)
    assert page.context["form"].errors
    assert "In thick fog" in page.text
    assert not WorstAccident.objects.exists()


def test_an_officer_enters_for_the_state_given_and_returns(officer, states):
    response = client_of(officer).post(f"{NEW}?state=QN&next=/requests/1/%3Fa=b", TYPED)
    assert (response.url, WorstAccident.objects.get().state_id) == ("/requests/1/?a=b", "QN")


@pytest.mark.parametrize("elsewhere", ["https://example.org/", "//example.org", "figures"])
def test_next_leads_only_to_this_site(nsa, elsewhere):
    response = client_of(nsa).post(f"{NEW}?next={elsewhere}", TYPED)
    assert response.url == WorstAccident.objects.get().get_absolute_url()


def test_an_nsa_enters_only_its_own(nsa):
    assert client_of(nsa).post(f"{NEW}?state=QN", TYPED).status_code == 404
    client_of(nsa).post(NEW, TYPED | {"state": "QN"})
    assert WorstAccident.objects.get().state_id == "QM"


def test_correcting_a_record_of_one_group_invents_no_zeros(nsa):
    old = record_accident(actor=nsa, accident=accident(2005, killed=1))
    typed = {
        "year": 2005,
        "employees_killed": 2,
        "employees_seriously_injured": 0,
        "reason": "Two.",
    }

    page = client_of(nsa).post(f"/accidents/{old.pk}/correct/", typed, follow=True)

    assert page.context["record"].plain().casualties == {Category.EMPLOYEES: Casualties(2, 0)}
    assert "was 1" in page.text
    assert list(client_of(nsa).get("/accidents/").context["page"]) == [page.context["record"]]


def test_an_administrator_erases_a_description(nsa, administrator):
    record = record_accident(actor=nsa, accident=crash(description="A name"))
    url = f"/accidents/{record.pk}/erase/"
    page = client_of(administrator).post(url, {"reason": "On request."}, follow=True)
    assert "A name" not in page.text
    assert "Erased the description. On request." in page.text
