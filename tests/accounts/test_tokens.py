from datetime import timedelta

import pytest
import time_machine
from django.core.exceptions import PermissionDenied
from django.urls import reverse
from django.utils import timezone
from knox.auth import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed

from accounts.actions import people
from accounts.actions.tokens import create_token, revoke_token
from accounts.models import ApiToken, AuditEvent
from accounts.permissions import Refused
from tests.accounts.support import actions
from tests.fixtures.cast import client_of


def owner_of(secret):
    try:
        return TokenAuthentication().authenticate_credentials(secret.encode())[0]
    except AuthenticationFailed:
        return None


def test_a_token_is_shown_once_and_stored_hashed(nsa):
    client = client_of(nsa)
    response = client.post(reverse("token-new"), {"name": "Yearly upload", "days": 30})
    secret = response.context["secret"]
    assert secret in response.text
    assert "no-store" in response["Cache-Control"]
    assert owner_of(secret) == nsa

    profile = client.get(reverse("profile")).text
    assert "Yearly upload" in profile
    assert secret not in profile + str([*ApiToken.objects.values(), *AuditEvent.objects.values()])


def test_a_token_expires(nsa):
    _, secret = create_token(actor=nsa, name="Script", days=7)
    with time_machine.travel(timezone.now() + timedelta(days=6)):
        assert owner_of(secret) == nsa
    with time_machine.travel(timezone.now() + timedelta(days=7, seconds=1)):
        assert owner_of(secret) is None


def test_only_its_owner_revokes_a_token(nsa, other_nsa):
    token, secret = create_token(actor=nsa, name="Script")
    url = reverse("token-revoke", args=[token.pk])
    assert client_of(other_nsa).post(url).status_code == 404
    with pytest.raises(PermissionDenied):
        revoke_token(actor=other_nsa, token=token)
    assert owner_of(secret) == nsa

    client_of(nsa).post(url)
    assert owner_of(secret) is None
    assert actions() == ["token.created", "token.revoked"]


def test_deactivation_ends_tokens_for_good(nsa, officer):
    _, secret = create_token(actor=nsa, name="Script")
    people.deactivate(actor=officer, user=nsa)
    with pytest.raises(PermissionDenied):
        create_token(actor=nsa, name="Another")
    people.reactivate(actor=officer, user=nsa)
    assert owner_of(secret) is None


@pytest.mark.parametrize(
    ("name", "days", "reason"),
    [(" ", 7, "a name"), ("Script", 7, "already have"), ("A", 0, "lasts"), ("A", 367, "lasts")],
)
def test_an_impossible_token_is_refused(name, days, reason, nsa):
    create_token(actor=nsa, name="Script")
    with pytest.raises(Refused, match=reason):
        create_token(actor=nsa, name=name, days=days)


def test_nobody_has_more_than_twenty_tokens(nsa):
    for n in range(20):
        create_token(actor=nsa, name=f"Script {n}")
    with pytest.raises(Refused, match="limit"):
        create_token(actor=nsa, name="One more")
