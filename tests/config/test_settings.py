"""Settings as real processes read them from the environment."""

import json
import secrets

import pytest

from tests.support import free_port, railcst

HTTPS = {"RAILCST_URL": "https://cst.example.org"}
PROBE = """
import json
from django.test import Client
def get(path, **headers):
    response = Client(headers={"Host": "cst.example.org", **headers}).get(path)
    return response.status_code, dict(response.headers)
print(json.dumps({
    "plain": get("/account/login/"),
    "health": get("/healthz", Host="localhost"),
    "ready": get("/readyz", Host="localhost"),
    "proxied": get("/healthz", **{"X-Forwarded-Proto": "https"}),
    "foreign": get("/healthz", Host="example.com"),
}))
"""


@pytest.fixture
def postgresql():
    """Nothing listens there: these tests never connect."""
    return f"postgres://railcst@127.0.0.1:{free_port()}/railcst"


def test_the_deployment_check_is_clean_with_https(tmp_path, postgresql):
    production = {"DATABASE_URL": postgresql, "SECRET_KEY": secrets.token_urlsafe(50), **HTTPS}
    folder = tmp_path / "unused"
    done = railcst("check", "--deploy", RAILCST_DATA_DIR=folder, **production)
    assert (done.returncode, done.stderr) == (0, "")
    assert "no issues" in done.stdout
    assert not folder.exists()


def test_https_is_insisted_on_except_for_health(tmp_path):
    variables = {"RAILCST_DATA_DIR": tmp_path, "RAILCST_LOG_FORMAT": "json", **HTTPS}
    done = railcst("shell", "-v0", "-c", PROBE, **variables)
    answers = json.loads(done.stdout)
    statuses = {name: status for name, (status, _) in answers.items()}
    assert statuses == {"plain": 301, "health": 200, "ready": 503, "proxied": 200, "foreign": 400}
    assert answers["plain"][1]["Location"] == "https://cst.example.org/account/login/"
    assert "max-age=31536000" in answers["proxied"][1]["Strict-Transport-Security"]
    assert {json.loads(line)["level"] for line in done.stderr.splitlines()} == {"ERROR"}


def test_postgresql_needs_a_secret_key(tmp_path, postgresql):
    done = railcst("check", RAILCST_DATA_DIR=tmp_path, DATABASE_URL=postgresql)
    assert done.returncode == 1
    assert done.stderr.startswith("railcst: With PostgreSQL, SECRET_KEY must be set")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("DATABASE_URL", "mysql://localhost/railcst"),
        ("RAILCST_LOG_FORMAT", "xml"),
        ("RAILCST_OIDC_ISSUER", "https://example.org"),
        ("RAILCST_REQUIRE_TOTP", "ture"),
        ("RAILCST_TRUSTED_PROXIES", "10.0.0.1"),
        ("RAILCST_URL", "cst.example.org"),
    ],
)
def test_a_wrong_variable_is_named(name, value, tmp_path):
    done = railcst("check", RAILCST_DATA_DIR=tmp_path, **{name: value})
    assert done.returncode == 1
    assert name in done.stderr
    assert "Traceback" not in done.stderr
