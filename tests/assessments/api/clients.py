"""Calling the API as a program does."""

import csv
import io
from itertools import count

from django.test import Client

from accounts.actions.tokens import create_token

ROOT = "/api/v1/"
_numbers = count()


def token_of(user):
    return create_token(actor=user, name=f"Test {next(_numbers)}")[1]


class Api:
    """With the user's token, or with none. Paths begin after the root."""

    def __init__(self, user=None, **meta):
        headers = {"Authorization": f"Token {token_of(user)}"} if user else {}
        self.client = Client(headers=headers, enforce_csrf_checks=True, **meta)

    def get(self, path, **headers):
        return self.client.get(_address(path), headers=headers)

    def post(self, path, body=""):
        return self.client.post(_address(path), body, content_type="application/json")

    def upload(self, path, content, name="figures.csv", **fields):
        file = io.BytesIO(content.encode() if isinstance(content, str) else content)
        file.name = name
        return self.client.post(_address(path), {"file": file, **fields})

    def json(self, path):
        response = self.get(path)
        assert response.status_code == 200, response.content
        return response.json()

    def results(self, path):
        return self.json(path)["results"]

    def csv(self, path):
        response = self.get(path, accept="text/csv")
        assert response["Content-Type"] == "text/csv; charset=utf-8", response.content
        return list(csv.DictReader(io.StringIO(response.text)))


def error(response, status):
    """Holds the response to the one shape of errors, and returns its body."""
    assert response.status_code == status, response.content
    assert response["Content-Type"] == "application/json"
    body = response.json()
    assert body["detail"].strip()
    assert set(body) <= {"detail", "fields", "findings"}
    return body


def _address(path):
    return path if path.startswith(("/", "http")) else ROOT + path
