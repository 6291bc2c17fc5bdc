"""What holds for every request."""

import json
import logging

import pytest
from django.db import connection
from django.http import HttpResponse
from django.test import Client
from django.urls import path, reverse

from accounts.actions import invitations
from accounts.models import User
from config import urls
from config.logs import JsonFormatter, TextFormatter
from tests.fixtures.cast import client_of

MEGABYTE = 1024 * 1024


def careless(request, year=0):
    User.objects.filter(name=request.POST.get("name", "")).exists()
    User.objects.filter(pk__in=[int(request.POST.get("id", 0))]).exists()
    return HttpResponse(headers={"Cache-Control": "public, max-age=60"})


urlpatterns = [path("careless/<int:year>/", careless), *urls.urlpatterns]


@pytest.fixture
def client(officer, settings):
    settings.ROOT_URLCONF = __name__
    return client_of(officer)


@pytest.mark.parametrize(
    ("url", "status"),
    [
        ("/account/join/a%00b/", 400),
        ("/audit/?text=a%00b", 400),
        ("/audit/?%00=1", 400),
        ("/api/v1/states/?name=%00", 400),
        (f"/audit/?who={10**19}", 400),
        (f"/audit/?page=-{'9' * 5000}", 400),
        (f"/audit/?text={10**19}", 200),
        (f"/audit/?who={2**31}&page={10**17}", 200),
        (f"/people/{2**63 - 1}/", 404),
        (f"/people/{2**63}/", 404),
        (f"/jobs/{'9' * 5000}/", 404),
        ("/careless/10000/", 404),
        ("/careless/2024/", 200),
        (f"/account/password/reset/key/{'z' * 99}-x/", 200),
    ],
    ids=lambda value: str(value)[:40],
)
def test_no_address_causes_a_server_error(url, status, client):
    assert client.get(url).status_code == status


@pytest.mark.django_db(transaction=True)
def test_nor_does_a_posted_value_that_no_form_has_checked(client):
    refused_by = {"postgresql": {"name": "a\0b"}, "sqlite": {"id": 10**30}}
    assert client.post("/careless/2024/", refused_by[connection.vendor]).status_code == 400


@pytest.mark.parametrize("url", ["/careless/2024/", "/api/v1/anything/"])
def test_a_body_past_the_limit_is_refused_unread(url, client):
    response = client.post(url, CONTENT_LENGTH=str(52 * MEGABYTE))
    assert response.status_code == 413
    assert "limit of 50 MB" in response.text
    assert not response.wsgi_request._read_started


def test_a_file_at_the_limit_has_room_for_its_form(client):
    assert client.get("/careless/2024/", CONTENT_LENGTH=50 * MEGABYTE + 9999).status_code == 200


def test_what_someone_signed_in_sees_stays_out_of_shared_caches(client):
    assert client.get(reverse("people"))["Cache-Control"] == "no-cache, private"
    assert client.get("/careless/2024/")["Cache-Control"] == "max-age=60, private"
    with_token = client_of(None).get("/healthz", headers={"Authorization": "Token x"})
    assert "private" in with_token["Cache-Control"]
    assert "Cache-Control" not in client_of(None).get("/healthz")


@pytest.mark.parametrize("url", ["/account/login/", "/admin/", "/nowhere/", "/%00"])
def test_the_content_security_policy_allows_nothing_inline_or_remote(url, administrator):
    policy = client_of(administrator).get(url)["Content-Security-Policy"]
    directives = {name: sources for name, *sources in map(str.split, policy.split(";"))}
    assert directives["default-src"] == ["'self'"]
    assert {source for each in directives.values() for source in each} == {"'self'", "'none'"}


def test_a_request_is_logged_as_one_json_line(client, officer, caplog):
    caplog.set_level(logging.INFO, "railcst.requests")
    client.get("/audit/?text=private")
    (line,) = map(JsonFormatter().format, caplog.records)
    expected = {"method": "GET", "path": "/audit/", "status": 200, "account": officer.pk}
    assert json.loads(line).items() >= expected.items()
    assert "private" not in line


@pytest.mark.parametrize("formatter", [JsonFormatter(), TextFormatter()])
def test_no_link_that_lets_one_in_reaches_the_log(formatter, administrator, caplog):
    link = invitations.invite(actor=administrator, email="new@example.org", role="officer").link
    secret = link.split("/")[-2]
    caplog.set_level(logging.INFO, "railcst.requests")
    client = Client(enforce_csrf_checks=True)
    for url in (link, link.rstrip("/"), f"/account/password/reset/key/1-{secret}/"):
        client.get(url)
        client.post(url)
    log = "\n".join(map(formatter.format, caplog.records))
    assert "(CSRF token missing.): /account/join/[hidden]/" in log
    assert secret not in log
