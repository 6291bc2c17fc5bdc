from datetime import timedelta

import pytest
import time_machine
from django.core.exceptions import PermissionDenied
from django.urls import reverse
from django.utils import timezone

from accounts import mail
from accounts.actions import invitations, people
from accounts.models import AuditEvent, Invitation, Mail, User
from accounts.permissions import Refused
from accounts.roles import Role
from tests.accounts.support import NEW_PASSWORD, actions, at_once, mailed_link, signed_in_as
from tests.fixtures.cast import client_of

REPORTER = {"email": "reporter@example.org", "role": Role.NSA, "state": "QM"}
JOINING = {"name": "New reporter", "password": NEW_PASSWORD, "again": NEW_PASSWORD}


@pytest.fixture
def invited(officer, states):
    return invitations.invite(actor=officer, **REPORTER)


def secret_of(invited):
    return invited.link.split("/")[-2]


def test_an_officer_invites_a_reporter_who_joins_by_the_mailed_link(officer, states, client):
    typed = REPORTER | {"email": " Reporter@Example.ORG "}
    response = client_of(officer).post(reverse("invite"), typed, follow=True)
    assert "on its way to reporter@example.org" in response.text
    assert mailed_link() not in response.text
    assert "NSA reporter for Marland" in Mail.objects.get().body

    client.post(mailed_link(), JOINING | {"email": "other@example.org", "role": "administrator"})

    user = signed_in_as(client)
    assert (user.email, user.role, user.state) == ("reporter@example.org", "nsa", "QM")
    assert user.check_password(NEW_PASSWORD)
    assert actions() == ["invitation.sent", "invitation.accepted", "user.joined"]


def test_where_mail_goes_to_the_log_the_inviter_sees_the_link_once(officer, states, settings):
    settings.EMAIL_BACKEND = "accounts.mail.LogBackend"
    client = client_of(officer)
    response = client.post(reverse("invite"), REPORTER)
    assert mailed_link() in response.text
    assert "No mail was sent" in response.text
    assert "no-store" in response["Cache-Control"]
    assert mailed_link() not in client.get(Invitation.objects.get().get_absolute_url()).text


def test_once_mailed_the_link_is_nowhere_in_the_database(invited, mailoutbox):
    mail.deliver_due()
    assert invited.link in mailoutbox[0].body
    stored = [list(model.objects.values()) for model in (Invitation, Mail, AuditEvent)]
    assert secret_of(invited) not in str(stored)


@pytest.mark.parametrize("role", [role for role in Role if role != Role.NSA])
def test_only_an_administrator_invites_to_other_roles(role, officer, administrator):
    staff = {"email": "staff@example.org", "role": role}
    with pytest.raises(PermissionDenied):
        invitations.invite(actor=officer, **staff)
    assert client_of(officer).post(reverse("invite"), staff).context["form"].errors["role"]

    invitation = invitations.invite(actor=administrator, **staff).invitation
    for action in (invitations.resend, invitations.revoke):
        with pytest.raises(PermissionDenied):
            action(actor=officer, invitation=invitation)
    assert client_of(officer).get(invitation.get_absolute_url()).status_code == 403


@pytest.mark.parametrize("who", ["approver", "commission", "nsa"])
def test_other_roles_invite_nobody(who, request, states):
    with pytest.raises(PermissionDenied):
        invitations.invite(actor=request.getfixturevalue(who), **REPORTER)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"state": ""}, "needs a state"),
        ({"state": "ZZ"}, "no state with the code"),
        ({"role": Role.OFFICER}, "Only an NSA reporter has a state"),
        ({"email": "a@example.org\nBcc: b@example.org"}, "not an e-mail address"),
        ({"email": "OFFICER@example.org"}, "already has an account"),
        ({"email": "command-line@railcst.invalid"}, "cannot be used"),
        ({}, "already has an invitation"),
    ],
)
def test_an_impossible_invitation_is_refused(change, reason, invited, administrator):
    with pytest.raises(Refused, match=reason):
        invitations.invite(actor=administrator, **REPORTER | change)
    assert Invitation.objects.count() == Mail.objects.count() == 1


def test_a_link_works_once(invited):
    client_of(None).post(invited.link, JOINING)
    second = client_of(None).post(invited.link, JOINING | {"name": "Somebody else"})
    assert second.status_code == 404
    assert User.objects.get(email=REPORTER["email"]).name == "New reporter"


@pytest.mark.django_db(transaction=True)
def test_two_who_accept_at_once_make_one_account(invited):
    def accept():
        return invitations.accept(secret=secret_of(invited), name="N", password=NEW_PASSWORD)

    assert {type(outcome) for outcome in at_once(accept, accept)} == {User, Refused}


def test_a_link_expires_after_a_week_and_can_be_sent_again(invited, officer, client):
    with time_machine.travel(timezone.now() + timedelta(days=6, hours=23)):
        assert client.get(invited.link).status_code == 200
    with time_machine.travel(timezone.now() + timedelta(days=7, minutes=1)):
        assert client.get(invited.link).status_code == 404
        client_of(officer).post(reverse("invitation-resend", args=[invited.invitation.pk]))
        assert client.get(mailed_link()).status_code == 200


def test_sending_again_ends_the_old_link_and_mails_the_new(invited, officer, client, mailoutbox):
    mail.deliver_due()
    again = invitations.resend(actor=officer, invitation=invited.invitation)
    mail.deliver_due()
    assert client.get(invited.link).status_code == 404
    assert again.link in mailoutbox[1].body


def test_revoking_ends_the_link_and_stops_the_mail(invited, officer, client):
    client_of(officer).post(reverse("invitation-revoke", args=[invited.invitation.pk]))
    assert client.get(invited.link).status_code == 404
    assert not Mail.objects.exists()
    with pytest.raises(Refused, match="revoked"):
        invitations.resend(actor=officer, invitation=invited.invitation)


def test_a_link_lapses_when_its_sender_is_deactivated(invited, officer, administrator, client):
    people.deactivate(actor=administrator, user=officer)
    assert client.get(invited.link).status_code == 404
    assert "Lapsed" in client_of(administrator).get(reverse("people")).text


@pytest.mark.parametrize(
    ("password", "reason"),
    [
        ("eleven char", "too short"),
        ("password1234", "too common"),
        ("839201746510293", "entirely numeric"),
        ("reporter@example.org", "too similar"),
    ],
)
def test_a_weak_password_is_refused_and_the_name_kept(password, reason, invited, client):
    response = client.post(invited.link, JOINING | {"password": password, "again": password})
    assert reason in response.text
    assert 'value="New reporter"' in response.text
    assert invitations.find(secret_of(invited))


@pytest.mark.parametrize("again", ["", "something else entirely"])
def test_the_password_is_typed_twice(again, invited, client):
    assert client.post(invited.link, JOINING | {"again": again}).context["form"].errors["again"]


def test_the_set_up_link_makes_the_first_administrator(db, client):
    earlier, link = (invitations.open_set_up(actor=User.objects.operator()).link for _ in "12")
    assert client.get(earlier).status_code == 404
    response = client.post(link, JOINING | {"email": "first@example.org"}, follow=True)
    assert "Invite an officer" in response.text
    assert signed_in_as(client).is_administrator
    with pytest.raises(Refused, match="already has an administrator"):
        invitations.open_set_up(actor=User.objects.operator())


def test_the_set_up_link_ends_once_there_is_an_administrator(db, client):
    link = invitations.open_set_up(actor=User.objects.operator()).link
    User.objects.create_superuser("first@example.org")
    assert client.get(link).status_code == 404
