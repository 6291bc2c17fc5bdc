"""`railcst serve` as an administrator first meets it."""

import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import requests

from tests.accounts.support import NEW_PASSWORD
from tests.support import ROOT, environment, railcst


@contextmanager
def serving(folder):
    """Yields what it printed. Its "browser" writes down the address that it is given."""
    browser = f"{sys.executable} -c \"import sys; open('opened', 'w').write(sys.argv[1])\" %s"
    with subprocess.Popen(
        [sys.executable, ROOT / "manage.py", "serve", "--port", "0"],
        env=environment(RAILCST_DATA_DIR=folder, BROWSER=browser),
        cwd=folder,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as server:
        try:
            printed = ""
            while "Its data is in" not in printed:
                line = server.stdout.readline()
                assert line, server.stderr.read()
                printed += line
            yield printed
        finally:
            server.terminate()
        assert (server.stderr.read(), server.wait()) == ("", 0)


def opened(folder):
    note, deadline = folder / "opened", time.monotonic() + 20
    while not (note.exists() and note.read_text()) and time.monotonic() < deadline:
        time.sleep(0.02)
    address = note.read_text()
    note.unlink()
    return address


def test_from_nothing_to_the_first_administrator(tmp_path):
    with serving(tmp_path) as printed, requests.Session() as browser:
        browser.trust_env = False
        link, site, secret = re.search(r"(http\S+)/account/join/(\w+)/", printed).group(0, 1, 2)
        assert opened(tmp_path) == link
        assert secret not in browser.get(f"{site}/account/login/").text
        assert browser.get(f"{site}/static/railcst.css").ok

        too_large = browser.post(link, files={"file": bytes(52 * 1024 * 1024)})
        assert (too_large.status_code, "limit of 50 MB" in too_large.text) == (413, True)

        typed = {"email": "first@example.org", "name": "Administrator"}
        typed |= {"password": NEW_PASSWORD, "again": NEW_PASSWORD}
        page = browser.post(link, typed | {"csrfmiddlewaretoken": browser.cookies["csrftoken"]})
        assert "Invite an officer" in page.text

    with serving(tmp_path) as printed:
        assert "/join/" not in printed + opened(tmp_path)


def test_a_port_that_is_taken_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = railcst("serve", "--port", port, "--no-browser", RAILCST_DATA_DIR=tmp_path)
    assert done.returncode == 1
    assert f"Port {port} cannot be used" in done.stderr
