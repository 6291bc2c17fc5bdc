import pytest
from allauth.mfa.models import Authenticator
from django.urls import reverse

from accounts.actions.people import reset_two_step
from accounts.models import Mail, User
from tests.accounts.support import actions, code_of, sign_in, signed_in_as, with_totp
from tests.fixtures.cast import PASSWORD, client_of

ACTIVATE = "mfa_activate_totp"


def give(client, code, route="mfa_authenticate"):
    return client.post(reverse(route), {"code": code})


def turn_on(client):
    assert client.get(reverse(ACTIVATE)).url.startswith(reverse("account_reauthenticate"))
    client.post(reverse("account_reauthenticate"), {"password": PASSWORD})
    secret = client.get(reverse(ACTIVATE)).context["form"].secret
    give(client, code_of(secret), ACTIVATE)
    return secret


@pytest.mark.django_db(transaction=True)
def test_turning_it_on_stores_the_secret_encrypted_and_gives_recovery_codes(officer, client):
    own = client_of(officer)
    secret = turn_on(own)
    assert secret not in str(list(Authenticator.objects.values()))
    assert actions() == ["user.two_step_on"]
    assert Mail.objects.get().subject == "railcst: Two-step sign-in was turned on"

    recovery_code = own.get(reverse("mfa_view_recovery_codes")).context["unused_codes"][0]
    for each, expected in ((client, officer), (client_of(None), None)):
        sign_in(each, officer.email)
        give(each, recovery_code)
        assert signed_in_as(each) == expected


def test_the_password_alone_is_then_not_enough(officer, client):
    sign_in(client, with_totp(officer).email)
    assert not signed_in_as(client)
    assert "not right" in give(client, "12345").text
    assert "only the digits" in give(client, "١٢٣٤٥٦").text
    assert client.post(reverse("mfa_authenticate")).status_code == 400
    code = code_of()
    give(client, f"{code[:3]} {code[3:]}")
    assert signed_in_as(client) == officer


def test_a_code_works_once(officer):
    code, email = code_of(), with_totp(officer).email
    for expected in (officer, None):
        client = client_of(None)
        sign_in(client, email)
        give(client, code)
        assert signed_in_as(client) == expected


def test_codes_cannot_be_guessed_at_length(officer, client):
    sign_in(client, with_totp(officer).email)
    for _ in range(5):
        give(client, "12345")
    assert "too many failed attempts" in give(client, code_of()).text


def test_after_a_change_of_secret_key_the_old_one_must_be_named(officer, client, settings):
    with_totp(officer)
    old, settings.SECRET_KEY = settings.SECRET_KEY, "another key"
    sign_in(client, officer.email)
    assert "not right" in give(client, code_of()).text
    settings.SECRET_KEY_FALLBACKS = [old]
    give(client, code_of())
    assert signed_in_as(client) == officer


def test_an_administrator_resets_it_for_someone_who_lost_their_phone(
    officer, administrator, client
):
    old_session = client_of(with_totp(officer))
    client_of(administrator).post(reverse("person-reset-two-step", args=[officer.pk]))
    assert not signed_in_as(old_session)
    sign_in(client, officer.email)
    assert signed_in_as(client) == officer
    assert actions() == ["user.two_step_reset"]


def test_the_command_line_resets_it_for_the_last_administrator(administrator, client):
    reset_two_step(actor=User.objects.operator(), user=with_totp(administrator))
    sign_in(client, administrator.email)
    assert signed_in_as(client) == administrator


class TestRequiredOfStaff:
    @pytest.fixture(autouse=True)
    def _required(self, settings):
        settings.STAFF_NEED_TWO_STEPS = True

    @pytest.mark.parametrize("who", ["officer", "approver", "administrator"])
    def test_no_page_opens_without_it(self, who, request):
        client = client_of(request.getfixturevalue(who))
        for route in ("home", "audit", "audit-export", "token-new", "admin:index"):
            for send in (client.get, client.post):
                assert send(reverse(route)).url == reverse(ACTIVATE)

    def test_others_need_none(self, nsa, commission):
        assert [signed_in_as(client_of(user)) for user in (nsa, commission)] == [nsa, commission]

    @pytest.mark.django_db(transaction=True)
    def test_turning_it_on_opens_the_pages_and_off_closes_them(self, administrator):
        client = client_of(administrator)
        turn_on(client)
        assert client.get(reverse("admin:index")).status_code == 200
        client.post(reverse("mfa_deactivate_totp"))
        assert client.get(reverse("admin:index")).url == reverse(ACTIVATE)
        assert actions() == ["user.two_step_on", "user.two_step_off"]

    def test_signing_in_with_a_code_is_enough(self, officer, client):
        sign_in(client, with_totp(officer).email)
        give(client, code_of())
        assert signed_in_as(client) == officer

    def test_a_session_begun_with_a_password_alone_must_give_a_code(self, officer):
        client = client_of(with_totp(officer))
        client.post(reverse("account_reauthenticate"), {"password": PASSWORD})
        for route in ("profile", "mfa_view_recovery_codes", "mfa_deactivate_totp"):
            assert client.get(reverse(route)).url.startswith(reverse("mfa_reauthenticate"))
        give(client, code_of(), "mfa_reauthenticate")
        assert signed_in_as(client) == officer
