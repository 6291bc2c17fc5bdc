import shutil
import socket
import subprocess
import time

import pytest
from django.db import OperationalError, connection
from django.db.migrations.recorder import MigrationRecorder

from tests.fixtures.cast import client_of
from tests.support import free_port, need


def test_healthz_touches_nothing_even_for_someone_signed_in(
    officer, settings, django_assert_num_queries
):
    settings.STAFF_NEED_TWO_STEPS = True
    client = client_of(officer)
    with django_assert_num_queries(0):
        response = client.get("/healthz")
    assert (response.status_code, response.text) == (200, "ok\n")
    assert not response.cookies
    assert "Vary" not in response


def test_ready(db, client):
    response = client.get("/readyz")
    assert response.status_code == 200
    assert response.json() == {"ready": True, "database": "ok", "redis": "not used"}


def test_not_ready_before_migrating(db, client):
    MigrationRecorder.Migration.objects.filter(app="sessions").delete()
    response = client.get("/readyz")
    assert (response.status_code, response.json()["database"]) == (503, "not migrated")


def test_not_ready_without_the_database_and_discreet_about_it(db, client):
    def refuse(*query):
        raise OperationalError("password authentication failed")

    with connection.execute_wrapper(refuse):
        response = client.get("/readyz")
    assert response.status_code == 503
    assert response.json() == {"ready": False, "database": "unreachable", "redis": "not used"}


@pytest.fixture
def redis_server(tmp_path):
    port, program = free_port(), need(shutil.which("redis-server"), "Redis")
    command = [program, "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.DEVNULL) as server:
        while server.poll() is None:
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.02)
        yield server, f"redis://127.0.0.1:{port}/0"
        server.kill()


def test_it_says_how_redis_is_and_stays_ready_without_it(db, client, settings, redis_server):
    server, settings.REDIS_URL = redis_server
    assert client.get("/readyz").json()["redis"] == "ok"
    server.kill()
    server.wait()
    response = client.get("/readyz")
    assert (response.status_code, response.json()["redis"]) == (200, "unreachable")
