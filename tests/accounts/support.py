"""What the tests of accounts share."""

import base64
import hmac
import re
import struct
import threading
import time
from concurrent.futures import ThreadPoolExecutor

from allauth.mfa.totp.internal.auth import TOTP
from django.contrib.messages import get_messages
from django.db import connections
from django.urls import reverse

from accounts.models import AuditEvent, Mail
from tests.fixtures.cast import PASSWORD

NEW_PASSWORD = "seven signals at danger"
TOTP_SECRET = "JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP"


def sign_in(client, email, password=PASSWORD, **extra):
    return client.post(reverse("account_login"), {"login": email, "password": password}, **extra)


def signed_in_as(client):
    """The account whose profile the client can open, or None."""
    response = client.get(reverse("profile"))
    return response.context["user"] if response.status_code == 200 else None


def told(response):
    return " ".join(str(message) for message in get_messages(response.wsgi_request))


def mailed_link():
    return re.search(r"http\S+", Mail.objects.last().body)[0]


def actions():
    return list(AuditEvent.objects.order_by("id").values_list("action", flat=True))


def with_totp(user):
    TOTP.activate(user, TOTP_SECRET)
    return user


def code_of(secret=TOTP_SECRET):
    """RFC 6238, as a phone works it out."""
    digest = hmac.digest(
        base64.b32decode(secret), struct.pack(">Q", int(time.time()) // 30), "sha1"
    )
    start = digest[-1] & 15
    return f"{(int.from_bytes(digest[start : start + 4]) & 0x7FFFFFFF) % 10**6:06}"


def at_once(*calls):
    """What each call returned or raised, each on a database connection of its own."""
    barrier = threading.Barrier(len(calls))

    def run(call):
        barrier.wait()
        try:
            return call()
        except Exception as error:
            return error
        finally:
            connections.close_all()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))
