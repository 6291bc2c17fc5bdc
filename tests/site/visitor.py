"""Sending a request as one role, seeing what it wrote, and undoing that."""

import re
from contextlib import contextmanager
from http.cookies import SimpleCookie
from urllib.parse import urlsplit

from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection, transaction
from django.test import Client, TestCase
from django.urls import reverse

from tests.fixtures.cast import PASSWORD

_WRITE = re.compile(r'\s*(?:INSERT(?: OR \w+)? INTO|UPDATE|DELETE FROM) "?(\w+)')
_NO_RECORDS = {"cache", "django_session"}


class Visitor:
    """Has just signed in, and starts afresh at each visit. The API gets a token and no session."""

    def __init__(self, world, role):
        self.role, self.client = role, Client(raise_request_exception=False)
        self.token, self.cookies = world.tokens.get(role), {}
        if user := world.users.get(role):
            self.client.force_login(user)
            self.client.post(reverse("account_reauthenticate"), {"password": PASSWORD})
            self.cookies = {settings.SESSION_COOKIE_NAME: self.client.session.session_key}

    def send(self, method, path, data=None):
        """Returns the first response, the one that it leads to, and the tables that changed."""
        with undone() as changed:
            first = last = self._request(method, path, data or {})
            if first.status_code in (301, 302) and not is_refusal(first):
                last = self.client.get(first.url, follow=True)
        return first, last, changed

    def _request(self, method, path, data):
        is_api = path.startswith("/api/") and path != reverse("api-docs")
        self.client.cookies = SimpleCookie({} if is_api else self.cookies)
        headers = {"Authorization": f"Token {self.token}"} if is_api and self.token else {}
        if method != "POST":
            return self.client.generic(method, path, headers=headers)
        if is_api:
            return self.client.post(path, data, "application/json", headers=headers)
        files = {n: SimpleUploadedFile(*v) for n, v in data.items() if isinstance(v, tuple)}
        return self.client.post(path, data | files)


def is_refusal(response):
    sign_in = (reverse("account_login"), reverse("admin:login"))
    sent_to = urlsplit(response.get("Location", "")).path
    return response.status_code in (401, 403, 404, 405) or sent_to in sign_in


@contextmanager
def undone():
    """Yields a set, which afterwards names the tables whose rows had changed."""
    touched, changed = set(), set()

    def note(execute, sql, *arguments):
        if write := _WRITE.match(sql):
            touched.add(write[1])
        return execute(sql, *arguments)

    with transaction.atomic():
        with connection.execute_wrapper(note), TestCase.captureOnCommitCallbacks(execute=True):
            yield changed
        after = {table: _rows(table) for table in touched - _NO_RECORDS}
        transaction.set_rollback(True)
    changed.update(table for table, rows in after.items() if rows != _rows(table))


def _rows(table):
    with connection.cursor() as cursor:
        cursor.execute(f'SELECT * FROM "{table}" ORDER BY 1')
        return cursor.fetchall()
