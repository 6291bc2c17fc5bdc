import pytest
from django.urls import reverse

from accounts import admin, audit
from accounts.models import AuditEvent, User
from tests.accounts.support import actions, signed_in_as
from tests.fixtures.cast import PASSWORD, client_of


def change_url(record):
    return reverse(f"admin:accounts_{record._meta.model_name}_change", args=[record.pk])


def test_it_holds_accounts_only():
    assert {model._meta.app_label for model in admin.site._registry} == {"accounts"}


def test_its_own_sign_in_form_lets_nobody_in(administrator, client):
    credentials = {"username": administrator.email, "password": PASSWORD}
    response = client.post(reverse("admin:login"), credentials)
    assert response.url.startswith(reverse("account_login"))
    assert not signed_in_as(client)


@pytest.mark.parametrize("who", ["officer", "approver", "commission", "nsa"])
def test_it_is_for_administrators(who, request):
    response = client_of(request.getfixturevalue(who)).get(reverse("admin:index"), follow=True)
    assert response.status_code == 403


def test_its_changes_are_audited(administrator, nsa):
    changes = {"name": "Moved", "role": "officer", "state": "", "email": "other@example.org"}
    client_of(administrator).post(change_url(nsa), changes)
    assert User.objects.filter(email=nsa.email, name="Moved", role="officer", is_active=False)
    assert actions() == ["user.renamed", "user.role_changed", "user.deactivated"]


def test_it_keeps_the_last_administrator(administrator):
    changes = {"name": "Renamed", "role": "officer", "is_active": "on"}
    response = client_of(administrator).post(change_url(administrator), changes)
    assert "only administrator" in response.text
    assert User.objects.filter(name="Administrator", role="administrator")
    assert not actions()


def test_it_explains_that_a_reporter_needs_a_state(administrator, officer):
    changes = {"name": officer.name, "role": "nsa", "is_active": "on"}
    assert "needs a state" in client_of(administrator).post(change_url(officer), changes).text


def test_it_changes_no_event_and_adds_or_deletes_nothing(administrator, officer):
    audit.record(officer, "user.noted", officer, "Noted.")
    event, client = AuditEvent.objects.get(), client_of(administrator)
    assert client.get(change_url(event)).status_code == 200
    for url in (
        change_url(event),
        reverse("admin:accounts_auditevent_delete", args=[event.pk]),
        reverse("admin:accounts_auditevent_add"),
        reverse("admin:accounts_user_delete", args=[officer.pk]),
        reverse("admin:accounts_user_add"),
    ):
        assert client.post(url, {"summary": "Changed", "post": "yes"}).status_code == 403
