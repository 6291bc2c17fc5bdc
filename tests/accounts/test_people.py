import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.actions import invitations, people
from accounts.models import AuditEvent, User
from accounts.permissions import Refused
from accounts.roles import Role
from tests.accounts.support import actions, at_once, sign_in, signed_in_as, told
from tests.fixtures.cast import client_of, person


def test_the_list_names_states_and_leaves_out_the_command_line(officer, nsa):
    User.objects.operator()
    page = client_of(officer).get(reverse("people")).text
    assert "NSA reporter for Marland" in page
    assert "Command line" not in page


def test_the_list_takes_no_more_queries_for_more_people(administrator, nsa):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            client.get(reverse("people"))
        return len(captured)

    client = client_of(administrator)
    before = queries()
    for n in range(3):
        person(Role.NSA, f"Reporter {n}", "QN")
        invitations.invite(actor=administrator, email=f"{n}@example.org", role="nsa", state="QM")
    assert queries() == before


def test_an_officer_moves_a_reporter_to_another_state(officer, nsa):
    client_of(officer).post(nsa.get_absolute_url(), {"role": "nsa", "state": "QN"})
    nsa.refresh_from_db()
    assert nsa.state == "QN"
    assert AuditEvent.objects.get().summary == (
        "Changed the role from NSA reporter for Marland to NSA reporter for Norvia."
    )


def test_a_reporter_who_joins_the_agency_loses_the_state(administrator, nsa):
    client_of(administrator).post(nsa.get_absolute_url(), {"role": "officer", "state": "QM"})
    nsa.refresh_from_db()
    assert (nsa.role, nsa.state) == ("officer", "")


def test_an_officer_promotes_nobody(officer, nsa):
    for user in (nsa, officer):
        with pytest.raises(PermissionDenied):
            people.change_post(actor=officer, user=user, role=Role.ADMINISTRATOR)


@pytest.mark.parametrize("who", ["officer", "approver", "commission", "administrator"])
def test_an_officer_cannot_touch_anyone_but_reporters(who, request, officer, states):
    user = request.getfixturevalue(who)
    with pytest.raises(PermissionDenied):
        people.change_post(actor=officer, user=user, role=Role.NSA, state="QM")
    for action in (people.deactivate, people.reactivate, people.reset_two_step):
        with pytest.raises(PermissionDenied):
            action(actor=officer, user=user)
    assert client_of(officer).get(user.get_absolute_url()).status_code == 403


def test_the_command_line_cannot_be_let_in(administrator):
    with pytest.raises(PermissionDenied):
        people.reactivate(actor=administrator, user=User.objects.operator())


def test_the_last_administrator_stays(administrator):
    people.deactivate(actor=administrator, user=person(Role.ADMINISTRATOR, "Former"))
    client = client_of(administrator)
    demoted = client.post(administrator.get_absolute_url(), {"role": "officer"})
    deactivated = client.post(reverse("person-deactivate", args=[administrator.pk]))
    assert "only administrator" in demoted.text
    assert "only administrator" in deactivated.text
    assert User.objects.in_role(Role.ADMINISTRATOR).get() == administrator


@pytest.mark.django_db(transaction=True)
def test_two_administrators_cannot_remove_each_other_at_once():
    one, other = (person(Role.ADMINISTRATOR, name) for name in ("One", "Other"))
    outcomes = at_once(
        lambda: people.deactivate(actor=User.objects.get(pk=one.pk), user=other),
        lambda: people.deactivate(actor=User.objects.get(pk=other.pk), user=one),
    )
    assert {type(outcome) for outcome in outcomes} == {type(None), Refused}
    assert User.objects.in_role(Role.ADMINISTRATOR).count() == 1


def test_deactivating_signs_out_for_good_and_reactivating_lets_in_again(officer, nsa, client):
    old_session, officers = client_of(nsa), client_of(officer)
    response = officers.post(reverse("person-deactivate", args=[nsa.pk]))
    assert "can no longer sign in" in told(response)
    assert "deactivated" in sign_in(client, nsa.email, follow=True).text
    assert not signed_in_as(client)

    officers.post(reverse("person-reactivate", args=[nsa.pk]))
    sign_in(client, nsa.email)
    assert signed_in_as(client) == nsa
    assert not signed_in_as(old_session)
    assert actions() == ["user.deactivated", "user.reactivated"]


def test_people_change_their_own_name_and_nothing_else(nsa):
    client = client_of(nsa)
    client.post(reverse("profile"), {"name": "<b>Safety  desk</b>", "role": "officer"})
    nsa.refresh_from_db()
    assert (nsa.name, nsa.role) == ("<b>Safety desk</b>", "nsa")
    assert "<b>" not in client.get(reverse("profile")).text
    assert actions() == ["user.renamed"]
