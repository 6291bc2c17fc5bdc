import time
from datetime import timedelta

import pytest
import time_machine
from django.urls import reverse
from django.utils import timezone

from accounts.models import Mail, User
from tests.accounts.support import NEW_PASSWORD, actions, mailed_link, sign_in, signed_in_as
from tests.fixtures.cast import PASSWORD, client_of
from tests.support import free_port

TOO_MANY = "too many failed attempts"
TWICE = {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD}


def guess_at_ten_accounts(forwarded_for):
    for n in range(10):
        headers = {"X-Forwarded-For": forwarded_for.format(n)}
        sign_in(client_of(None), f"{n}@example.org", "a guess", headers=headers)


def gets_in(user, forwarded_for):
    client = client_of(None)
    sign_in(client, user.email, headers={"X-Forwarded-For": forwarded_for})
    return signed_in_as(client) == user


def test_signing_in_and_out_needs_no_redis(officer, client, settings):
    settings.REDIS_URL = f"redis://127.0.0.1:{free_port()}/0"
    sign_in(client, " Officer@Example.org ")
    assert signed_in_as(client) == officer
    client.get(reverse("account_logout"))
    assert signed_in_as(client) == officer
    client.post(reverse("account_logout"))
    assert not signed_in_as(client)


def test_signing_in_never_leads_to_another_site(officer, client):
    typed = {"login": officer.email, "password": PASSWORD, "next": "https://example.com/"}
    assert client.post(reverse("account_login"), typed).url == reverse("home")


def test_a_wrong_password_and_an_unknown_address_read_alike(officer, client):
    for email in (officer.email, "nobody@example.org"):
        assert "address or the password is not right" in sign_in(client, email, "a guess").text


def test_five_failures_close_an_account_for_five_minutes_from_anywhere(officer, client):
    for n in range(5):
        elsewhere = {"REMOTE_ADDR": f"192.0.2.{n}", "HTTP_HOST": f"localhost:{8000 + n}"}
        assert TOO_MANY not in sign_in(client, officer.email, "a guess", **elsewhere).text
    assert TOO_MANY in sign_in(client, officer.email).text
    with time_machine.travel(timezone.now() + timedelta(minutes=5, seconds=1)):
        sign_in(client, officer.email)
        assert signed_in_as(client) == officer


def test_without_a_proxy_a_forwarded_address_is_not_believed(officer):
    guess_at_ten_accounts("192.0.2.{}")
    assert not gets_in(officer, "192.0.2.99")


@pytest.mark.parametrize(
    ("proxies", "guesser", "colleague"),
    [
        (1, "192.0.2.{}, 198.51.100.1", "198.51.100.2"),
        (1, "198.51.100.1:400{}", "198.51.100.2:4000"),
        (1, "[2001:db8::{}]:443", "2001:db8:1::1"),
        (2, "192.0.2.{}, 198.51.100.1, 10.0.0.1", "198.51.100.2, 10.0.0.1"),
        (2, "nonsense {}", "198.51.100.2"),
    ],
)
def test_behind_a_proxy_the_guesser_alone_is_held(proxies, guesser, colleague, officer, settings):
    settings.TRUSTED_PROXIES = proxies
    guess_at_ten_accounts(guesser)
    assert not gets_in(officer, guesser.format(5))
    assert gets_in(officer, colleague)


@pytest.mark.parametrize(
    "path", ["signup", "email", "password/set", "login/code", "3rdparty", "3rdparty/signup"]
)
def test_there_is_no_way_to_sign_up_or_change_an_address(path, officer):
    for client in (client_of(None), client_of(officer)):
        response = client.post(f"/account/{path}/", {"email": "new@example.org", **TWICE})
        assert response.status_code == 404
    assert User.objects.count() == 1


def test_changing_the_password_signs_out_elsewhere_and_tells_the_owner(officer):
    here, elsewhere, url = (
        client_of(officer),
        client_of(officer),
        reverse("account_change_password"),
    )
    assert "not your current" in here.post(url, {"oldpassword": "a guess", **TWICE}).text
    assert "too short" in here.post(url, {"oldpassword": PASSWORD, "password1": "short"}).text
    here.post(url, {"oldpassword": PASSWORD, **TWICE})
    assert signed_in_as(here).check_password(NEW_PASSWORD)
    assert not signed_in_as(elsewhere)
    assert actions() == ["user.password_set"]
    assert Mail.objects.get().subject == "railcst: Your password was changed"


def test_someone_with_no_password_is_led_to_set_one(officer):
    officer.set_unusable_password()
    officer.save()
    response = client_of(officer).get(reverse("account_change_password"))
    assert response.url == reverse("account_reset_password")


def test_a_reset_link_names_the_public_address_and_works_once(officer, client, settings):
    client.post(reverse("account_reset_password"), {"email": officer.email}, HTTP_HOST="localhost")
    link = mailed_link()
    assert link.startswith(settings.SITE_URL)
    assert Mail.objects.get().is_secret

    client.post(client.get(link).url, TWICE)
    assert "no longer works" in client_of(None).get(link, follow=True).text
    sign_in(client, officer.email, NEW_PASSWORD)
    assert signed_in_as(client) == officer


def test_a_reset_link_expires(officer, client):
    client.post(reverse("account_reset_password"), {"email": officer.email})
    with time_machine.travel(time.time() + 3 * 3600 + 60):
        assert "no longer works" in client.get(mailed_link(), follow=True).text


def test_a_reset_for_no_active_account_sends_nothing_and_does_not_say_so(db, client):
    for email in ("nobody@example.org", User.objects.operator().email):
        response = client.post(reverse("account_reset_password"), {"email": email})
        assert response.url == reverse("account_reset_password_done")
    assert not Mail.objects.exists()


def test_nobody_can_be_flooded_with_resets(officer, client):
    for _ in range(6):
        response = client.post(reverse("account_reset_password"), {"email": officer.email})
    assert (response.status_code, Mail.objects.count()) == (429, 5)
    assert "Too many attempts" in response.text
