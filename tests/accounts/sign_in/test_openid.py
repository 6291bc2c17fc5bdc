import runpy

import pytest
import requests
from django.urls import reverse

from accounts.actions import people
from accounts.models import User
from accounts.roles import Role
from config.settings import sign_in
from tests.accounts.sign_in.provider import CLIENT, SECRET, Provider
from tests.accounts.support import code_of, signed_in_as, told, with_totp
from tests.fixtures.cast import PASSWORD, client_of, person

START = "/account/oidc/sso/login/"


@pytest.fixture
def provider(settings, monkeypatch, db):
    provider = Provider()
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    monkeypatch.setenv("RAILCST_OIDC_ISSUER", provider.url)
    monkeypatch.setenv("RAILCST_OIDC_CLIENT_ID", CLIENT)
    monkeypatch.setenv("RAILCST_OIDC_CLIENT_SECRET", SECRET)
    configured = runpy.run_path(sign_in.__file__)
    settings.SOCIALACCOUNT_PROVIDERS = configured["SOCIALACCOUNT_PROVIDERS"]
    yield provider
    provider.stop()


def callback_for(client, start=START):
    return requests.get(client.get(start).url, allow_redirects=False, timeout=9).headers["Location"]


def arrive(client, provider, email, start=START, **claims):
    provider.claims = {"email": email, "email_verified": True} | claims
    return client.get(callback_for(client, start))


def test_it_is_not_there_until_it_is_set_up(db, client):
    assert START not in client.get(reverse("account_login")).text
    assert client.get(START).status_code == 404


def test_a_verified_address_signs_in_and_no_claim_changes_the_account(provider, nsa, client):
    claims = {"role": "administrator", "groups": ["administrator"], "name": "Other", "state": "QN"}
    response = arrive(client, provider, nsa.email.upper(), f"{START}?next=/account/", **claims)
    assert response.url == "/account/"
    user = signed_in_as(client)
    assert (user, user.role, user.state, user.name) == (nsa, "nsa", "QM", "NSA of Marland")
    assert user.check_password(PASSWORD)


def test_it_works_in_a_browser_under_the_content_security_policy(provider, nsa, page_of):
    provider.claims = {"email": nsa.email, "email_verified": True}
    page = page_of()
    page.goto(reverse("profile"))
    page.get_by_role("link", name="Sign in with your organisation’s account").click()
    assert page.get_by_role("heading", level=1).inner_text() == "Your account"


@pytest.mark.parametrize("verified", [False, "false", None])
def test_an_unverified_address_does_not(verified, provider, nsa, client):
    assert "not verified" in told(arrive(client, provider, nsa.email, email_verified=verified))
    assert not signed_in_as(client)


@pytest.mark.parametrize("email", ["stranger@example.org", "des\N{KELVIN SIGN}@example.org"])
def test_it_creates_nobody(email, provider, client):
    person(Role.OFFICER, "Desk")
    assert "no active account" in told(arrive(client, provider, email))
    assert not signed_in_as(client)
    assert User.objects.count() == 1


def test_a_deactivated_account_stays_out(provider, nsa, officer, client):
    people.deactivate(actor=officer, user=nsa)
    assert "no active account" in told(arrive(client, provider, nsa.email))


def test_another_identity_cannot_be_tied_to_an_account(provider, officer, client):
    arrive(client_of(officer), provider, "stranger@example.org", f"{START}?process=connect")
    arrive(client, provider, "stranger@example.org")
    assert not signed_in_as(client)


def test_two_step_sign_in_still_applies(provider, officer, client):
    assert arrive(client, provider, with_totp(officer).email).url == reverse("mfa_authenticate")
    assert not signed_in_as(client)
    client.post(reverse("mfa_authenticate"), {"code": code_of()})
    assert signed_in_as(client) == officer


@pytest.mark.parametrize("claims", [{"aud": "another"}, {"iss": "https://example.com"}, {"exp": 1}])
def test_a_token_that_is_not_for_us_is_refused(claims, provider, nsa, client):
    assert "did not work" in told(arrive(client, provider, nsa.email, **claims))
    assert not signed_in_as(client)


def test_an_answer_to_another_browser_is_refused(provider, nsa, client):
    provider.claims = {"email": nsa.email, "email_verified": True}
    assert "did not work" in told(client.get(callback_for(client_of(None))))
    assert not signed_in_as(client)


def test_a_provider_that_is_down_leaves_the_password(provider, client):
    callback = callback_for(client)
    provider.stop()
    for url in (START, callback):
        assert "sign in with your password" in client.get(url, follow=True).text
