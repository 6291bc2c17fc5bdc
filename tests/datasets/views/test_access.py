"""Every page, opened by everyone."""

import pytest
from django.urls import URLPattern, reverse

from datasets import urls
from datasets.actions.accidents import record_accident
from datasets.actions.confirming import store_upload
from datasets.actions.drafts import save_draft
from datasets.actions.uploads import receive_files
from datasets.models import StoredFile
from tests.datasets.actions.reporting import YEAR, crash, csv_of, figures, upload
from tests.fixtures.cast import client_of

AGENCY = {"officer", "approver", "administrator"}
READERS, REPORTERS = {"nsa", *AGENCY}, {"nsa", "officer"}
ANY_NSA = {"other_nsa"}
PAGES = {
    "figures": ("", READERS | ANY_NSA),
    "figures-csv": ("", AGENCY),
    "disagreements": ("", AGENCY),
    "upload-new": ("", REPORTERS | ANY_NSA),
    "upload": ("upload", READERS),
    "upload-file": ("upload original", READERS),
    "figures-report": ("report", READERS),
    "figures-return": ("report", {"officer"}),
    "state-figures": ("state", READERS),
    "state-figures-csv": ("state", READERS),
    "figures-form": ("state year", REPORTERS),
    "figures-check": ("state year", REPORTERS),
    "figures-template": ("state year", REPORTERS),
    "accidents": ("", READERS | ANY_NSA),
    "accident-new": ("", REPORTERS | ANY_NSA),
    "accident": ("accident", READERS),
    "accident-correct": ("accident", REPORTERS),
    "accident-erase": ("accident", {"administrator"}),
    "accident-file": ("accident attachment", READERS),
    "accident-file-erase": ("accident attachment", {"administrator"}),
    "accidents-template": ("state", REPORTERS),
    "state-new": ("", {"officer"}),
    "state-edit": ("state", {"officer"}),
}
BUTTONS = {
    "figures-accept-several": ("", {"officer"}),
    "figures-eurostat": ("", {"officer"}),
    "figures-accept": ("report", {"officer"}),
    "figures-discard": ("state year", REPORTERS),
    "upload-reread": ("upload", REPORTERS),
    "upload-resend": ("upload", REPORTERS),
    "upload-discard": ("upload", REPORTERS),
}
CAST = [*sorted(READERS), "other_nsa", "commission"]


@pytest.fixture
def url_of(nsa):
    sent = upload(nsa, csv_of())
    (report,) = store_upload(actor=nsa, upload=sent, revision=1).reports
    record = record_accident(actor=nsa, accident=crash(place="Marford"), attachments=[("a", b"a")])
    save_draft(actor=nsa, state="QM", year=YEAR, data=figures(accidents=51), stamp="1")
    keys = {"state": "QM", "year": YEAR, "upload": sent.pk, "report": report.pk}
    keys |= {"accident": record.pk, "original": sent.files.get().pk}
    keys["attachment"] = record.attachments.get().pk
    return lambda name: reverse(name, args=[keys[k] for k in (PAGES | BUTTONS)[name][0].split()])


def names_in(patterns):
    for each in patterns:
        yield from [each.name] if isinstance(each, URLPattern) else names_in(each.url_patterns)


def test_every_route_is_listed_here():
    assert set(names_in(urls.urlpatterns)) == {*PAGES, *BUTTONS}


@pytest.mark.parametrize("who", CAST)
def test_who_opens_which_page(request, url_of, who):
    client = client_of(request.getfixturevalue(who))
    for name, (_, allowed) in PAGES.items():
        expected = {200} if who in allowed else {403, 404}
        assert client.get(url_of(name)).status_code in expected, name


@pytest.mark.parametrize("who", CAST)
def test_who_cannot_post_where(request, url_of, who):
    client = client_of(request.getfixturevalue(who))
    for name, (_, allowed) in (PAGES | BUTTONS).items():
        if who not in allowed:
            assert client.post(url_of(name)).status_code in {403, 404, 405}, name


def test_a_stranger_is_sent_to_sign_in(url_of, client):
    for name in PAGES | BUTTONS:
        assert client.get(url_of(name)).url.startswith(reverse("account_login")), name


def test_no_button_works_by_a_link(url_of, officer):
    client = client_of(officer)
    assert {client.get(url_of(name)).status_code for name in BUTTONS} == {405}


def test_lists_show_another_nsa_nothing(url_of, nsa, other_nsa):
    upload(nsa, csv_of(accidents=52))
    client = client_of(other_nsa)
    for url in (
        url_of("figures"),
        url_of("accidents") + "?state=QM",
        url_of("upload-new") + "?state=QM",
    ):
        text = client.get(url).text
        assert not any(word in text for word in ("Marland", "Marford", "figures.csv", "/QM/"))


def test_a_file_is_reached_only_through_its_own_record(url_of, other_nsa):
    theirs = StoredFile.objects.get(name="figures.csv").pk
    own = upload(other_nsa, csv_of(("QN", YEAR)), "QN")
    response = client_of(other_nsa).get(reverse("upload-file", args=[own.pk, theirs]))
    assert response.status_code == 404


def test_an_officers_file_of_many_states_is_closed_to_each_nsa(nsa, officer):
    sent = upload(officer, csv_of(("QM", YEAR), ("QN", YEAR)), state=None)
    report = store_upload(actor=officer, upload=sent, revision=1, reason="Archive.").reports[0]
    file, client = reverse("upload-file", args=[sent.pk, sent.files.get().pk]), client_of(nsa)

    assert file not in client.get(report.get_absolute_url()).text
    assert client.get(file).status_code == client.get(sent.get_absolute_url()).status_code == 404


def test_what_an_officer_sent_on_its_behalf_is_closed_to_the_nsa(officer, nsa):
    """It may hold other states' figures too, in rejected rows or a hidden sheet."""
    content = f"state,year,accidents\nQM,{YEAR},5\n".encode()
    sent = receive_files(actor=officer, state="QM", files=[("all.csv", content)])
    file, client = reverse("upload-file", args=[sent.pk, sent.files.get().pk]), client_of(nsa)
    assert "Finish or discard" not in client.get("/").text
    assert "all.csv" not in client.get(reverse("figures")).text
    assert [client.get(url).status_code for url in (sent.get_absolute_url(), file)] == [404, 404]

    store_upload(actor=officer, upload=sent, revision=sent.revision, comments="All we have.")
    report = sent.reports.get().get_absolute_url()
    assert file not in client.get(report).text
    assert file in client_of(officer).get(report).text
